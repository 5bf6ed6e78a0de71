package org.mesoplex.core.model;

import org.mesoplex.core.random.AliasTable;

/** The null distribution of one layer, which may differ by node. Many threads use it at once. */
@FunctionalInterface
public interface LabelDistribution {
  /** Turns 64 uniform bits into a label of at least 0. It must be a pure function. */
  int draw(int node, long bits);

  /** Draws {@code labels[k]} in proportion to {@code weights[k]}, in O(1), for any node. */
  static LabelDistribution of(int[] labels, double[] weights) {
    if (labels.length != weights.length) {
      throw new IllegalArgumentException(
          labels.length + " labels need as many weights, got " + weights.length);
    }
    int[] copy = labels.clone();
    AliasTable table = new AliasTable(weights);
    return (node, bits) -> copy[table.pick(bits)];
  }
}
