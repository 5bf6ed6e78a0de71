package org.mesoplex.edges.internal.block;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.edges.internal.pairs.WeightLine;

/**
 * Finishes a block where redrawing has stalled. Every free pair gets an exponential clock with the
 * product of its weights as rate, and the first to ring win, which is weighted sampling without
 * replacement. Time passes in sweeps that double in length, each of which skips the pairs that stay
 * silent (Miller and Hagberg 2011), so the work follows the edges and not the pairs.
 */
final class PairRace {
  private final Block block;
  private final LongPredicate taken;
  private final RandomStream random;
  private final int[] rows;
  private final int[] columns;
  private final LongOpenHashSet won = new LongOpenHashSet();
  private final LongArrayList ringing = new LongArrayList();
  private final DoubleArrayList times = new DoubleArrayList();

  PairRace(Block block, LongPredicate taken, RandomStream random) {
    this.block = block;
    this.taken = taken;
    this.random = random;
    rows = heaviestFirst(block.a());
    columns = block.within() ? rows : heaviestFirst(block.b());
  }

  private static int[] heaviestFirst(Block.Side side) {
    WeightLine line = side.line();
    int[] positions =
        IntStream.range(side.from(), side.to()).filter(i -> line.weight(i) > 0).toArray();
    IntArrays.mergeSort(positions, (i, j) -> Double.compare(line.weight(j), line.weight(i)));
    return positions;
  }

  /** Adds the winners to the edges, and returns how many of those wanted found no free pair. */
  long run(long wanted, PairList edges) {
    long possible =
        block.within() ? rows.length * (rows.length - 1L) / 2 : (long) rows.length * columns.length;
    long missing = wanted;
    double duration =
        Math.max(Double.MIN_NORMAL, (double) wanted / block.a().weight() / block.b().weight());
    for (long rang = 0; missing > 0 && rang < possible; duration *= 2) {
      rang = sweep(duration);
      int[] order = IntStream.range(0, ringing.size()).toArray();
      if (order.length > missing) {
        IntArrays.mergeSort(
            order, (x, y) -> Double.compare(times.getDouble(x), times.getDouble(y)));
      }
      for (int k = 0; k < order.length && missing > 0; k++, missing--) {
        won.add(ringing.getLong(order[k]));
        edges.add(ringing.getLong(order[k]));
      }
    }
    return missing;
  }

  /** Collects the free pairs that ring within a time. Returns how many rang, free or not. */
  private long sweep(double duration) {
    ringing.clear();
    times.clear();
    long rang = 0;
    WeightLine line = block.b().line();
    for (int r = 0; r < rows.length; r++) {
      double exposure = duration * block.a().line().weight(rows[r]);
      for (int c = block.within() ? r + 1 : 0; c < columns.length; c++) {
        // No later column is heavier, so this one bounds them all.
        double bound = exposure * line.weight(columns[c]);
        double skip = random.exponential() / bound;
        if (!(skip < columns.length - c)) {
          break;
        }
        c += (int) skip;
        double hazard = exposure * line.weight(columns[c]);
        double share = random.nextDouble() * -StrictMath.expm1(-bound);
        if (share < -StrictMath.expm1(-hazard)) {
          rang++;
          enter(block.pair(rows[r], columns[c]), -StrictMath.log1p(-share) / hazard);
        }
      }
    }
    return rang;
  }

  private void enter(long pair, double time) {
    if (!won.contains(pair) && !taken.test(pair)) {
      ringing.add(pair);
      times.add(time);
    }
  }
}
