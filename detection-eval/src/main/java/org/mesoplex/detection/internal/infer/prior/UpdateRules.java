package org.mesoplex.detection.internal.infer.prior;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The update rule of the copying process, in the form that the sampler reads. A source without an
 * edge is passed over, and the others share its probability. Immutable.
 *
 * @param pathAspect the ordered aspect along which a node's copies are sampled in one piece, or -1
 * @param poolSize the layers in each pool; 0 where there are no pools
 * @param scale the factor on all of a node's copying probabilities
 * @param absentDrawsAnew whether the probability of an absent source goes to the null distribution,
 *     as in the generator, rather than being passed over too
 * @param constant whether a node has one label in all layers, whatever the rules say
 */
@SuppressWarnings("ArrayRecordComponent") // The inner loop reads them, and nothing compares rules.
public record UpdateRules(
    Rule[] rules,
    int pathAspect,
    int poolSize,
    Bridge bridge,
    IntToDoubleFunction scale,
    boolean absentDrawsAnew,
    boolean constant) {

  /**
   * Where one layer copies from.
   *
   * @param previous the probability of copying from the layer before it on its path
   * @param sources the other layers, with their {@code weights}
   * @param pool the number of a set of layers that all copy from one another alike, or -1. It
   *     spares a long unordered aspect the square of its size
   * @param poolWeight the probability of copying from each other layer of the pool
   */
  public record Rule(
      double previous, int[] sources, double[] weights, int pool, double poolWeight) {}

  /** What a node keeps over a gap in its path: layers in which it has no edge. */
  @FunctionalInterface
  public interface Bridge {
    /**
     * Returns the probability that a label after a gap is the one before it, and not drawn anew.
     */
    double keeps(int node, int earlierLayer, int layer);
  }

  UpdateRules asConstant() {
    return new UpdateRules(rules, pathAspect, poolSize, bridge, scale, absentDrawsAnew, true);
  }

  public Rule of(int layer) {
    return rules[layer];
  }

  /** Tells whether layers copy along paths alone, so that a path is all there is to sample. */
  public boolean hasOnlyPaths() {
    return poolSize == 0 && Arrays.stream(rules).allMatch(rule -> rule.sources.length == 0);
  }

  /** Returns the probability that a layer copies at all. */
  public double copying(int layer) {
    Rule rule = rules[layer];
    return rule.previous + Arrays.stream(rule.weights).sum() + rule.poolWeight * (poolSize - 1);
  }
}
