package org.mesoplex.nullmodels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

class NullLawTest {
  private static Partition sample(NullDistribution nulls, int nodes, int layers, long seed) {
    DependencyStructure none = (n, l) -> (layer, row) -> {};
    Model model =
        Model.of(
            nodes,
            List.of(Aspect.ordered("time", layers)),
            none,
            nulls,
            context -> (layer, sink) -> {});
    return new Generator(new Workers(1)).prepare(model, Seeds.of(seed)).partition();
  }

  private static long[] counts(IntStream outcomes, int size) {
    long[] counts = new long[size];
    outcomes.forEach(outcome -> counts[outcome]++);
    return counts;
  }

  @Test
  void uniformAndCategorical() {
    long[] uniform =
        counts(IntStream.of(sample(new Uniform(4), 100_000, 1, 1).layer(0).toArray()), 4);
    Statistics.assertFits(
        Statistics.chiSquare(new double[] {0.25, 0.25, 0.25, 0.25}, uniform), "uniform");
    double[] given = {0.5, 0, 0.49, 0.01};
    long[] categorical =
        counts(IntStream.of(sample(new Categorical(given), 100_000, 1, 1).layer(0).toArray()), 4);
    Statistics.assertFits(Statistics.chiSquare(given, categorical), "categorical");
  }

  /** Three draws from Dirichlet weights follow Polya's urn. */
  private static double[] urn(double... theta) {
    double[] law = new double[27];
    for (int outcome = 0; outcome < law.length; outcome++) {
      double[] balls = theta.clone();
      law[outcome] = 1;
      for (int label : new int[] {outcome / 9, outcome / 3 % 3, outcome % 3}) {
        law[outcome] *= balls[label] / Arrays.stream(balls).sum();
        balls[label]++;
      }
    }
    return law;
  }

  @Test
  void dirichletDrawsNewWeightsForEachLayer() {
    Partition p =
        sample(new Dirichlet(3, List.of(0.3, 1.0, 2.5), false, new FullSupport()), 3, 40_000, 1);
    long[] seen =
        counts(p.labels().stream().mapToInt(l -> 9 * l.get(0) + 3 * l.get(1) + l.get(2)), 27);
    Statistics.assertFits(Statistics.chiSquare(urn(0.3, 1, 2.5), seen), "per layer");
    Statistics.assertRejected(
        Statistics.chiSquare(urn(0.45, 1.5, 3.75), seen), "equal means, less spread");
  }

  @Test
  void sharedDirichletDrawsOnceForAllLayers() {
    Dirichlet shared = new Dirichlet(3, List.of(0.5), true, new FullSupport());
    IntStream outcomes =
        IntStream.range(0, 20_000)
            .mapToObj(seed -> sample(shared, 1, 3, seed))
            .mapToInt(p -> 9 * p.label(0, 0) + 3 * p.label(0, 1) + p.label(0, 2));
    Statistics.assertFits(Statistics.chiSquare(urn(0.5, 0.5, 0.5), counts(outcomes, 27)), "shared");
  }

  @Test
  void extremeThetaGivesOneLabelOrEqualShares() {
    Partition tiny = sample(new Dirichlet(3, 1e-4), 3, 6000, 1);
    long[] seen =
        counts(tiny.labels().stream().mapToInt(l -> 9 * l.get(0) + 3 * l.get(1) + l.get(2)), 27);
    Statistics.assertFits(Statistics.chiSquare(urn(1e-4, 1e-4, 1e-4), seen), "1e-4");
    assertThat(seen[0] + seen[13] + seen[26]).isGreaterThan(5990);
    long[] even =
        counts(IntStream.of(sample(new Dirichlet(2, 1e6), 10_000, 1, 1).layer(0).toArray()), 2);
    Statistics.assertFits(Statistics.chiSquare(new double[] {0.5, 0.5}, even), "1e6");
  }
}
