package org.mesoplex.edges.internal.pairs;

import org.mesoplex.core.random.RandomStream;

/**
 * Hits each pair i &lt; j of a {@link WeightLine} a Poisson number of times, with mean rate times
 * their two weights. It lays the pairs end to end, row by row, and walks along them in exponential
 * steps. So the pairs come out sorted, and repeats stand side by side. For one thread.
 */
public final class PairProcess {
  private static final int BATCH = 512;
  private static final int ROWS = 256;

  /** Hears of the hits on a pair beyond its first. */
  public interface Repeats {
    void add(long pair, long times);
  }

  private final WeightLine line;
  private final RandomStream random;

  // Times, as the bits of doubles: those compare alike, and faster.
  private final long[] hitTimes = new long[BATCH];
  private final long[] rowStarts = new long[ROWS + 1];

  // Where each row starts on the line, and how far along the line a unit of time takes it.
  private final double[] rowOrigins = new double[ROWS];
  private final double[] rowSpeeds = new double[ROWS];

  private final int[] rowOfHit = new int[BATCH];
  private final double[] points = new double[BATCH];
  private final long[] pairs = new long[BATCH];
  private final long[] repeatedPairs = new long[BATCH];

  private long lastPair = -1;

  public PairProcess(WeightLine line, RandomStream random) {
    this.line = line;
    this.random = random;
  }

  /** Appends each pair that is hit among the indices {@code from} to {@code to - 1}, once. */
  public void run(int from, int to, double rate, PairList hit, Repeats repeats) {
    run(from, to, from, to, rate, hit, repeats);
  }

  /** Does the same for the pairs of a row and a later column. */
  public void run(
      int firstRow,
      int endRow,
      int firstColumn,
      int to,
      double rate,
      PairList hit,
      Repeats repeats) {
    double end = line.start(to);
    int row = firstRow;
    while (row < endRow) {
      int most = Math.min(ROWS, endRow - row);
      int rows = 0;
      double duration = 0;
      for (; rows < most; rows++) {
        int from = Math.max(row + rows + 1, firstColumn);
        double intensity = rate * line.weight(row + rows);
        rowOrigins[rows] = line.start(from);
        rowSpeeds[rows] = 1 / intensity;
        double expected = intensity * (end - rowOrigins[rows]);
        if (expected > to - from + 1) {
          break;
        }
        duration += expected;
        rowStarts[rows + 1] = Double.doubleToRawLongBits(duration);
      }
      for (int count = drawTimes(0, duration); count > 0; ) {
        findRows(count);
        findPoints(count, end);
        keepDistinct(count, row, hit, repeats);
        count =
            count < BATCH ? 0 : drawTimes(Double.longBitsToDouble(hitTimes[BATCH - 1]), duration);
      }
      row += rows;
      if (rows < most) {
        visitEachPair(
            row, Math.max(row + 1, firstColumn), to, rate * line.weight(row), hit, repeats);
        row++;
      }
    }
  }

  /** Draws the next batch of hits between two times, and returns their number. */
  private int drawTimes(double after, double before) {
    double time = after;
    int count = 0;
    for (; count < BATCH; count++) {
      time += random.exponential();
      if (!(time < before)) {
        break;
      }
      hitTimes[count] = Double.doubleToRawLongBits(time);
    }
    return count;
  }

  /** Has no branch on where a row ends, since that cannot be predicted. */
  private void findRows(int count) {
    for (int k = 0, row = 0; k < count; ) {
      int inRow = (int) ((hitTimes[k] - rowStarts[row + 1]) >> 63);
      rowOfHit[k] = row;
      k -= inRow;
      row += 1 + inRow;
    }
  }

  private void findPoints(int count, double end) {
    double last = Math.nextDown(end);
    for (int k = 0; k < count; k++) {
      int row = rowOfHit[k];
      double elapsed =
          Double.longBitsToDouble(hitTimes[k]) - Double.longBitsToDouble(rowStarts[row]);
      double point = rowOrigins[row] + elapsed * rowSpeeds[row];
      points[k] = point < end ? point : last;
    }
    for (int k = 0; k < count; k++) {
      pairs[k] = line.entryAt(points[k]);
    }
  }

  /** Replaces each entry of the guide by its pair, and keeps those that are new. */
  private void keepDistinct(int count, int firstRow, PairList hit, Repeats repeats) {
    long last = lastPair;
    int kept = 0;
    int repeated = 0;
    for (int k = 0; k < count; k++) {
      long pair = PairList.ordered(firstRow + rowOfHit[k], line.indexAt(points[k], pairs[k]));
      if (pair == last) {
        repeatedPairs[repeated++] = pair;
      } else {
        pairs[kept++] = pair;
      }
      last = pair;
    }
    lastPair = last;
    hit.addAll(pairs, kept);
    for (int k = 0; k < repeated; k++) {
      repeats.add(repeatedPairs[k], 1);
    }
  }

  /** For a hub that expects more hits than it has partners, which bounds the work by the pairs. */
  private void visitEachPair(
      int i, int from, int to, double intensity, PairList hit, Repeats repeats) {
    for (int j = from; j < to; j++) {
      long hits = random.poisson(intensity * line.weight(j));
      if (hits > 0) {
        hit.add(PairList.ordered(i, j));
      }
      if (hits > 1) {
        repeats.add(PairList.ordered(i, j), hits - 1);
      }
    }
  }
}
