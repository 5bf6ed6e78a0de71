package org.mesoplex.core.model;

import java.util.Optional;

/** The null distribution of one layer, which may differ by node. Many threads use it at once. */
@FunctionalInterface
public interface LabelDistribution {
  /** Turns 64 uniform bits into a label of at least 0. It must be a pure function. */
  int draw(int node, long bits);

  /** Draws {@code labels[k]} in proportion to {@code weights[k]}, in O(1), for any node. */
  static LabelDistribution of(int[] labels, double[] weights) {
    return new LabelProbabilities(labels, weights);
  }

  /**
   * Returns its probabilities, if they are the same for all nodes and known. Events need them, and
   * {@code oracle} estimates them otherwise. A distribution from {@link #of} states them.
   */
  default Optional<LabelProbabilities> probabilities() {
    return Optional.empty();
  }
}
