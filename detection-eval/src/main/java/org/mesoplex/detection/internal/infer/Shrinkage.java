package org.mesoplex.detection.internal.infer;

import java.util.Arrays;

/**
 * Estimates many rates that are probably alike, by empirical Bayes. Each is drawn towards the
 * common rate as far as their spread could be chance, and an outlier, such as a change point, keeps
 * its own.
 */
public final class Shrinkage {
  private static final double OUTLIER_DEVIATIONS = 4;
  private static final double OUTLIER_DISTANCE = 0.15;

  private Shrinkage() {}

  /** Returns rates strictly between 0 and 1. Counts may be fractional, and trials may be 0. */
  public static double[] rates(double[] successes, double[] trials) {
    boolean[] outlier = outliers(successes, trials);
    double allSuccesses = 0.5;
    double allTrials = 1;
    for (int i = 0; i < trials.length; i++) {
      allSuccesses += outlier[i] ? 0 : successes[i];
      allTrials += outlier[i] ? 0 : trials[i];
    }
    double common = allSuccesses / allTrials;
    double excess = 0;
    for (int i = 0; i < trials.length; i++) {
      if (!outlier[i] && trials[i] > 0) {
        double deviation = successes[i] - common * trials[i];
        excess += deviation * deviation / (trials[i] * common * (1 - common)) - 1;
      }
    }
    // The weight of the common rate against a rate's own trials, from the beta-binomial variance.
    double weight = Math.max(1, allTrials / Math.max(excess, 1e-6));
    double[] rates = new double[trials.length];
    Arrays.setAll(
        rates,
        i ->
            outlier[i]
                ? (successes[i] + 0.5) / (trials[i] + 1)
                : (successes[i] + weight * common) / (trials[i] + weight));
    return rates;
  }

  /** Returns the one rate that suits all counts together, once for each. */
  public static double[] commonRate(double[] successes, double[] trials) {
    double[] rates = new double[trials.length];
    Arrays.fill(rates, (Arrays.stream(successes).sum() + 0.5) / (Arrays.stream(trials).sum() + 1));
    return rates;
  }

  private static boolean[] outliers(double[] successes, double[] trials) {
    double[] sorted = new double[trials.length];
    int count = 0;
    for (int i = 0; i < trials.length; i++) {
      if (trials[i] > 0) {
        sorted[count++] = successes[i] / trials[i];
      }
    }
    Arrays.sort(sorted, 0, count);
    boolean[] outlier = new boolean[trials.length];
    for (int i = 0; i < trials.length; i++) {
      if (trials[i] > 0) {
        double distance = Math.abs(successes[i] / trials[i] - sorted[count / 2]);
        outlier[i] =
            distance > OUTLIER_DISTANCE
                && distance > OUTLIER_DEVIATIONS * 0.5 / Math.sqrt(trials[i]);
      }
    }
    return outlier;
  }
}
