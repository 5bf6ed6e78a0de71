package org.mesoplex.edges;

import org.mesoplex.core.random.RandomStream;

/**
 * Hits each pair i &lt; j of a {@link WeightLine} a Poisson number of times, with mean rate times
 * their two weights. For each i it walks the rest of the line in exponential steps, so the pairs
 * come out sorted, and repeats stand side by side. For one thread.
 */
final class PairProcess {
  private static final int BATCH = 512;

  /** Hears of the hits on a pair beyond its first. */
  interface Repeats {
    void add(long pair, long times);
  }

  private final WeightLine line;
  private final RandomStream random;
  private final int[] firsts = new int[BATCH];
  private final int[] seconds = new int[BATCH];
  private final double[] points = new double[BATCH];
  private long lastPair = -1;

  PairProcess(WeightLine line, RandomStream random) {
    this.line = line;
    this.random = random;
  }

  /** Appends each pair that is hit among the indices {@code from} to {@code to - 1}, once. */
  void run(int from, int to, double rate, PairList hit, Repeats repeats) {
    run(from, to, from, to, rate, hit, repeats);
  }

  /** Does the same for the pairs of a row and a later column. */
  void run(
      int firstRow,
      int endRow,
      int firstColumn,
      int to,
      double rate,
      PairList hit,
      Repeats repeats) {
    double end = line.start(to);
    int pending = 0;
    for (int i = firstRow; i < endRow; i++) {
      int from = Math.max(i + 1, firstColumn);
      double intensity = rate * line.weight(i);
      double point = line.start(from);
      if (intensity * (end - point) > to - from + 1) {
        flush(pending, hit, repeats);
        pending = 0;
        visitEachPair(i, from, to, intensity, hit, repeats);
        continue;
      }
      double meanStep = 1 / intensity;
      for (point += random.exponential() * meanStep;
          point < end;
          point += random.exponential() * meanStep) {
        firsts[pending] = i;
        points[pending++] = point;
        if (pending == BATCH) {
          flush(pending, hit, repeats);
          pending = 0;
        }
      }
    }
    flush(pending, hit, repeats);
  }

  private void flush(int count, PairList hit, Repeats repeats) {
    line.locate(points, count, seconds);
    long last = lastPair;
    for (int k = 0; k < count; k++) {
      long pair = PairList.ordered(firsts[k], seconds[k]);
      if (pair == last) {
        repeats.add(pair, 1);
      } else {
        hit.add(pair);
      }
      last = pair;
    }
    lastPair = last;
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
