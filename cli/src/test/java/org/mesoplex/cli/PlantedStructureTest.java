package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.score.CommunityHistory;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.settings.SettingText;

/** Covers, levels, events and features, from the model file to the score. */
class PlantedStructureTest {
  private static final String ALL =
      """
      nodes: 120
      aspects: [{name: time, size: 4, ordered: true}, {name: kind, size: 2, ordered: false}]
      dependencies: {type: multi-aspect, p: 0.9, weights: {time: 0.6}}
      null-model: {type: uniform, sets: 4}
      presence: {type: lifetimes, arrive: 0.4, leave: 0.1}
      events: [{type: merge, time: 1, labels: [0, 1]}, {type: split, time: 3, label: 2}]
      overlap: {share: 0.3}
      levels: [2]
      features: {type: gaussian, dimensions: 2}
      edges: {type: dcsbm, mu: 0.2, degrees: {type: power-law, exponent: 2, min: 2, max: 8}}
      """;

  @TempDir Path folder;

  private Path generate(String name, Object... more) throws IOException {
    Path model = Files.writeString(folder.resolve("all.yaml"), ALL);
    Cli.ok(
        Stream.concat(
                Stream.of("generate", model, "--seed=1", "--out", folder.resolve(name)),
                Stream.of(more))
            .toArray());
    return folder.resolve(name);
  }

  @Test
  void aRunHasATableForEach() throws IOException {
    Map<String, String> files = Cli.files(generate("run", "--degrees"));

    assertThat(files.get("partition.csv")).startsWith("node,time,kind,community,level_1\n");
    assertThat(files.get("memberships.csv")).startsWith("node,time,kind,community\n");
    assertThat(files.get("memberships.csv").lines().count())
        .isGreaterThan(files.get("partition.csv").lines().count());
    assertThat(files.get("features.csv"))
        .startsWith("node,time,kind,f0,f1\n")
        .hasLineCount((int) files.get("partition.csv").lines().count());
    assertThat(files.get("events.csv"))
        .isEqualTo("time,event,from,to\n1,merge,0 1,0\n3,split,2,4\n");
    assertThat(files.get("degrees.csv")).startsWith("node,time,kind,degree\n");
  }

  @Test
  void threadsRepeatingAndExtendingGiveTheSameBytes() throws IOException {
    Path longer = generate("longer", "--degrees", "--threads=1", "--set=aspects.time.size=6");
    Path extended = generate("extended", "--degrees", "--threads=3");
    Cli.ok("extend", extended, "--layers=2");
    Cli.ok("generate", longer.resolve("manifest.json"), "--out", folder.resolve("again"));

    assertThat(Cli.files(extended))
        .isEqualTo(Cli.files(longer))
        .isEqualTo(Cli.files(folder.resolve("again")));
  }

  @Test
  void writtenDegreesCanBeGivenAgain() throws IOException {
    Path first = generate("first", "--degrees");
    Path second =
        generate(
            "second",
            "--degrees",
            "--edge-seed=5",
            "--set=edges.degrees={type: from-file, file: " + first.resolve("degrees.csv") + "}");

    assertThat(second.resolve("degrees.csv")).hasSameTextualContentAs(first.resolve("degrees.csv"));
  }

  @Test
  void aModelWithoutDegreesHasNoneToWrite() {
    assertThat(Cli.refused("generate", "correlation", "--degrees", "--out", folder.resolve("run")))
        .contains("no degrees", "--degrees");
  }

  @Test
  void aCoverIsScoredWithAllItsMemberships() throws IOException {
    Path run = generate("run", "--gzip");

    assertThat(
            Cli.ok("score", run, run.resolve("memberships.csv.gz"), "--json").number("mean_onmi"))
        .isCloseTo(1, within(1e-9));
    Cli first = Cli.ok("score", run, run.resolve("partition.csv.gz"), "--json");
    assertThat(first.number("mean_nmi")).isEqualTo(1);
    assertThat(first.number("mean_omega")).isBetween(0.3, 0.95);
    assertThat(first.out()).contains("\"found_level\": 1");
  }

  @Test
  void aColumnThatMayBeALayerIsNotTakenForOverlap() throws IOException {
    Path table =
        Files.writeString(folder.resolve("found.csv"), "community,node,sitting\n0,a,x\n1,a,y\n");

    assertThat(Cli.refused("score", table, table)).contains("second community");
  }

  @Test
  void theRuleFindsThePlantedEvents() {
    Sample sample =
        new Generator()
            .generate(
                new MesoplexModule().createInjector().getInstance(Models.class).load("events"), 1);

    assertThat(CommunityHistory.of(sample.partition()).events())
        .extracting(event -> event.time() + event.kind().name().toLowerCase(Locale.ROOT))
        .containsExactly("8merge", "16split", "24birth", "32death");
  }

