package org.mesoplex.nullmodels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.LabelProbabilities;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.testkit.Statistics;

/** Each test of a law has the false-alarm rate of {@link Statistics#FALSE_ALARM_RATE}. */
class PlantedSizesTest {
  private static final DependencyStructure INDEPENDENT = (nodes, layers) -> (layer, row) -> {};
  private static final EdgeModel NO_EDGES = context -> (layer, sink) -> {};

  private static Generation run(int nodes, int layers, NullDistribution nulls, long seed) {
    Model model =
        Model.of(nodes, List.of(Aspect.ordered("time", layers)), INDEPENDENT, nulls, NO_EDGES);
    return new Generator(new Workers(1)).prepare(model, Seeds.of(seed));
  }

  private static LabelProbabilities law(Generation run, int layer) {
    return run.truth().nulls().get(layer).probabilities().orElseThrow();
  }

  /** Bins of a doubling width from 10 to 160. */
  private static double[] sizeLaw(double exponent) {
    double power = 1 - exponent;
    return IntStream.range(0, 4)
        .mapToDouble(
            k ->
                (Math.pow(2, power * (k + 1)) - Math.pow(2, power * k)) / (Math.pow(16, power) - 1))
        .toArray();
  }

  @Test
  void sizesFollowThePowerLaw() {
    int nodes = 500_000;
    LabelProbabilities law = law(run(nodes, 1, new PowerLawSizes(1.5, 10, 160), 1), 0);
    long[] counts = new long[4];
    for (int k = 0; k < law.size(); k++) {
      double size = law.probability(k) * nodes;
      assertThat(size).isBetween(9.99, 160.0);
      counts[size < 20 ? 0 : size < 40 ? 1 : size < 80 ? 2 : 3]++;
    }

    Statistics.assertFits(Statistics.chiSquare(sizeLaw(1.5), counts), "sizes");
    Statistics.assertRejected(Statistics.chiSquare(sizeLaw(1.6), counts), "another exponent");
  }

  @Test
  void aRandomSupportOfAGivenSizeIsUniform() {
    int layers = 5000;
    Generation run = run(1, layers, new Dirichlet(4, 1, new SizedSupport(PerLayer.of(2), true)), 2);
    long[] counts = new long[16];
    for (LabelDistribution each : run.truth().nulls()) {
      LabelProbabilities law = each.probabilities().orElseThrow();
      counts[IntStream.range(0, law.size()).map(k -> 1 << law.label(k)).sum()]++;
    }

    Statistics.assertFits(
        Statistics.chiSquare(
            IntStream.range(0, 16)
                .mapToDouble(set -> Integer.bitCount(set) == 2 ? 1.0 / 6 : 0)
                .toArray(),
            counts),
        "supports");
  }

  @Test
  void eachLayerHasItsOwnNumberOfLabels() {
    Generation run =
        run(1, 3, new Dirichlet(5, 1, new SizedSupport(PerLayer.of(2, 5, 3), false)), 3);

    assertThat(IntStream.range(0, 3).map(layer -> law(run, layer).size())).containsExactly(2, 5, 3);
  }

  @Test
  void eachLayerHasItsOwnTheta() {
    Dirichlet nulls =
        new Dirichlet(2, Concentration.perLayer(List.of(1.0, 5.0)), false, new FullSupport());
    double[][] squares = new double[2][3000];
    for (int seed = 0; seed < squares[0].length; seed++) {
      Generation run = run(1, 2, nulls, seed);
      for (int layer = 0; layer < 2; layer++) {
        squares[layer][seed] = Math.pow(law(run, layer).probability(0) - 0.5, 2);
      }
    }

    // The variance of Beta(t, t) is 1 / (4 (2 t + 1)).
    Statistics.assertFits(Statistics.mean(squares[0], 1.0 / 12), "theta 1");
    Statistics.assertFits(Statistics.mean(squares[1], 1.0 / 44), "theta 5");
    Statistics.assertRejected(Statistics.mean(squares[1], 1.0 / 12), "the first layer's theta");
  }
}
