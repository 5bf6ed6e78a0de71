package org.mesoplex.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each chi-square test fails a right sampler for 1 seed in 10^5. */
class RandomStreamTest {
  private static final double FALSE_ALARM_RATE = 1e-5;
  private static final int DRAWS = 200_000;

  private final RandomStream random = Seed.of(1).stream();

  /** Tests that values are uniform on [0, 1), in bins that are finer towards both tails. */
  private static double uniformity(DoubleSupplier draw) {
    double[] edges = {
      0,
      3e-4,
      2e-3,
      0.01,
      0.05,
      0.1,
      0.2,
      0.3,
      0.4,
      0.5,
      0.6,
      0.7,
      0.8,
      0.9,
      0.95,
      0.99,
      0.998,
      0.9997,
      1.0 + 1e-12
    };
    long[] counts = new long[edges.length - 1];
    for (int i = 0; i < DRAWS; i++) {
      counts[Math.abs(Arrays.binarySearch(edges, draw.getAsDouble()) + 1) - 1]++;
    }
    return new ChiSquareTest()
        .chiSquareTest(
            IntStream.range(0, counts.length).mapToDouble(k -> edges[k + 1] - edges[k]).toArray(),
            counts);
  }

  @Test
  void exponentialAndNormal() {
    assertThat(uniformity(() -> -Math.expm1(-random.exponential())))
        .isGreaterThan(FALSE_ALARM_RATE);
    assertThat(uniformity(() -> -Math.expm1(-1.02 * random.exponential())))
        .isLessThan(FALSE_ALARM_RATE);
    NormalDistribution normal = new NormalDistribution();
    assertThat(uniformity(() -> normal.cumulativeProbability(random.normal())))
        .isGreaterThan(FALSE_ALARM_RATE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.7, 1, 30})
  void gamma(double shape) {
    assertThat(uniformity(() -> Gamma.regularizedGammaP(shape, Math.exp(random.logOfGamma(shape)))))
        .isGreaterThan(FALSE_ALARM_RATE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 11.9, 12, 40, 1e5})
  void poisson(double mean) {
    PoissonDistribution law = new PoissonDistribution(mean);
    Map<Integer, Double> below = new HashMap<>();
    Random jitter = new Random(1);
    DoubleSupplier quantile =
        () -> {
          int k = (int) random.poisson(mean);
          return below.computeIfAbsent(k - 1, law::cumulativeProbability)
              + jitter.nextDouble() * law.probability(k);
        };
    assertThat(uniformity(quantile)).isGreaterThan(FALSE_ALARM_RATE);
  }

  @Test
  void aliasTableFollowsItsWeightsAndNeverPicksAZero() {
    double[] weights = {5, 0.01, 1, 2.5, 0.3, 0};
    AliasTable table = new AliasTable(weights);
    long[] counts = new long[weights.length];
    for (int i = 0; i < DRAWS; i++) {
      counts[table.pick(random.nextLong())]++;
    }
    assertThat(counts[5]).isZero();
    assertThat(
            new ChiSquareTest().chiSquareTest(Arrays.copyOf(weights, 5), Arrays.copyOf(counts, 5)))
        .isGreaterThan(FALSE_ALARM_RATE);
  }

  @Test
  void allPermutationsAreEquallyLikely() {
    Map<String, Long> counts =
        IntStream.range(0, 48_000)
            .mapToObj(i -> Arrays.toString(random.permutation(4)))
            .collect(Collectors.groupingBy(s -> s, Collectors.counting()));
    double[] equal = new double[24];
    Arrays.fill(equal, 1);
    assertThat(
            new ChiSquareTest()
                .chiSquareTest(equal, counts.values().stream().mapToLong(c -> c).toArray()))
        .isGreaterThan(FALSE_ALARM_RATE);
  }

  @Test
  void neighbouringSeedsAndChildrenAreIndependent() {
    AtomicLong index = new AtomicLong();
    DoubleSupplier difference =
        () -> {
          long i = index.getAndIncrement();
          return (1 + Seed.of(i).derive(1).uniform(0) - Seed.of(i + 1).derive(0).uniform(0)) % 1;
        };
    assertThat(uniformity(difference)).isGreaterThan(FALSE_ALARM_RATE);
  }
}
