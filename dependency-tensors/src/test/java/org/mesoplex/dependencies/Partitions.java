package org.mesoplex.dependencies;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

/** Samples partitions, in which each node is an independent trial unless nodes copy each other. */
final class Partitions {
  static final int NODES = 40_000;
  static final double[] PI = {0.5, 0.3, 0.2};
  static final double Z = 0.38;

  private Partitions() {}

  /** Takes the null distributions in turn. */
  static Model model(DependencyStructure structure, int nodes, Aspect aspect, double[]... nulls) {
    return Model.of(
        nodes,
        List.of(aspect),
        structure,
        context -> layer -> LabelDistribution.of(new int[] {0, 1, 2}, nulls[layer % nulls.length]),
        context -> (layer, sink) -> {});
  }

  static Partition sample(Model model, long seed) {
    return new Generator(new Workers(1)).prepare(model, Seeds.of(seed)).partition();
  }

  static Partition sample(DependencyStructure structure, Aspect aspect) {
    return sample(model(structure, NODES, aspect, PI), 1);
  }

  static double share(IntStream trials, IntPredicate succeeds, double p) {
    IntSummaryStatistics seen = trials.map(k -> succeeds.test(k) ? 1 : 0).summaryStatistics();
    return Statistics.normal(
        seen.getAverage(), p, Math.sqrt(p * (1 - p) / (double) seen.getCount()));
  }

  static double agreement(Partition partition, int first, int second, double p) {
    return share(
        IntStream.range(0, NODES),
        node -> partition.label(node, first) == partition.label(node, second),
        p);
  }

  static void assertRefused(Supplier<DependencyStructure> structure, String reason) {
    assertThatThrownBy(() -> sample(model(structure.get(), 4, Aspect.ordered("time", 2), PI), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
