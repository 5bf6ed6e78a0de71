package org.mesoplex.detection.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.model.Models;

class ConvergenceTest {
  private static final Models MODELS = Models.discover();

  private static Convergence of(int horizon, String... assignments) {
    return Convergence.of(
        MODELS.load("multiplex", assignments), horizon, 12, 1, new Workers(2), Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"multiplex", "multi-aspect", "temporal"})
  void aChainRunsFromItsInitialLabelsToTheModelsPartition(String preset) {
    Model model = MODELS.load(preset, "nodes=40", "updates=7", "edges=none", "presence=0.8");
    List<Partition> states = new Generator().trace(model, 3, List.of(0, 2, 7));

    assertThat(states.get(0))
        .isEqualTo(new Generator().generate(model.withUpdates(new Updates(0)), 3).partition());
    assertThat(states.get(2))
        .isEqualTo(new Generator().generate(model, 3).partition())
        .isNotEqualTo(states.get(0));
  }

  /**
   * With p = 1, the labels that a node holds can only die out. States of separate chains would
   * break that.
   */
  @Test
  void statesComeFromOneChain() {
    Model model = MODELS.load("multiplex", "nodes=50", "dependencies.p=1");
    List<Partition> states = new Generator().trace(model, 3, List.of(3, 4));

    for (int node = 0; node < 50; node++) {
      assertThat(labelsOf(states.get(0), node)).containsAll(labelsOf(states.get(1), node));
    }
  }

  private static List<Integer> labelsOf(Partition partition, int node) {
    return partition.labels().stream().map(layer -> layer.get(node)).toList();
  }

  /** Two copies of a node meet at the rate 2/(l - 1), so 99% have after 2.3 (l - 1) updates. */
  @Test
  void consensusIsFoundWhenTheoryExpectsIt() {
    Convergence convergence = of(200, "nodes=150", "dependencies.p=1");

    assertThat(convergence.flatFrom()).isBetween(30, 70);
    assertThat(convergence.recommendedUpdates()).hasValue(2 * convergence.flatFrom());
  }

  @Test
  void aChainThatStillDriftsGetsNoRecommendation() {
    assertThat(
            of(20, "nodes=100", "dependencies.p=1", "aspects.layer.size=60").recommendedUpdates())
        .isEmpty();
  }

  @Test
  void independentLayersAreConvergedFromTheStart() {
    assertThat(of(40, "nodes=100", "dependencies.p=0").curves())
        .filteredOn(curve -> curve.measure() != Convergence.Measure.CHAINS_NMI)
        .allMatch(curve -> curve.flatFrom() <= 1);
  }

  /** Without copying, a label stays only while its layer is not updated: e^-1 after one update. */
  @Test
  void twoChainsShareTheirStartAndThenForgetIt() {
    Model model =
        MODELS.load("multiplex", "nodes=200", "aspects.layer.size=400", "dependencies.p=0");
    List<Partition> one = new Generator().trace(model, 3, List.of(0, 1));
    List<Partition> other = new Generator().trace(model, 3, List.of(0, 1), 1);

    assertThat(other.get(0)).isEqualTo(one.get(0));
    // Both have left e^-2 of the layers as they were, give or take four standard errors.
    assertThat(
            IntStream.range(0, 400)
                .filter(layer -> one.get(1).layer(layer).equals(other.get(1).layer(layer)))
                .count())
        .isBetween(27L, 82L);
    Convergence.Curve across =
        of(40, "nodes=100", "dependencies.p=0.5").curves().stream()
            .filter(curve -> curve.measure() == Convergence.Measure.CHAINS_NMI)
            .findFirst()
            .orElseThrow();
    assertThat(across.means().get(0)).isEqualTo(1);
    assertThat(across.flatFrom()).isBetween(2, 10);
  }
}
