package org.mesoplex.detection.infer;

import java.util.Arrays;

/** What one sweep saw, from which the parameters of the prior are estimated. For one thread. */
final class Statistics {
  /** Per layer, the state nodes. */
  final double[] present;

  /** Per layer, how many of them are expected to have copied from the previous layer. */
  final double[] fromPrevious;

  /** The same for each of the rule's sources. */
  final double[][] fromSource;

  /** The same for the pool. */
  final double[] fromPool;

  /** Per layer and label, the draws from the null distribution whose labels survive. */
  final int[] nullDraws;

  Statistics(CopyRules rules, int layers, int labels) {
    present = new double[layers];
    fromPrevious = new double[layers];
    fromPool = new double[layers];
    fromSource = new double[layers][];
    Arrays.setAll(fromSource, layer -> new double[rules.of(layer).sources().length]);
    nullDraws = new int[layers * labels];
  }
}
