package org.mesoplex.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Assertions;

/**
 * Tests of a sampler's distribution. Each returns a p-value. With fixed seeds, {@link #assertFits}
 * fails a right sampler with probability {@link #FALSE_ALARM_RATE}, and then always.
 */
public final class Statistics {
  /** The share of seeds for which one assertion fails a right sampler. */
  public static final double FALSE_ALARM_RATE = 1e-5;

  /** Rarer outcomes are pooled, since the chi-square law is poor in the tail for small counts. */
  private static final double SMALLEST_BIN = 20;

  private Statistics() {}

  /** Fails if the p-value is below the false-alarm rate. */
  public static void assertFits(double pValue, String what) {
    Assertions.assertTrue(pValue >= FALSE_ALARM_RATE, what + " does not fit: p = " + pValue);
  }

  /** Fails unless the p-value is below the false-alarm rate. It shows that a test has power. */
  public static void assertRejected(double pValue, String what) {
    Assertions.assertTrue(pValue < FALSE_ALARM_RATE, what + " is not rejected: p = " + pValue);
  }

  /** Pearson's test of counts against exact probabilities. An impossible outcome gives 0. */
  public static double chiSquare(double[] probabilities, long[] counts) {
    Assertions.assertEquals(probabilities.length, counts.length, "the number of outcomes");
    Assertions.assertEquals(1, Arrays.stream(probabilities).sum(), 1e-6, "the total probability");
    if (IntStream.range(0, counts.length).anyMatch(k -> probabilities[k] == 0 && counts[k] > 0)) {
      return 0;
    }
    double total = (double) Arrays.stream(counts).sum();
    double[] expected = Arrays.stream(probabilities).map(p -> p * total).toArray();
    List<double[]> bins = pooled(expected, counts);
    double statistic =
        bins.stream().mapToDouble(bin -> Math.pow(bin[1] - bin[0], 2) / bin[0]).sum();
    return tail(statistic, bins.size() - 1);
  }

  /** Pearson's test that two histograms of equal totals come from one distribution. */
  public static double sameHistogram(long[] first, long[] second) {
    Assertions.assertEquals(Arrays.stream(first).sum(), Arrays.stream(second).sum(), "the totals");
    double[] expected = new double[first.length];
    Arrays.setAll(expected, k -> (double) (first[k] + second[k]) / 2);
    List<double[]> bins = pooled(expected, first);
    double statistic =
        bins.stream().mapToDouble(bin -> 2 * Math.pow(bin[1] - bin[0], 2) / bin[0]).sum();
    return tail(statistic, bins.size() - 1);
  }

  /** Returns pairs of expected and seen counts, with rare outcomes joined. */
  private static List<double[]> pooled(double[] expected, long[] seen) {
    List<double[]> bins = new ArrayList<>();
    double[] rare = new double[2];
    for (int k = 0; k < seen.length; k++) {
      double[] bin = expected[k] >= SMALLEST_BIN ? new double[2] : rare;
      bin[0] += expected[k];
      bin[1] += (double) seen[k];
      if (bin[0] >= SMALLEST_BIN) {
        bins.add(bin.clone());
        Arrays.fill(bin, 0);
      }
    }
    Assertions.assertTrue(bins.size() > 1, "too few draws, or outcomes, for a chi-square test");
    bins.get(bins.size() - 1)[0] += rare[0];
    bins.get(bins.size() - 1)[1] += rare[1];
    return bins;
  }

  private static double tail(double statistic, int degreesOfFreedom) {
    return Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, statistic / 2);
  }

  /** The two-sided test that an estimate with a normal error has an expected value. */
  public static double normal(double estimate, double expected, double standardError) {
    return estimate == expected
        ? 1
        : Erf.erfc(Math.abs(estimate - expected) / standardError / Math.sqrt(2));
  }

  /** Student's test that independent samples have a mean. */
  public static double mean(double[] samples, double expected) {
    return new TTest().tTest(expected, samples);
  }

  /** Welch's test that two sets of independent samples have one mean. */
  public static double sameMean(double[] first, double[] second) {
    return new TTest().tTest(first, second);
  }
}
