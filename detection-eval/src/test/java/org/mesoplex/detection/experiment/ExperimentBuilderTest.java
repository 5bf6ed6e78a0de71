package org.mesoplex.detection.experiment;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.detection.experiment.Fixtures.EXPERIMENTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Oracle;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.experiment.Study.Earlier;
import org.mesoplex.formats.model.Models;

class ExperimentBuilderTest {
  private static final Model MODEL = model("nodes=30");
  private static final Detector CLASSIC = plugin("genlouvain");

  @TempDir private Path folder;

  private static Model model(String assignment) {
    return Models.discover()
        .load("temporal", "nodes=30", "aspects.time.size=4", "edges.degrees.max=8", assignment);
  }

  /** Returns the model in a form that no settings describe. */
  private static Model opaque(Model model) {
    EdgeModel edges = model.edges()::prepare;
    return model.withEdges(edges);
  }

  private static Detector plugin(String name) {
    return Catalog.discover().create(Detector.class, name, Map.of());
  }

  private static Detector stripes(int count) {
    return (network, context) -> Detection.of(network.stateNodes(), (node, layer) -> node % count);
  }

  private static ExperimentBuilder builder() {
    return EXPERIMENTS.builder(7).model(MODEL).set("partitions=2");
  }

  /** Finishes the study, and returns how many of its runs were saved already. */
  private int kept(ExperimentBuilder builder, Earlier earlier) throws IOException {
    Experiment experiment = builder.build();
    try (Study study = Study.open(experiment, folder, earlier)) {
      int kept = study.done();
      Results results = study.run(new Workers(2), Progress.NONE);
      study.commit();
      assertThat(results.outcomes()).allMatch(Outcome::isOk);
      assertThat(Fixtures.table(results)).isEqualTo(Fixtures.table(Fixtures.run(experiment)));
      return kept;
    }
  }

  @Test
  void installedPluginsGiveTheStudyOfAFile() throws IOException {
    Experiment file = Fixtures.small();
    try (Study study = Study.open(file, folder, Earlier.RESUME)) {
      study.run(new Workers(2), Progress.NONE);
    }
    ExperimentBuilder builder =
        EXPERIMENTS
            .builder(7)
            .model(Recipe.of(MODEL).sweep("edges.mu", List.of(0.1, 0.6)))
            .detector(
                "genlouvain-rand",
                Recipe.of(plugin("genlouvain-rand")).sweep("omega", List.of(0, 1)))
            .detector("classic", CLASSIC)
            .set("partitions=3", "networks=2", "runs=2", "scores=[nmi, vi]");
    assertThat(kept(builder, Earlier.RESUME)).isEqualTo(file.size());
    assertThat(Fixtures.table(Fixtures.run(EXPERIMENTS.parse(builder.build().text()))))
        .isEqualTo(Fixtures.table(Fixtures.run(file)));
  }

  @Test
  void functionsGetTheValuesAndSeedsOfAFile() {
    Recipe<Model> models =
        Recipe.from(values -> model("edges.mu=" + requireNonNull(values.get("edges.mu")).text()));
    Catalog catalog = Catalog.discover();
    Recipe<Detector> detectors =
        Recipe.from(
            values -> {
              Detector inner =
                  catalog.create(
                      Detector.class,
                      "genlouvain-rand",
                      Map.of("omega", requireNonNull(values.get("omega")).number()));
              return inner::detect;
            });
    Experiment built =
        EXPERIMENTS
            .builder(7)
            .model(models.sweep("edges.mu", List.of(0.1, 0.6)))
            .detector("genlouvain-rand", detectors.sweep("omega", List.of(0, 1)))
            .detector("classic", CLASSIC::detect)
            .set("partitions=3", "networks=2", "runs=2", "scores=[nmi, vi]")
            .build();
    assertThat(Fixtures.table(Fixtures.run(built)))
        .isEqualTo(Fixtures.table(Fixtures.run(Fixtures.small())));
  }

  @Test
  void aFunctionMakesADetectorForEachRun() {
    Set<Detector> used = ConcurrentHashMap.newKeySet();
    class Stateful implements Detector {
      @Override
      public Detection detect(Network network, DetectionContext context) {
        used.add(this);
        return stripes(2).detect(network, context);
      }
    }
    Fixtures.run(
        builder().detector("mine", Recipe.from(values -> new Stateful())).set("runs=3").build());
    assertThat(used).hasSize(6);
  }

  @Test
  void anObjectWithoutAVersionNeverKeepsARun() throws IOException {
    ExperimentBuilder builder = builder().detector("classic", CLASSIC).detector("mine", stripes(2));
    assertThat(kept(builder, Earlier.RESUME)).isZero();
    assertThatThrownBy(() -> kept(builder, Earlier.RESUME))
        .hasMessageContainingAll("made its runs: 'mine'.", "version");
    assertThat(kept(builder, Earlier.REUSE)).isEqualTo(2);
    assertThat(kept(builder.model(opaque(MODEL)), Earlier.REUSE)).isZero();
    assertThat(kept(builder, Earlier.REUSE)).isZero();
  }

