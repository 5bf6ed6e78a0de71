package org.mesoplex.detection.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.formats.model.Models;

/** Where the oracle claims to be a ceiling. */
class PlantedOracleTest {
  static final String DCSBM =
      "{type: dcsbm, mu: 0.3, degrees: {type: power-law, exponent: 2, min: 3, max: 10}}";
  static final String SBM = "{type: sbm, p-in: 0.3, p-out: 0.02}";
  static final String WEIGHTED =
      "{type: weighted, base: "
          + SBM
          + ", inside: {type: exponential, mean: 5}, between: {type: exponential, mean: 1}}";
  static final String LASTING = "{type: persistent, keep: 0.9, base: " + SBM + "}";

  private static final Models MODELS = Models.discover();

  static Model model(String edges) {
    return MODELS.load("temporal", "nodes=80", "aspects.time.size=3", "edges=" + edges);
  }

  private static Generation prepare(Model model) {
    return new Generator().prepare(model, Seeds.of(1));
  }

  private static Optional<String> whyNoCeiling(GroundTruth truth) {
    return new PlantedOracle().whyNoCeiling(truth);
  }

  private static List<String> notes(Generation generation) {
    return new PlantedOracle()
        .given(generation.truth())
        .detect(generation.toSample().network(), DetectionContext.of(1))
        .notes();
  }

  @ParameterizedTest
  @ValueSource(strings = {DCSBM, SBM})
  void isACeilingWhereItKnowsTheLaw(String edges) {
    Generation generation = prepare(model(edges));
    assertThat(whyNoCeiling(generation.truth())).isEmpty();
    assertThat(notes(generation)).noneMatch(note -> note.contains("no ceiling"));
  }

  @Test
  void isNoneWhereWeightsCarrySignal() {
    Generation generation = prepare(model(WEIGHTED));
    assertThat(whyNoCeiling(generation.truth()).orElseThrow()).contains("'weighted'");
    assertThat(notes(generation)).anyMatch(note -> note.contains("no ceiling"));
  }

  @Test
  void isStillOneWhereWeightsAreNoise() {
    assertThat(whyNoCeiling(prepare(model(WEIGHTED.replace("mean: 5", "mean: 1"))).truth()))
        .isEmpty();
  }

  @Test
  void isNoneWhereEdgesLast() {
    assertThat(whyNoCeiling(prepare(model(LASTING)).truth()).orElseThrow())
        .contains("'persistent'");
  }

  @Test
  void isNoneForANullDistributionThatDependsOnTheNode() {
    GroundTruth truth = prepare(model(DCSBM)).truth();
    LabelDistribution byParity = (node, bits) -> 2 * (node % 2) + (int) (bits & 1);
    List<LabelDistribution> nulls = List.of(truth.nulls().get(0), truth.nulls().get(1), byParity);
    assertThat(
            whyNoCeiling(
                    new GroundTruth(truth.planted(), truth.dependencies(), nulls, truth.edges()))
                .orElseThrow())
        .contains("depends on the node");
  }

  @Test
  void isNoneForAGivenPartition() {
    Model drawn = model(DCSBM);
    Model given = Model.planting(prepare(drawn).partition(), drawn.edges());
    assertThat(whyNoCeiling(prepare(given).truth()).orElseThrow()).contains("partition was given");
  }
}
