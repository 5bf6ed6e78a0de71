package org.mesoplex.edges;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.edges.features.GaussianFeatures;
import org.mesoplex.testkit.Statistics;

/** Each test of a law has the false-alarm rate of {@link Statistics#FALSE_ALARM_RATE}. */
class SignedValuesTest {
  private static final int LAYERS = 20_000;

  private static double[] weights(Network network, int edge) {
    return network.edgeLists().stream().mapToDouble(list -> list.weight(edge)).toArray();
  }

  private static long[] quarters(double[] values, DoubleUnaryOperator distribution) {
    long[] counts = new long[4];
    Arrays.stream(values).map(distribution).forEach(u -> counts[Math.min(3, (int) (4 * u))]++);
    return counts;
  }

  private static double uniformity(double[] values, DoubleUnaryOperator distribution) {
    return Statistics.chiSquare(
        new double[] {0.25, 0.25, 0.25, 0.25}, quarters(values, distribution));
  }

  @Test
  void correlationsFollowPearsonsLaw() {
    Network network = Drawn.layers(Labels.of(0, 0, 1), LAYERS, new Correlation(0.4, 4));
    double[] positive = Arrays.stream(weights(network, 0)).map(r -> r > 0 ? 1 : 0).toArray();

    // With four samples and no true correlation, r is uniform.
    Statistics.assertFits(
        uniformity(weights(network, 1), r -> (r + 1) / 2), "r between communities");
    Statistics.assertRejected(
        uniformity(weights(network, 0), r -> (r + 1) / 2), "r inside, as uniform");
    // It is positive if Student's t with 3 degrees of freedom is below rho sqrt(3 / (1 - rho^2)).
    Statistics.assertFits(Statistics.mean(positive, chanceOfPositive(0.4)), "the sign of r inside");
    Statistics.assertRejected(Statistics.mean(positive, chanceOfPositive(0.45)), "another rho");
  }

  private static double chanceOfPositive(double rho) {
    return 0.5 + (Math.asin(rho) + rho * Math.sqrt(1 - rho * rho)) / Math.PI;
  }

  private static double[] drawn(WeightLaw law) {
    return weights(Drawn.layers(Labels.of(0, 0), LAYERS, new Weighted(new Sbm(1, 1), law, law)), 0);
  }

  @Test
  void weightsMayBeNormalOrMirrored() {
    double[] normal =
        drawn(new WeightLaw(WeightLaw.Family.NORMAL, PerLayer.of(-1), PerLayer.of(2)));

    Statistics.assertFits(
        uniformity(normal, new NormalDistribution(-1, 2)::cumulativeProbability), "normal");
    Statistics.assertRejected(
        uniformity(normal, new NormalDistribution(-1, 2.3)::cumulativeProbability), "another sd");
    Statistics.assertFits(
        uniformity(drawn(WeightLaw.exponential(-3)), w -> Math.exp(w / 3)),
        "a mirrored exponential");
  }

  @Test
  void listedWeightsFollowTheirCounts() {
    Table table = Table.of(List.of("weight", "count"), new double[] {-1, 1}, new double[] {2, 3});
    long negative =
        Arrays.stream(drawn(new WeightLaw(WeightLaw.Family.FROM_FILE, null, null, table)))
            .filter(w -> w == -1)
            .count();
    long[] counts = {negative, LAYERS - negative};

    Statistics.assertFits(
        Statistics.chiSquare(new double[] {0.25, 0.75}, counts), "listed weights");
    Statistics.assertRejected(
        Statistics.chiSquare(new double[] {0.5, 0.5}, counts), "equal counts");
  }

  @Test
  void featuresAreACentrePlusUnitNoise() {
    int dimensions = 10_000;
    Features features =
        Drawn.of(
                Drawn.model(Labels.of(0, 1), 2, new NoEdges())
                    .withFeatures(new GaussianFeatures(dimensions, 200)),
                1)
            .network()
            .features();
    double[] inTime =
        IntStream.range(0, dimensions)
            .mapToDouble(k -> features.get(0, 0, k) - features.get(0, 1, k))
            .toArray();
    double[] between =
        IntStream.range(0, dimensions)
            .mapToDouble(k -> features.get(0, 0, k) - features.get(1, 0, k))
            .toArray();

    // The centres differ by a variance of 200^2 / 10,000 in each dimension.
    Statistics.assertFits(
        uniformity(inTime, new NormalDistribution(0, Math.sqrt(2))::cumulativeProbability),
        "noise");
    Statistics.assertFits(
        uniformity(between, new NormalDistribution(0, Math.sqrt(6))::cumulativeProbability),
        "centres");
    Statistics.assertRejected(
        uniformity(between, new NormalDistribution(0, Math.sqrt(10))::cumulativeProbability),
        "centres twice as spread");
  }
}
