package org.mesoplex.detection.infer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.graph.LayerOrder;
import org.mesoplex.detection.internal.infer.report.Notes;
import org.mesoplex.detection.modularity.Coupling;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.modularity.Resolution;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.Nmi;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.model.Models;

class InferenceTest {
  private static final Models MODELS = Models.discover();

  private static Generation prepare(String preset, String... assignments) {
    return new Generator().prepare(MODELS.load(preset, assignments), Seeds.of(3));
  }

  private static Inference infer(Sample sample) {
    return Inference.of(sample.network(), DetectionContext.of(1));
  }

  private static double score(String key, Partition planted, Detection found) {
    return Comparison.overCommon(planted, found.partition(), List.of(new Nmi())).get(key);
  }

  /** Checks the score against the oracle's, and p and μ against the truth. */
  private static Inference recovered(Generation generation, double p, double mu) {
    Sample sample = generation.toSample();
    Inference inference = infer(sample);
    Detection oracle =
        new PlantedOracle()
            .given(generation.truth())
            .detect(sample.network(), DetectionContext.of(1));
    assertThat(oracle.notes().get(0)).contains("oracle");
    assertThat(score("mean_nmi", sample.partition(), inference.detection()))
        .isCloseTo(score("mean_nmi", sample.partition(), oracle), within(0.03))
        .isGreaterThan(0.7);
    Estimates learned = requireNonNull(inference.estimates());
    assertThat(learned.p()).isCloseTo(p, within(0.03));
    assertThat(learned.meanMu()).isCloseTo(mu, within(0.05));
    return inference;
  }

  private static AspectCopying firstAspect(Inference inference) {
    return requireNonNull(inference.estimates()).aspects().get(0);
  }

  @Test
  void findsChangePointsAndGivesEachStretchItsOwnLabels() {
    Generation generation =
        prepare("change-points", "aspects.time.size=30", "dependencies.change-points=[9, 22]");
    Inference inference = recovered(generation, 0.95, 0.4);
    assertThat(firstAspect(inference).changePoints()).containsExactly(9, 22);
    assertThat(firstAspect(inference).pAcross()).isZero();
    assertThat(score("multilayer_nmi", generation.partition(), inference.detection()))
        .isGreaterThan(0.9);
    assertThat(inference.detection().notes())
        .anyMatch(note -> note.contains("Change points") && note.contains("9, 22"));
  }

  @Test
  void findsBlocks() {
    Generation generation =
        prepare(
            "block-multiplex",
            "nodes=300",
            "aspects.layer.size=9",
            "null-model.sets=4",
            "edges.degrees.max=40",
            "edges.mu=0.3");
    assertThat(firstAspect(recovered(generation, 0.95, 0.3)).blocks())
        .containsExactly(List.of(0, 1, 2), List.of(3, 4, 5), List.of(6, 7, 8));
  }

  @Test
  void learnsEachAspectsShare() {
    Inference inference =
        recovered(
            prepare(
                "multi-aspect",
                "aspects.layer.size=4",
                "dependencies.weights.time=0.7",
                "edges.mu=0.3"),
            0.95,
            0.3);
    assertThat(firstAspect(inference).p()).isCloseTo(0.7 * 0.95, within(0.04));
  }

  @Test
  void absentStateNodesDoNotLowerP() {
    recovered(
        prepare(
            "temporal",
            "aspects.time.size=30",
            "presence=0.8",
            "dependencies.p=0.85",
            "edges.mu=0.3"),
        0.85,
        0.3);
  }

  @Test
  void takesAnUnorderedAspectTooLongForPairs() {
    recovered(
        prepare(
            "multiplex",
            "nodes=60",
            "aspects.layer.size=80",
            "null-model.sets=3",
            "edges.degrees.max=15",
            "dependencies.p=0.99",
            "edges.mu=0.3"),
        0.99,
        0.3);
  }

  @Test
  void learnsMuPerLayerAndPPerStep() {
    Sample sample =
        prepare(
                "temporal",
                "nodes=400",
                "aspects.time.size=4",
                "dependencies.p=[0.95, 0.6, 0.95]",
                "edges.mu=[0.1, 0.1, 0.4, 0.1]")
            .toSample();
    Estimates learned = requireNonNull(infer(sample).estimates());
    assertThat(learned.mu().get(2) - learned.mu().get(0)).isCloseTo(0.3, within(0.06));
    assertThat(learned.aspects().get(0).perElement().get(2)).isCloseTo(0.6, within(0.08));
    assertThat(learned.aspects().get(0).changePoints()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"temporal", "multiplex"})
  void saysSoWhenThereIsNoStructure(String preset) {
    String layers = preset.equals("temporal") ? "aspects.time.size=20" : "aspects.layer.size=6";
    Inference inference =
        infer(
            prepare(preset, "nodes=200", layers, "edges.degrees.max=30", "edges.mu=1").toSample());
    assertThat(inference.estimates()).isNull();
    assertThat(inference.detection().notes()).contains(Notes.NO_STRUCTURE);
  }

