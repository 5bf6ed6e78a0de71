package org.mesoplex.edges.internal.block;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.edges.internal.pairs.PairProcess;
import org.mesoplex.edges.internal.pairs.WeightLine;

/**
 * The node pairs within one set of weighted nodes, or between two. A pair expects {@code rate}
 * times its two weights in edges.
 *
 * @param within whether the two sides are one set, whose pairs are unordered
 */
record Block(Side a, Side b, double rate, boolean within) {
  /** Redrawing has stalled once it fails this many times for each success. */
  private static final int FAILURES_PER_EDGE = 16;

  /** A stretch of a line, with the node that stands at each of its positions. */
  record Side(WeightLine line, int from, int to, IntUnaryOperator nodeAt) {
    int size() {
      return to - from;
    }

    double weight() {
      return line.start(to) - line.start(from);
    }
  }

  static Block within(Side side, double rate) {
    return new Block(side, side, rate, true);
  }

  static Block between(Side a, Side b, double rate) {
    return new Block(a, b, rate, false);
  }

  double pairs() {
    return within ? a.size() * (a.size() - 1.0) / 2 : (double) a.size() * b.size();
  }

  /** Returns the mean number of draws, loops and repeats included. */
  double expectedEdges() {
    return rate * a.weight() * b.weight() / (within ? 2 : 1);
  }

  double expectedLoops() {
    double squares = 0;
    for (int i = a.from; within && i < a.to; i++) {
      squares += a.line.weight(i) * a.line.weight(i);
    }
    return rate * squares / 2;
  }

  /** A block that is half full but for rounding, as constant degrees can make it, is sparse. */
  boolean isDense() {
    return expectedEdges() > pairs() / 2 * (1 + 1e-9);
  }

  /** Returns the edge between two positions. */
  long pair(int i, int j) {
    return PairList.unordered(a.nodeAt.applyAsInt(i), b.nodeAt.applyAsInt(j));
  }

  /**
   * Fills an empty list with its edges, sorted. Its nodes must be named by their positions. Returns
   * how many found no room.
   */
  double sample(PairProcess process, RandomStream random, PairList edges) {
    PairList extra = new PairList(0);
    double lost;
    if (isDense()) {
      lost = sampleDense(random, extra);
    } else {
      long[] repeats = new long[1];
      process.run(a.from, a.to, b.from, b.to, rate, edges, (pair, times) -> repeats[0] += times);
      lost =
          (double)
              redraw(repeats[0] + random.poisson(expectedLoops()), edges::contains, random, extra);
    }
    edges.insert(extra);
    return lost;
  }

  /** Makes each pair an edge independently. Returns the expected number that find no room. */
  double sampleDense(RandomStream random, PairList edges) {
    double lost = expectedLoops();
    for (int i = a.from; i < a.to; i++) {
      for (int j = within ? i + 1 : b.from; j < b.to; j++) {
        double mean = rate * a.line.weight(i) * b.line.weight(j);
        lost += Math.max(0, mean - 1);
        if (random.bernoulli(mean)) {
          edges.add(pair(i, j));
        }
      }
    }
    return lost;
  }

  /**
   * Adds edges by weighted sampling without replacement, among the pairs that are not taken.
   * Returns how many of them found no free pair.
   */
  long redraw(long wanted, LongPredicate taken, RandomStream random, PairList edges) {
    if (wanted == 0) {
      return 0;
    }
    LongOpenHashSet added = new LongOpenHashSet((int) Math.min(wanted, 1 << 16));
    for (long draws = 0; added.size() < wanted; draws++) {
      if (draws > FAILURES_PER_EDGE * (added.size() + 4L)) {
        return new PairRace(this, pair -> added.contains(pair) || taken.test(pair), random)
            .run(wanted - added.size(), edges);
      }
      int i = a.line.draw(a.from, a.to, random);
      int j = b.line.draw(b.from, b.to, random);
      long pair = pair(i, j);
      if (!(within && i == j) && !taken.test(pair) && added.add(pair)) {
        edges.add(pair);
      }
    }
    return 0;
  }
}
