package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.EdgeModelContract;
import org.mesoplex.testkit.Statistics;

class BurstyTest {
  private static final EdgeModel ALWAYS = Planted.matching(t -> true);

  /** Returns the times of each pair's events, after checking that they lie in their steps. */
  private static double[][] times(EdgeModel model, int pairs, int steps) {
    DoubleArrayList[] times =
        Stream.generate(DoubleArrayList::new).limit(pairs).toArray(DoubleArrayList[]::new);
    for (EdgeList events : Planted.network(model, steps, new int[2 * pairs]).edgeLists()) {
      assertThat(
              IntStream.range(0, events.size())
                  .allMatch(e -> Math.floor(events.timestamp(e)) == events.pair().source()))
          .isTrue();
      IntStream.range(0, events.size())
          .forEach(e -> times[events.source(e) / 2].add(events.timestamp(e)));
    }
    return Arrays.stream(times).map(DoubleArrayList::toDoubleArray).toArray(double[][]::new);
  }

  private static double[] counts(double[][] times, double from, double to) {
    return Arrays.stream(times)
        .mapToDouble(pair -> (double) Arrays.stream(pair).filter(t -> t >= from && t < to).count())
        .toArray();
  }

  private static double fitOfGaps(double[][] times, double rate, double shape) {
    WeibullDistribution law = new WeibullDistribution(shape, 1 / rate / Gamma.gamma(1 + 1 / shape));
    long[] counts = new long[20];
    for (double[] pair : times) {
      // A fixed number of gaps, since taking all that fit would favour short ones.
      IntStream.range(0, 100)
          .forEach(
              k ->
                  counts[
                      Math.min(
                          19, (int) (20 * law.cumulativeProbability(pair[k + 1] - pair[k])))]++);
    }
    return Statistics.chiSquare(DoubleStream.generate(() -> 0.05).limit(20).toArray(), counts);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3})
  void gapsAreWeibullAcrossSteps(double shape) {
    double[][] times = times(Bursty.renewal(ALWAYS, 0.8, shape), 200, 600);
    assertFits(fitOfGaps(times, 0.8, shape), "gaps");
    assertRejected(fitOfGaps(times, 0.8, 1.1 * shape), "a wrong shape");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 4})
  void renewalStartsAtStationarityAndStopsWithTheEdge(double shape) {
    Bursty model =
        new Bursty(
            Planted.matching(t -> t != 2),
            Bursty.Timing.RENEWAL,
            PerLayer.of(0.7, 2, 1, 0.7),
            shape,
            null,
            null);
    double[][] times = times(model, 20_000, 4);
    assertFits(Statistics.mean(counts(times, 0, 0.2), 0.14), "the start");
    assertFits(Statistics.mean(counts(times, 1, 2), 2), "another rate");
    assertThat(Arrays.stream(counts(times, 2, 3)).sum()).isZero();
    assertFits(Statistics.mean(counts(times, 3, 3.2), 0.14), "the second start");
  }

  /** Returns the mean number of events up to a time, for a rate of 1 from time 0 on. */
  private static double hawkesMean(double time, double branching, double decay) {
    double fading = decay * (1 - branching);
    return time <= 0
        ? 0
        : (time + branching * Math.expm1(-fading * time) / fading) / (1 - branching);
  }

  @Test
  void hawkesTendsToItsMeanRateAndSpillsIntoLaterLayers() {
    double[][] times = times(Bursty.hawkes(Planted.matching(t -> t < 20), 0.5, 0.6, 2), 5000, 23);
    assertFits(Statistics.mean(counts(times, 10, 20), 10 * 0.5 / (1 - 0.6)), "the stationary rate");
    assertRejected(
        Statistics.mean(counts(times, 10, 20), 10 * 0.5 / (1 - 0.57)), "a wrong branching");
    DoubleUnaryOperator upTo = t -> 0.5 * (hawkesMean(t, 0.6, 2) - hawkesMean(t - 20, 0.6, 2));
    for (int t : new int[] {0, 1, 20, 22}) {
      assertFits(
          Statistics.mean(
              counts(times, t, t + 1), upTo.applyAsDouble(t + 1) - upTo.applyAsDouble(t)),
          "step " + t);
    }
    // The variance of a count over a window T, from the covariance density of Hawkes (1971).
    double variance = 1.25 * (10 / 0.16 + (1 / 0.16 - 1) * Math.expm1(-0.8 * 10) / 0.8);
    assertFits(
        Statistics.mean(
            Arrays.stream(counts(times, 10, 20)).map(count -> Math.pow(count - 12.5, 2)).toArray(),
            variance),
        "the variance");
  }

  @Test
  void theRequestIsTheExpectedNumberOfEvents() {
    Partition partition = Planted.partition(6, Planted.labels(2000, 4));
    EdgeModel base = new Dcsbm(0.3, new ConstantDegrees(8));
    for (EdgeModel model :
        List.of(
            Bursty.renewal(base, 2, 0.7),
            Bursty.hawkes(base, 1, 0.6, 1),
            new Persistent(base, 0.5))) {
      Figures figures = Planted.sample(model, partition, 1).figures();
      assertThat((double) figures.edges())
          .isCloseTo(figures.requested().edges(), withinPercentage(3));
      assertThat(figures.insideShare()).isCloseTo(figures.requestedInsideShare(), within(0.015));
    }
  }

  @Test
  void eventsOfTheBurstiestLawStayApart() {
    Planted.network(Bursty.renewal(ALWAYS, 50, 0.1), 3, new int[2000])
        .edgeLists()
        .forEach(EdgeModelContract::assertSimple);
  }

  @Test
  void refusesUnstableAndContradictorySettings() {
    Planted.assertRefused(
        "bursty",
        Map.of("base", "none", "process", "hawkes", "rate", 1, "branching", 1, "decay", 1),
        "without bound");
    Planted.assertRefused(
        "bursty",
        Map.of("base", "none", "rate", 1, "shape", 1, "branching", 0.5),
        "process: hawkes");
    Planted.assertRefused(
        "bursty",
        Map.of("base", "none", "process", "hawkes", "rate", 1, "shape", 1),
        "takes no 'shape'");
    Planted.assertRefused(
        "bursty",
        Map.of(
            "base", Map.of("type", "m-dcsbm", "w", 1, "pairs", "between"), "rate", 1, "shape", 1),
        "between layers");
    Planted.assertRefused(Bursty.renewal(ALWAYS, 1e9, 1), "Lower the rate");
  }
}
