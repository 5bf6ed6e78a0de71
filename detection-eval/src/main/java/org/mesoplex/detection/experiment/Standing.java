package org.mesoplex.detection.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How a detector did over all points of the model's sweep, at the one variant that did best.
 *
 * <p>Intervals are Student's, at 95%. They come from the {@link Observations}. Ranking takes
 * O(runs). Immutable.
 *
 * @param score the mean over the successful runs
 * @param gap the score minus that of the best detector but the ceiling, paired by network; NaN for
 *     that one, and if either has failures
 * @param seconds the mean time of a successful run
 * @param failed how many of the variant's runs failed or timed out
 */
public record Standing(
    Variant variant, Estimate score, Estimate gap, double seconds, int runs, int failed) {
  private static final double QUANTILE = 0.975;

  /**
   * A mean with its confidence interval.
   *
   * @param margin half the interval's width; NaN for a single observation
   */
  public record Estimate(double mean, double margin) {
    /** Takes independent observations, and passes over NaN. */
    public static Estimate of(double[] observations) {
      DescriptiveStatistics sample =
          new DescriptiveStatistics(Arrays.stream(observations).filter(Double::isFinite).toArray());
      double count = (double) sample.getN();
      return new Estimate(
          sample.getMean(),
          count < 2
              ? Double.NaN
              : new TDistribution(null, count - 1).inverseCumulativeProbability(QUANTILE)
                  * sample.getStandardDeviation()
                  / Math.sqrt(count));
    }
  }

  /**
   * Ranks the detectors by a score, best first. Those with failures come last, since the runs that
   * they finished may be the easy ones. An oracle is left out unless it is a ceiling everywhere.
   */
  public static List<Standing> rank(Results results, String score) {
    double sign = results.isDistance(score) ? 1 : -1;
    Comparator<Standing> order =
        Comparator.<Standing, Boolean>comparing(standing -> standing.failed > 0)
            .thenComparingDouble(standing -> sign * standing.score.mean);
    Map<Entrant, Standing> best = new LinkedHashMap<>();
    Observations observations = Observations.of(results, score);
    for (Standing standing : ofAllVariants(results, observations)) {
      best.merge(standing.variant.entrant(), standing, BinaryOperator.minBy(order));
    }
    List<Standing> ranked = best.values().stream().sorted(order).toList();
    if (ranked.isEmpty()) {
      return ranked;
    }
    Standing leader =
        ranked.stream()
            .filter(standing -> !standing.variant.entrant().isCeiling())
            .findFirst()
            .orElse(ranked.get(0));
    return ranked.stream().map(standing -> standing.behind(leader, observations)).toList();
  }

  /**
   * Returns a standing for every variant but an oracle that is not always a ceiling, in their order
   * and without gaps.
   */
  public static List<Standing> ofAllVariants(Results results, String score) {
    return ofAllVariants(results, Observations.of(results, score));
  }

  private static List<Standing> ofAllVariants(Results results, Observations observations) {
    return results.design().variants().stream()
        .filter(variant -> outcomes(results, variant).noneMatch(Outcome::isNoCeiling))
        .map(variant -> of(results, variant, observations))
        .toList();
  }

  private static Standing of(Results results, Variant variant, Observations observations) {
    List<Outcome> all = outcomes(results, variant).toList();
    return new Standing(
        variant,
        Estimate.of(observations.of(Observations.OVERALL, variant)),
        new Estimate(Double.NaN, Double.NaN),
        all.stream()
            .filter(Outcome::isOk)
            .mapToDouble(Outcome::seconds)
            .average()
            .orElse(Double.NaN),
        all.size(),
        (int) all.stream().filter(Outcome::isFailure).count());
  }

  private Standing behind(Standing leader, Observations observations) {
    if (failed > 0 || leader.failed > 0 || variant.equals(leader.variant)) {
      return this;
    }
    double[] own = observations.of(Observations.OVERALL, variant);
    double[] best = observations.of(Observations.OVERALL, leader.variant);
    double[] gaps = IntStream.range(0, own.length).mapToDouble(i -> own[i] - best[i]).toArray();
    return new Standing(variant, score, Estimate.of(gaps), seconds, runs, failed);
  }

  private static Stream<Outcome> outcomes(Results results, Variant variant) {
    return IntStream.range(0, results.design().sweep().size())
        .boxed()
        .flatMap(point -> results.outcomes(point, variant).stream());
  }
}
