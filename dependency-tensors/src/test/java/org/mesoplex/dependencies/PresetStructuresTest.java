package org.mesoplex.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/** The entries of the presets' tensors, by target and source layer. */
class PresetStructuresTest {
  private static double[][] matrix(DependencyStructure structure, Aspect... aspects) {
    return MarkovChain.dense(structure, 1, Layers.of(aspects));
  }

  @Test
  void temporalUsesPChangeAtChangePoints() {
    Temporal temporal = new Temporal(List.of(0.75), List.of(2), 0.25);
    assertThat(matrix(temporal, Aspect.ordered("time", 4)))
        .isDeepEqualTo(
            new double[][] {{0, 0, 0, 0}, {0.75, 0, 0, 0}, {0, 0.25, 0, 0}, {0, 0, 0.75, 0}});
    assertThat(
            IntStream.range(0, 4)
                .map(temporal.tensor(1, Layers.of(Aspect.ordered("time", 4)))::group))
        .containsExactly(0, 0, 1, 1);
  }

  @Test
  void multiplexSplitsPOverTheOthers() {
    assertThat(matrix(new Multiplex(0.5), Aspect.unordered("layer", 3)))
        .isDeepEqualTo(new double[][] {{0, 0.25, 0.25}, {0.25, 0, 0.25}, {0.25, 0.25, 0}});
  }

  @Test
  void blocksSplitPWithinAndPBetweenOutside() {
    double[][] matrix =
        matrix(new BlockMultiplex(0.5, 0.375, null, List.of(3, 2)), Aspect.unordered("layer", 5));
    assertThat(matrix[1]).containsExactly(0.25, 0, 0.25, 0.1875, 0.1875);
    assertThat(matrix[4]).containsExactly(0.125, 0.125, 0.125, 0.5, 0);
  }

  @Test
  void multiAspectGivesTheFirstTimesShareToTheNull() {
    double[][] matrix =
        matrix(
            new MultiAspect(0.5, Map.of("time", 0.25)),
            Aspect.ordered("time", 2),
            Aspect.unordered("layer", 3));
    assertThat(matrix[0]).containsExactly(0, 0.1875, 0.1875, 0, 0, 0);
    assertThat(matrix[4]).containsExactly(0, 0.125, 0, 0.1875, 0, 0.1875);
  }
}