  /** With 300 state nodes or more, 0.08 is 3.5 standard errors. */
  @Test
  void confidenceIsCalibrated() {
    Sample sample =
        prepare(
                "temporal",
                "nodes=300",
                "aspects.time.size=35",
                "dependencies.p=0.85",
                "edges.mu=0.6")
            .toSample();
    Detection found = infer(sample).detection();
    Confidence confidence = requireNonNull(found.confidence());
    Map<Integer, int[]> origins = new HashMap<>();
    LayerOrder states = LayerOrder.all(sample.network().stateNodes());
    states.forEach(
        (state, node, layer) ->
            origins
                .computeIfAbsent(found.partition().label(node, layer), label -> new int[5])[
                sample.partition().label(node, layer)]++);
    SummaryStatistics right = new SummaryStatistics();
    states.forEach(
        (state, node, layer) -> {
          if (Math.abs(confidence.of(node, layer) - 0.8) < 0.05) {
            int[] counts = requireNonNull(origins.get(found.partition().label(node, layer)));
            right.addValue(
                counts[sample.partition().label(node, layer)]
                        == Arrays.stream(counts).max().orElseThrow()
                    ? 1
                    : 0);
          }
        });
    assertThat(right.getN()).isGreaterThan(300);
    assertThat(right.getMean()).isCloseTo(0.8, within(0.08));
  }

  @Test
  void theOracleRunsOnlyWithTheTruthOfItsNetwork() {
    Generation generation = prepare("temporal", "aspects.time.size=3");
    Network other = prepare("temporal", "aspects.time.size=2").toSample().network();
    assertThatThrownBy(() -> new PlantedOracle().detect(other, DetectionContext.of(1)))
        .hasMessageContaining("only in an experiment");
    assertThatThrownBy(
            () ->
                new PlantedOracle().given(generation.truth()).detect(other, DetectionContext.of(1)))
        .hasMessageContaining("another network");
    Sample sample = generation.toSample();
    Detection found =
        new PlantedOracle()
            .given(new GroundTruth(sample.partition()))
            .detect(sample.network(), DetectionContext.of(1));
    assertThat(score("mean_nmi", sample.partition(), found)).isGreaterThan(0.7);
  }

  /** Every pair is linked, so the communities lie in the weights alone. */
  @Test
  void autoFollowsTheWeightsOfCompleteLayers() {
    Partition planted =
        prepare(
                "temporal",
                "nodes=40",
                "aspects.time.size=8",
                "null-model={type: uniform, sets: 3}")
            .partition();
    RandomStream random = Seed.of(1).stream();
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < 8; layer++) {
      EdgeList.Builder edges = EdgeList.builder(layer);
      for (int i = 0; i < 40; i++) {
        for (int j = 0; j < i; j++) {
          edges
              .add(j, i)
              .weight(
                  random.exponential()
                      * (planted.label(i, layer) == planted.label(j, layer) ? 3 : 1));
        }
      }
      lists.add(edges.build());
    }
    Detection found =
        new Auto().detect(new Network(planted.stateNodes(), lists), DetectionContext.of(1));
    assertThat(found.notes())
        .startsWith("auto chose infer.", "The likelihood is assortative with weights.");
    assertThat(score("mean_nmi", planted, found)).isGreaterThan(0.9);
  }

  @Test
  void selfTunedLeidenBeatsAPoorCouplingAndKeepsAGivenOne() {
    Sample sample =
        prepare(
                "multiplex",
                "nodes=200",
                "aspects.layer.size=10",
                "null-model.sets=4",
                "edges.degrees.max=30",
                "dependencies.p=0.85")
            .toSample();
    ToDoubleFunction<Leiden> nmi =
        leiden ->
            score(
                "mean_nmi",
                sample.partition(),
                leiden.detect(sample.network(), DetectionContext.of(1)));
    assertThat(nmi.applyAsDouble(new Leiden(Coupling.AUTO, Resolution.AUTO, 1)))
        .isGreaterThan(nmi.applyAsDouble(new Leiden(1, 1)) + 0.2)
        .isGreaterThan(nmi.applyAsDouble(new Leiden(0, 1)));
    assertThat(
            new Leiden(Coupling.AUTO.with("layer", 2), Resolution.AUTO, 1)
                .detect(sample.network(), DetectionContext.of(1))
                .figures())
        .containsKey("gamma")
        .doesNotContainKey("omega_layer");
  }

  @ParameterizedTest
  @CsvSource({
    "multiplex-p0.99-mu0.8, 0.769",
    "temporal-p0.95-mu0.5, 0.964",
    "multiaspect-p0.95-mu0.5, 0.675"
  })
  void reachesThePeersAndTheCeilingOnReferenceNetworks(String name, double bar) {
    Path folder = Path.of(System.getProperty("mesoplex.reference", ""), "reference", name);
    assumeTrue(Files.isDirectory(folder));
    Formats formats = Formats.discover();
    Network network = formats.read(folder.resolve("edges.csv.gz"));
    Partition planted =
        formats.readPartition(Source.of(folder.resolve("partition.csv.gz")), network);
    assertThat(score("mean_nmi", planted, new Auto().detect(network, DetectionContext.of(1))))
        .isGreaterThanOrEqualTo(bar);
  }
}
