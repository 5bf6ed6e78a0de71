package org.mesoplex.benchmarks;

import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/** The least that a sampler with tables does for an edge: two random look-ups and one store. */
final class EdgeFloor {
  private final int[] table;
  private final int edges;

  EdgeFloor(int nodes, int edges) {
    table = Seed.of(1).stream().permutation(nodes);
    this.edges = edges;
  }

  long[] draw() {
    RandomStream random = Seed.of(2).stream();
    long[] pairs = new long[edges];
    for (int e = 0; e < edges; e++) {
      pairs[e] =
          (long) table[random.nextInt(table.length)] << 32 | table[random.nextInt(table.length)];
    }
    return pairs;
  }
}
