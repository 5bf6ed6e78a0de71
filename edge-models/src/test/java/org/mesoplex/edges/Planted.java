package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.testkit.Statistics;

/** Draws networks on fixed labels. */
final class Planted {
  private static final Generator GENERATOR = new Generator(new Workers(1));

  private Planted() {}

  /** Returns layers in time that take the given labels in turn. */
  static Partition partition(int layers, int[]... labels) {
    List<Labels> cycle = Arrays.stream(labels).map(Labels::of).toList();
    return new Partition(
        Names.numbered(labels[0].length),
        Layers.of(Aspect.ordered("time", layers)),
        IntStream.range(0, layers).mapToObj(t -> cycle.get(t % cycle.size())).toList());
  }

  static Sample sample(EdgeModel model, Partition partition, long seed) {
    return GENERATOR.generate(Model.planting(partition, model), seed);
  }

  static Network network(EdgeModel model, int layers, int[]... labels) {
    return sample(model, partition(layers, labels), 1).network();
  }

  /** Returns labels that take the values below {@code sets} in turn. */
  static int[] labels(int nodes, int sets) {
    return IntStream.range(0, nodes).map(node -> node % sets).toArray();
  }

  static DegreeDistribution degrees(double... values) {
    return context -> layer -> values.clone();
  }

  /** Returns the model that has the same edges in every layer in which it is on. */
  static EdgeModel matching(IntPredicate isOn) {
    return context ->
        (layer, sink) -> {
          // Backwards and with the higher end first, since wrappers must take any order.
          for (int node = context.nodes() - 1; node > 0 && isOn.test(layer); node -= 2) {
            if (context.labels(layer).isPresent(node)
                && context.labels(layer).isPresent(node - 1)) {
              sink.add(node, node - 1);
            }
          }
        };
  }

  static Set<Long> pairs(EdgeList edges) {
    return IntStream.range(0, edges.size())
        .mapToObj(e -> PairList.unordered(edges.source(e), edges.target(e)))
        .collect(Collectors.toSet());
  }

  /** Returns the p-value of a binomial count. */
  static double binomial(long successes, long trials, double p) {
    return Statistics.normal(
        (double) successes, (double) trials * p, Math.sqrt((double) trials * p * (1 - p)));
  }

  /** Returns the p-value of a Poisson count. */
  static double poisson(long count, double mean) {
    return Statistics.normal((double) count, mean, Math.sqrt(mean));
  }

  static void assertRefused(EdgeModel model, String reason) {
    assertThatThrownBy(() -> network(model, 3, labels(12, 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  static void assertRefused(String type, Map<String, ?> settings, String reason) {
    assertThatThrownBy(
            () ->
                network(
                    Installed.CATALOG.create(EdgeModel.class, type, settings), 3, labels(12, 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  static final class Installed {
    static final Catalog CATALOG = Catalog.discover();

    private Installed() {}
  }
}