  @Test
  void aCommandGetsTheFeaturesAndMayReturnACover() throws IOException {
    Path run = generate("run");
    Path script =
        Files.writeString(
            folder.resolve("mine.sh"),
            "cmp \"$1\" run/features.csv && cp run/memberships.csv \"$2\"\n");
    Path found = folder.resolve("found.csv");

    Cli.ok(
        "detect",
        run,
        "--method=command",
        "--set=run=[sh, " + script + ", '{features}', '{output}']",
        "--set=directory=" + folder,
        "--out",
        found);

    assertThat(found).hasSameTextualContentAs(run.resolve("memberships.csv"));
  }

  @Test
  void featuresOfAllLayersComeFromATable() throws IOException {
    Path edges =
        Files.writeString(folder.resolve("net.csv"), "source,target,layer\na,b,x\na,b,y\n");
    Path table = Files.writeString(folder.resolve("own.csv"), "Node;age\r\nb;2,5\r\na;-1\r\n");
    Network network =
        Formats.discover().withFeatures(Formats.discover().read(edges), Source.of(table));

    assertThat(network.features().get(network.nodes().indexOf("b"), 1, 0)).isEqualTo(2.5);
    Files.writeString(table, "node,age\nb,2\n");
    assertThat(
            Cli.refused("detect", edges, "--features", table, "--out", folder.resolve("found.csv")))
        .contains("'a' has no features");
  }

  @Test
  void aStudyScoresWhatItsModelPlants() throws IOException {
    Files.writeString(folder.resolve("all.yaml"), ALL);
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            "model: all.yaml\n"
                + "sweep: {overlap.share: [0.1, 0.3]}\n"
                + "detectors: [leiden, oracle]\n"
                + "partitions: 1\n"
                + "networks: 1\n"
                + "runs: 1\n");

    Cli.ok("experiment", study, "--out", folder.resolve("out"));
    Cli.ok("plot", folder.resolve("out"), "--out", folder.resolve("figures"));

    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("mean_onmi", "mean_omega", "change_point_f1,event_f1,level_nmi", "no-ceiling");
  }

  @Test
  void aTwinCopiesDirectionsTrianglesAndRecurrence() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("real.yaml"),
            """
            nodes: 200
            aspects: [{name: time, size: 3, ordered: true}]
            dependencies: {type: temporal, p: 1}
            null-model: {type: uniform, sets: 3}
            edges:
              type: weighted
              inside: {type: poisson, mean: 4}
              between: {type: constant, mean: 1}
              base:
                type: clustered
                transitivity: 0.25
                reciprocity: 0.5
                edge-overlap: 0.2
                base: {type: configuration, mu: 0.2, directed: true, degrees: {type: power-law, exponent: 2, min: 4, max: 12}}
            """);
    Cli.ok("generate", model, "--seed=1", "--out", folder.resolve("real"));
    Path fitted = folder.resolve("twin.yaml");

    Map<String, Setting> report =
        SettingText.parse(
                Cli.ok("fit", folder.resolve("real"), "--seed=1", "--json", "--out", fitted).out(),
                Origin.of("output"))
            .entries();
    // A key of the innermost model is found through its wrappers, and the twin can grow.
    Cli.ok(
        "generate",
        fitted,
        "--seed=2",
        "--set=edges.mu=0.3",
        "--set=nodes=300",
        "--out",
        folder.resolve("twin"));
    Cli described = Cli.ok("describe", folder.resolve("twin"), "--json");

    assertThat(report.get("missed").items())
        .extracting(Setting::text)
        .doesNotContain("transitivity", "edge_overlap", "reciprocity", "degrees", "weights");
    assertThat(report.get("twin").entries().get("reciprocity").number())
        .isCloseTo(0.5, within(0.02));
    assertThat(described.number("transitivity")).isCloseTo(0.25, within(0.02));
    assertThat(described.number("edge_overlap")).isCloseTo(0.2, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void degreesOfPairsOfLayersCanBeGivenAgain(boolean directed) {
    String model = "../examples/models/multilevel.yaml";
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Cli.ok(
        "generate",
        model,
        "--seed=1",
        "--degrees",
        "--out",
        first,
        "--set=edges.directed=" + directed);
    Cli.ok(
        "generate",
        model,
        "--seed=1",
        "--out",
        second,
        "--set=edges={type: m-dcsbm, mu: 0.2, directed: "
            + directed
            + ", pair-degrees: "
            + first.resolve("degrees.csv")
            + "}");

    assertThat(second.resolve("edges.csv")).hasSameTextualContentAs(first.resolve("edges.csv"));
  }
}
