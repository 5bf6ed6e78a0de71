package org.mesoplex.cli.internal.profile;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** What one community is like, gathered layer by layer. For one thread. */
final class Community {
  private static final int CENTRAL = 5;

  final int label;
  final String name;
  long stateNodes;
  int layers;
  int firstLayer;
  int lastLayer;
  double pairs;
  long edges;

  /** For each node that is ever a member, the weight of its edges to other members. */
  final Int2DoubleOpenHashMap strengths = new Int2DoubleOpenHashMap(4);

  final DoubleSummaryStatistics confidence = new DoubleSummaryStatistics();

  Community(int label, String name) {
    this.label = label;
    this.name = name;
  }

  /** Adds a layer in which it has so many nodes. Layers come in order. */
  void appears(int layer, int size, boolean directed) {
    firstLayer = layers++ == 0 ? layer : firstLayer;
    lastLayer = layer;
    stateNodes += size;
    pairs += size * (size - 1.0) / (directed ? 1 : 2);
  }

  double meanSize() {
    return (double) stateNodes / layers;
  }

  double density() {
    return (double) edges / pairs;
  }

  /** Returns the members with the most weight inside it, the strongest first. */
  int[] central() {
    int[] members =
        strengths.keySet().intStream().filter(node -> strengths.get(node) > 0).sorted().toArray();
    IntArrays.stableSort(members, (a, b) -> Double.compare(strengths.get(b), strengths.get(a)));
    return Arrays.copyOf(members, Math.min(CENTRAL, members.length));
  }
}
