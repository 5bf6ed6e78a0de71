package org.mesoplex.detection.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Friedman's test of whether detectors differ in their mean ranks, and Nemenyi's critical
 * difference, as in Demšar (JMLR 7, 2006). Both use the laws for many observations, which for few
 * are cautious. Immutable.
 *
 * @param meanRanks 1 is the best, and equal values share their ranks
 * @param p the p-value of no difference among any, corrected for ties
 */
public record Friedman(List<Double> meanRanks, double p) {
  /** The normal density is below 1e-14 beyond this. */
  private static final double REACH = 8;

  private static final double STEP = 0.05;

  /** Ranks two or more detectors in each observation. */
  public static Friedman of(List<double[]> detectors) {
    int count = detectors.get(0).length;
    double middle = (detectors.size() + 1) / 2.0;
    double[] sums = new double[detectors.size()];
    double squares = 0;
    for (int i = 0; i < count; i++) {
      int at = i;
      // Values that differ by rounding alone are tied.
      double[] ranks =
          new NaturalRanking()
              .rank(
                  detectors.stream()
                      .mapToDouble(values -> 0 - Math.rint(values[at] * 1e12))
                      .toArray());
      for (int d = 0; d < ranks.length; d++) {
        sums[d] += ranks[d];
        squares += (ranks[d] - middle) * (ranks[d] - middle);
      }
    }
    double between = Arrays.stream(sums).map(sum -> Math.pow(sum - count * middle, 2)).sum();
    double freedom = detectors.size() - 1.0;
    return new Friedman(
        Arrays.stream(sums).mapToObj(sum -> sum / count).toList(),
        squares == 0
            ? 1
            : 1
                - new ChiSquaredDistribution(null, freedom)
                    .cumulativeProbability(freedom * between / squares));
  }

  /** Returns the gap that any two mean ranks of equal detectors exceed with this probability. */
  public static double criticalDifference(int detectors, int observations, double level) {
    UnivariateFunction miss = range -> rangeBelow(range, detectors) - (1 - level);
    double range = new BrentSolver(1e-10).solve(200, miss, 0, 2 * REACH);
    return range * Math.sqrt(detectors * (detectors + 1.0) / (12.0 * observations));
  }

  /** Returns the probability that this many standard normal values lie within a range. */
  private static double rangeBelow(double range, int values) {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    // The integrand is smooth and dies out at both ends, so a plain sum is exact to rounding.
    return IntStream.rangeClosed(0, (int) (2 * REACH / STEP))
            .mapToDouble(step -> step * STEP - REACH)
            .map(
                least ->
                    normal.density(least)
                        * Math.pow(normal.probability(least, least + range), values - 1.0))
            .sum()
        * values
        * STEP;
  }
}
