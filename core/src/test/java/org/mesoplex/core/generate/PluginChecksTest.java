package org.mesoplex.core.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Aspect;

/** What the generator says when a plugin states or emits what cannot be. */
class PluginChecksTest {
  private static final List<Aspect> TIME = List.of(Aspect.ordered("time", 3));
  private static final DependencyStructure NONE = (nodes, layers) -> (layer, row) -> {};

  private static Throwable failure(
      DependencyStructure structure, NullDistribution nulls, EdgeModel edges) {
    return catchThrowable(
        () -> new Generator().generate(Model.of(4, TIME, structure, nulls, edges), 1));
  }

  private static Throwable failureOfLayerOne(Consumer<DependencyTensor.Row> entries) {
    DependencyTensor tensor =
        (layer, row) -> {
          if (layer == 1) {
            entries.accept(row);
          }
        };
    return failure((nodes, layers) -> tensor, RandomModels.MANY_LABELS, RandomModels.NO_EDGES);
  }

  private static Throwable failureOfEdges(EdgeSampler sampler) {
    return failure(NONE, RandomModels.MANY_LABELS, context -> sampler);
  }

  @Test
  void anInvalidTensorNamesTheLayerAndTheEntry() {
    assertThat(failureOfLayerOne(row -> row.copy(0, 1.25)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time=1", "1.25");
    assertThat(failureOfLayerOne(row -> row.copy(1, 0.5)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time=1", "0.5", "itself");
    assertThat(failureOfLayerOne(row -> row.copy(2, 0.5)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time=1", "time=2", "backwards");
    assertThat(
            failureOfLayerOne(
                row -> {
                  row.copy(0, 0.75);
                  row.copy(3, 2, 0, 0.75);
                }))
        .hasMessageContainingAll("node 3", "time=1", "1.5");
  }

  @Test
  void roundingErrorIsAllowed() {
    assertThat(failureOfLayerOne(row -> row.copy(0, 1 + 1e-12))).isNull();
  }

  @Test
  void anInvalidProbabilityOrIdIsBlamedOnThePlugin() {
    for (double probability : new double[] {-0.1, Double.NaN}) {
      assertThat(failureOfLayerOne(row -> row.copy(0, probability)))
          .isInstanceOf(PluginException.class)
          .hasMessageContainingAll("PluginChecksTest", "probability " + probability);
    }
    assertThat(failureOfLayerOne(row -> row.copy(9, 0.1)))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("layer 9");
    assertThat(failure(NONE, context -> layer -> (node, bits) -> -4, RandomModels.NO_EDGES))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("label -4");
    assertThat(failureOfEdges((layer, sink) -> sink.add(0, 4)))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("(0, 4)");
  }

  @Test
  void aFailureInOneLayerEndsTheRunWithItsOwnCause() {
    Throwable failure =
        failureOfEdges(
            (layer, sink) -> {
              if (layer == 1) {
                throw new IllegalStateException("boom");
              }
            });
    assertThat(failure).isInstanceOf(PluginException.class).hasMessageContaining("boom");
  }

  @Test
  void aModelTooLargeForTheHeapIsRefusedBeforeSampling() {
    Model model =
        Model.of(
            1_000_000_000,
            List.of(Aspect.unordered("layer", 500)),
            NONE,
            RandomModels.MANY_LABELS,
            RandomModels.NO_EDGES);
    assertThatThrownBy(() -> new Generator().prepare(model, Seeds.of(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("GB of heap", "-Xmx");
  }
}
