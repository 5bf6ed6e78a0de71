package org.mesoplex.core.model;

/**
 * The probabilities with which state nodes copy their labels, as sparse rows. What is left to 1
 * goes to the null distribution. Mesoplex checks every row: the entries into one state node sum to
 * at most 1, and none comes from its own layer or from later on an ordered aspect. Each call must
 * give the same answer, and many threads may call at once.
 */
@FunctionalInterface
public interface DependencyTensor {
  /** States the entries into one layer. */
  void row(int layer, Row row);

  /** Returns the factor on all of a node's copying probabilities. */
  default double scale(int node) {
    return 1;
  }

  /** Returns the block or stretch, counted from 0, to which a layer belongs. Supports see it. */
  default int group(int layer) {
    return 0;
  }

  /**
   * Returns how many steps along the first ordered aspect any row reaches back. A stream keeps that
   * many steps of labels, and by default all of them.
   */
  default int memory() {
    return Integer.MAX_VALUE;
  }

  /**
   * Takes the entries of a row. Repeated entries add up, and those of probability 0 are ignored.
   */
  interface Row {
    /** Every node copies from itself in {@code sourceLayer} with this probability. */
    void copy(int sourceLayer, double probability);

    /** One node copies from {@code sourceNode} in {@code sourceLayer} with this probability. */
    void copy(int node, int sourceNode, int sourceLayer, double probability);
  }
}
