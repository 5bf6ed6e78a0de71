package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.testkit.Statistics;

class WeightedTest {
  private static final int[] LABELS = Planted.labels(200, 2);
  private static final EdgeModel BASE = new Sbm(0.8, 0.8);

  private static double[] weights(WeightLaw inside, WeightLaw between, boolean ofInside) {
    EdgeList edges = Planted.network(new Weighted(BASE, inside, between), 2, LABELS).edges(1);
    return IntStream.range(0, edges.size())
        .filter(e -> (LABELS[edges.source(e)] == LABELS[edges.target(e)]) == ofInside)
        .mapToDouble(edges::weight)
        .toArray();
  }

  private static double fit(double[] values, RealDistribution law) {
    long[] counts = new long[20];
    Arrays.stream(values)
        .forEach(value -> counts[Math.min(19, (int) (20 * law.cumulativeProbability(value)))]++);
    return Statistics.chiSquare(DoubleStream.generate(() -> 0.05).limit(20).toArray(), counts);
  }

  @Test
  void insideAndBetweenHaveTheirOwnLaws() {
    WeightLaw gamma = new WeightLaw(WeightLaw.Family.GAMMA, PerLayer.of(1, 6), PerLayer.of(3));
    WeightLaw logNormal =
        new WeightLaw(WeightLaw.Family.LOG_NORMAL, PerLayer.of(2), PerLayer.of(2));
    assertFits(fit(weights(gamma, logNormal, true), new GammaDistribution(4, 1.5)), "gamma");
    assertFits(
        fit(
            weights(gamma, logNormal, false),
            new LogNormalDistribution(Math.log(2) / 2, Math.sqrt(Math.log(2)))),
        "log-normal");
    double[] exponential = weights(gamma, WeightLaw.exponential(3), false);
    assertFits(fit(exponential, new ExponentialDistribution(3)), "exponential");
    assertRejected(fit(exponential, new ExponentialDistribution(3.4)), "a wrong mean");
  }

  @Test
  void countsStartAtOne() {
    WeightLaw poisson = new WeightLaw(WeightLaw.Family.POISSON, PerLayer.of(2.5), null);
    WeightLaw constant = new WeightLaw(WeightLaw.Family.CONSTANT, PerLayer.of(0.25), null);
    long[] counts = new long[30];
    Arrays.stream(weights(poisson, constant, true)).forEach(weight -> counts[(int) weight]++);
    assertFits(
        Statistics.chiSquare(
            IntStream.range(-1, 29)
                .mapToDouble(new PoissonDistribution(1.5)::probability)
                .toArray(),
            counts),
        "counts");
    assertThat(weights(poisson, constant, false)).containsOnly(0.25);
  }

  @Test
  void theEdgesAreThoseOfTheWrappedModels() {
    EdgeModel inner = new Persistent(new Spatial(0.3, new ConstantDegrees(5), 0.1), 0.5);
    Network plain = Planted.network(inner, 3, LABELS);
    Network weighted =
        Planted.network(
            new Weighted(inner, WeightLaw.exponential(2), WeightLaw.exponential(1)), 3, LABELS);
    assertThat(Planted.pairs(weighted.edges(2)))
        .isNotEmpty()
        .isEqualTo(Planted.pairs(plain.edges(2)));
    assertThat(weighted.nodeAttributes()).containsKeys("x", "y").isEqualTo(plain.nodeAttributes());
  }

  @Test
  void refusesContradictions() {
    Map<String, Object> one = Map.of("mean", 1);
    Map<String, Object> valid =
        Map.of("type", "weighted", "base", "none", "inside", one, "between", one);
    Planted.assertRefused(
        "weighted", Map.of("base", valid, "inside", one, "between", one), "already has weights");
    Planted.assertRefused(
        "weighted",
        Map.of("base", "none", "inside", Map.of("type", "gamma", "mean", 1), "between", one),
        "'sd' is missing");
    Planted.assertRefused(
        "weighted",
        Map.of("base", "none", "inside", Map.of("mean", 1, "sd", 1), "between", one),
        "Remove 'sd'");
    Planted.assertRefused(
        "weighted",
        Map.of("base", "none", "inside", Map.of("type", "poisson", "mean", 0.5), "between", one),
        "at least 1");
  }
}
