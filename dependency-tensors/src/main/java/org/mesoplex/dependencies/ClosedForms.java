package org.mesoplex.dependencies;

import java.util.Arrays;
import org.mesoplex.core.InputException;

/**
 * Exact properties of the copying process, for choosing parameters and checking results. They hold
 * when every node is in every layer. Throughout, p is the copying probability and π a null
 * distribution, as an array of probabilities by label. Safe for any thread.
 */
public final class ClosedForms {
  private ClosedForms() {}

  /**
   * Returns the distribution of a node's label at each time of {@link Temporal}: m_1 = π_1, and m_t
   * = p m_(t-1) + (1 - p) π_t.
   *
   * @param nulls π at each time
   */
  public static double[][] temporalMarginals(double p, double[]... nulls) {
    requireProbabilities(p);
    int labels = Arrays.stream(nulls).mapToInt(pi -> pi.length).max().orElse(0);
    double[][] marginals = new double[nulls.length][];
    for (int t = 0; t < nulls.length; t++) {
      requireDistribution(nulls[t]);
      marginals[t] = Arrays.copyOf(nulls[t], labels);
      for (int s = 0; t > 0 && s < labels; s++) {
        marginals[t][s] = p * marginals[t - 1][s] + (1 - p) * marginals[t][s];
      }
    }
    return marginals;
  }

  /**
   * Returns the probability that a label which some nodes hold is gone after one temporal step.
   *
   * @param share the label's probability in π at the next time
   */
  public static double vanishing(double p, double share, int holders, int nodes) {
    requireProbabilities(p, share);
    requireBetween("holders", holders, 0, nodes);
    return StrictMath.pow((1 - p) * (1 - share), holders)
        * StrictMath.pow(1 - (1 - p) * share, (double) nodes - holders);
  }

  /**
   * Returns the probability that an unused label appears in one temporal step.
   *
   * @param share the label's probability in π at the next time
   */
  public static double appearing(double p, double share, int nodes) {
    return 1 - vanishing(p, share, 0, nodes);
  }

  /**
   * Returns the probability that any unused label appears in one temporal step.
   *
   * @param usedShare the probability, in π at the next time, of all labels that are in use
   */
  public static double anyAppearing(double p, double usedShare, int nodes) {
    return appearing(p, 1 - usedShare, nodes);
  }

  /** Returns z = Σ π², the probability that two null draws agree. */
  public static double chanceAgreement(double... pi) {
    requireDistribution(pi);
    return Arrays.stream(pi).map(share -> share * share).sum();
  }

  /**
   * Returns the probability that a node has one label in two layers of {@link Temporal}, with one π
   * for all layers: c + (1 - c) z, where c = p^lag.
   */
  public static double temporalAgreement(double p, int lag, double... pi) {
    requireProbabilities(p);
    requireBetween("lag", lag, 0, Integer.MAX_VALUE);
    return agreement(StrictMath.pow(p, lag), pi);
  }

  /**
   * Returns the probability that a node has one label in two layers of {@link Multiplex} at
   * stationarity, with one π for all layers: c + (1 - c) z, where c = q / (q + 1 - p) and q = p /
   * (layers - 1).
   */
  public static double multiplexAgreement(double p, int layers, double... pi) {
    requireProbabilities(p);
    requireBetween("layers", layers, 2, Integer.MAX_VALUE);
    double q = p / (layers - 1);
    return agreement(q / (q + 1 - p), pi);
  }

  private static double agreement(double commonOrigin, double[] pi) {
    return commonOrigin + (1 - commonOrigin) * chanceAgreement(pi);
  }

  private static void requireDistribution(double[] pi) {
    requireProbabilities(pi);
    double sum = Arrays.stream(pi).sum();
    if (Math.abs(sum - 1) > 1e-6) {
      throw new InputException("A null distribution must sum to 1, got " + sum + ".");
    }
  }

  private static void requireProbabilities(double... values) {
    for (double value : values) {
      if (!(value >= 0 && value <= 1)) {
        throw new InputException("A probability must be in [0, 1], got " + value + ".");
      }
    }
  }

  private static void requireBetween(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new InputException(
          name + " must be from " + min + " to " + max + ", got " + value + ".");
    }
  }
}
