package org.mesoplex.detection.infer;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The update rule of the copying process, in the form that the sampler reads. Immutable.
 *
 * @param stride the distance between layers that follow one another on a path, which is sampled in
 *     one piece
 * @param pathLength the layers on a path; 1 where there are no paths
 * @param poolSize the layers in each pool; 0 where there are no pools
 * @param scale the factor on all of a node's copying probabilities
 */
@SuppressWarnings("ArrayRecordComponent") // The inner loop reads them, and nothing compares rules.
record CopyRules(
    Rule[] rules, int stride, int pathLength, int poolSize, IntToDoubleFunction scale) {
  /** Keeps every labelling possible where copying is certain. */
  static final double LEAST_NULL_SHARE = 1e-9;

  /**
   * Where one layer copies from.
   *
   * @param previous the probability of copying from the layer before it on its path
   * @param sources the other layers, with their {@code weights}
   * @param pool the number of a set of layers that all copy from one another alike, or -1. It
   *     spares a long unordered aspect the square of its size
   * @param poolWeight the probability of copying from each other layer of the pool
   * @param dependents the layers of later classes that have this one among their sources
   */
  record Rule(
      double previous,
      int[] sources,
      double[] weights,
      int pool,
      double poolWeight,
      int[] dependents) {}

  Rule of(int layer) {
    return rules[layer];
  }

  int pools() {
    return poolSize == 0 ? 0 : rules.length / poolSize;
  }

  /** Tells whether layers copy along paths alone, so that a path is all there is to sample. */
  boolean hasOnlyPaths() {
    return poolSize == 0 && Arrays.stream(rules).allMatch(rule -> rule.sources.length == 0);
  }
}