  @Plugin(name = "genlouvain", description = "Takes the name of an installed plugin.")
  private record Namesake() implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      return stripes(2).detect(network, context);
    }
  }

  private record Bare() implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      return stripes(3).detect(network, context);
    }
  }

  @Test
  void aRecordThatIsNotInstalledIsNotKnownByItsSettings() throws IOException {
    for (Detector detector :
        List.of(CLASSIC, new Namesake(), new Namesake(), new Bare(), new Bare())) {
      assertThat(kept(builder().detector("mine", detector), Earlier.REUSE)).isZero();
    }
  }

  private static Recipe<Detector> swept(String version, Integer... counts) {
    return Recipe.<Detector>from(values -> stripes(requireNonNull(values.get("count")).integer()))
        .sweep("count", List.of(counts))
        .version(version);
  }

  @Test
  void aVersionKeepsTheRunsOfItsNameAndValues() throws IOException {
    assertThat(kept(builder().detector("a", swept("1", 2, 3)), Earlier.RESUME)).isZero();
    assertThat(kept(builder().detector("a", swept("1", 2, 3)), Earlier.RESUME)).isEqualTo(4);
    assertThat(kept(builder().detector("a", swept("1", 3, 4)), Earlier.REUSE)).isEqualTo(2);
    assertThat(kept(builder().detector("b", swept("1", 3, 4)), Earlier.REUSE)).isZero();
    assertThatThrownBy(() -> kept(builder().detector("b", swept("2", 3, 4)), Earlier.RESUME))
        .hasMessageContaining("in: detectors");
    assertThat(kept(builder().detector("b", swept("2", 3, 4)), Earlier.REUSE)).isZero();
  }

  @Test
  void aVersionedModelStillShowsItsSize() throws IOException {
    ExperimentBuilder builder = builder().detector("classic", CLASSIC);
    assertThat(kept(builder.model(Recipe.of(opaque(MODEL)).version("1")), Earlier.RESUME)).isZero();
    assertThat(kept(builder.model(Recipe.of(opaque(MODEL)).version("1")), Earlier.RESUME))
        .isEqualTo(2);
    assertThat(
            kept(builder.model(Recipe.of(opaque(model("nodes=40"))).version("1")), Earlier.REUSE))
        .isZero();
  }

  @Test
  void valuesThatCannotReachAnObjectAreRefused() {
    Map<String, ExperimentBuilder> builders =
        Map.of(
            "'count'", builder().detector("a", Recipe.of(stripes(2)).sweep("count", List.of(2, 3))),
            "'count=3'", builder().detector("a", stripes(2)).set("detectors.a.count=3"),
            "'other'", builder().detector("a", swept("1", 2)).set("detectors.a.sweep.other=[1,2]"),
            "'nodes=50'", builder().model(opaque(MODEL)).detector("a", CLASSIC).set("nodes=50"),
            "'edges.mu'",
                builder()
                    .model(opaque(MODEL))
                    .detector("a", CLASSIC)
                    .set("sweep.edges.mu=[0.1,0.2]"));
    builders.forEach(
        (key, builder) ->
            assertThatThrownBy(builder::build).hasMessageContaining(key + " cannot reach"));
  }

  @Test
  void resultsAreReadBackButNotRepeatedFromTheirText() throws IOException {
    Oracle peeks = truth -> (network, context) -> Detection.of(truth.planted());
    ExperimentBuilder builder =
        builder()
            .detector("peeks", peeks)
            .detector("mine", stripes(2))
            .set("detectors.mine.timeout=600");
    kept(builder, Earlier.RESUME);
    Results read = EXPERIMENTS.results(folder);
    assertThat(Fixtures.table(read)).isEqualTo(Fixtures.table(Fixtures.run(builder.build())));
    assertThat(read.design().entrants())
        .extracting(Entrant::isCeiling)
        .containsExactly(true, false);
    assertThatThrownBy(() -> EXPERIMENTS.load(folder.toString()))
        .hasMessageContaining("'peeks' was an object of a program");
  }

  @Test
  void anOracleCannotHideAmongASweepsValues() {
    Recipe<Detector> mixed =
        Recipe.from(
            values -> requireNonNull(values.get("peek")).flag() ? new Fixtures.Peeks() : CLASSIC);
    assertThatThrownBy(builder().detector("a", mixed.sweep("peek", List.of(false, true)))::build)
        .hasMessageContaining("oracle for only some");
  }
}
