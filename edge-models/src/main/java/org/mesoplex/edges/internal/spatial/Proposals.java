package org.mesoplex.edges.internal.spatial;

import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.WeightLine;

/**
 * A batch of points drawn from an {@link Envelope}. Drawing them in passes lets the processor wait
 * for many cache misses at once. Each keeps its bound, so it stays valid when its cell is split.
 */
final class Proposals {
  static final int MOST = 32;

  final int[] slots = new int[MOST];
  final int[] positions = new int[MOST];
  final double[] bounds = new double[MOST];

  private final PointTree tree;
  private final double[] points = new double[MOST];
  private final long[] entries = new long[MOST];
  private int count;
  private int used;

  Proposals(PointTree tree) {
    this.tree = tree;
  }

  boolean isSpent() {
    return used == count;
  }

  /** Returns the index of the next proposal. */
  int next() {
    return used++;
  }

  void discard() {
    used = count;
  }

  void draw(int wanted, SumTree weights, int[] items, double[] boundOfSlot, RandomStream random) {
    count = wanted;
    used = 0;
    WeightLine line = tree.line();
    for (int k = 0; k < count; k++) {
      slots[k] = weights.draw(random);
      bounds[k] = boundOfSlot[slots[k]];
      int item = items[slots[k]];
      points[k] = item < 0 ? 0 : line.point(tree.from(item), tree.to(item), random);
    }
    for (int k = 0; k < count; k++) {
      entries[k] = line.entryAt(points[k]);
    }
    for (int k = 0; k < count; k++) {
      int item = items[slots[k]];
      positions[k] = item < 0 ? ~item : line.indexAt(points[k], entries[k]);
    }
    // Reading the coordinates now has them in the cache when their turn comes.
    for (int k = 0; k < count; k++) {
      points[k] =
          tree.coordinate(positions[k], 0) + tree.coordinate(positions[k], tree.dimensions() - 1);
    }
  }
}
