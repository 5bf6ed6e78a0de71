package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.experiment.Design;
import org.mesoplex.detection.experiment.Experiments;
import org.mesoplex.formats.settings.SettingText;

class ExperimentCommandTest {
  static final String SMALL =
      """
      model: temporal
      set: {nodes: 40, aspects.time.size: 4, edges.degrees.max: 10}
      sweep:
        edges.mu: [0.2, 0.6]
      detectors:
        - {type: genlouvain-rand, sweep: {omega: [0.5, 2]}}
      partitions: 2
      show: mean_nmi
      """;

  @TempDir Path folder;
  private Path file;
  private Path out;

  @BeforeEach
  void writeExperiment() throws IOException {
    file = Files.writeString(folder.resolve("study.yaml"), SMALL);
    out = folder.resolve("study");
  }

  private static List<Map<String, String>> rows(Path study) throws IOException {
    List<String[]> lines =
        Files.readAllLines(study.resolve("results.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, header.length - 1)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
        .toList();
  }

  @Test
  void aStudyWithoutAnyResultFails() {
    Cli failed =
        Cli.run(
            "experiment", file, "--set", "detectors=[{type: leiden, gamma: [1, 2]}]", "--out", out);
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err()).contains("error: all 4 runs failed", "'sweep'");
    assertThat(out.resolve("failures.csv")).isNotEmptyFile();
  }

  @Test
  void aStudysFolderRepeatsIt() throws IOException {
    Cli.ok("experiment", file, "--out", out);
    Cli.ok("experiment", out, "--out", folder.resolve("again"));
    assertThat(rows(folder.resolve("again"))).isEqualTo(rows(out));
  }

  @Test
  void writesTablesFiguresAndReportAndKeepsItsChosenSeed() throws IOException {
    Cli first = Cli.ok("experiment", file, "--out", out);
    Map<String, String> files = Cli.files(out);

    assertThat(first.out()).startsWith("rank").contains("genlouvain-rand", "too few");
    assertThat(files)
        .containsKeys(
            "results.csv",
            "summary.csv",
            "report.html",
            "curves-mean_nmi.png",
            "compare-mean_nmi.svg",
            "time.png");
    Files.writeString(file, "# A comment is no change.\n" + SMALL);
    assertThat(Cli.ok("experiment", file, "--out", out).err())
        .contains("8 are saved already")
        .doesNotContain("Chose");
    assertThat(Cli.files(out)).isEqualTo(files);

    Cli.ok("plot", out, "--out", folder.resolve("again.html"));
    assertThat(folder.resolve("again.html")).hasSameBinaryContentAs(out.resolve("report.html"));
    Cli.ok("experiment", out.resolve("experiment.json"), "--out", folder.resolve("repeated"));
    assertThat(rows(folder.resolve("repeated"))).isEqualTo(rows(out));

    Files.writeString(file, SMALL.replace("0.6", "0.7"));
    assertThat(Cli.refused("experiment", file, "--out", out)).contains("has changed", "model");
    assertThat(Cli.ok("experiment", file, "--out", out, "--reuse").err())
        .contains("4 are saved already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"presence=1", "presence=0.7"})
  void everyRowCanBeReplayedAlone(String presence) throws IOException {
    Cli.ok(
        "experiment",
        file,
        "--out",
        out,
        "--seed",
        5,
        "--set",
        presence,
        "--set",
        "edges.mu=0.6",
        "--set",
        "partitions=1",
        "--set",
        "detectors=[genlouvain, genlouvain-rand, leiden, infomap, per-layer, aggregate, infer,"
            + " auto]");

    for (Map<String, String> row : rows(out)) {
      Path network = folder.resolve(row.get("detector"));
      Path found = folder.resolve(row.get("detector") + ".csv");
      Cli.ok(
          "generate",
          out.resolve("model.json"),
          "--set",
          "nodes=40",
          "--set",
          "aspects.time.size=4",
          "--set",
          "edges.degrees.max=10",
          "--set",
          presence,
          "--set",
          "edges.mu=" + row.get("edges.mu"),
          "--partition-seed",
          row.get("partition_seed"),
          "--edge-seed",
          row.get("edge_seed"),
          "--out",
          network);
      Cli.ok(
          "detect",
          network,
          "--method",
          row.get("detector"),
          "--seed",
          row.get("detector_seed"),
          "--out",
          found);
      Setting scores =
          SettingText.parse(Cli.ok("score", network, found, "--json").out(), Origin.of("score"));

      for (String key : List.of("mean_nmi", "multilayer_nmi", "mean_ari")) {
        assertThat(scores.entries().get(key).number())
            .as(row.get("detector"))
            .isCloseTo(Double.parseDouble(row.get(key)), within(1e-12));
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aKilledStudyResumesAndEndsWithTheSameTable() throws Exception {
    // The third run of this detector waits for as long as the gate is there.
    Path gate = Files.createFile(folder.resolve("gate"));
    Files.writeString(
        folder.resolve("slow.sh"),
        """
        echo >> calls
        if [ "$(wc -l < calls)" -eq 3 ]; then touch waiting; while [ -e gate ]; do sleep 0.1; done; fi
        cp "$1" "$2"
        """);
    List<String> command =
        List.of(
            "experiment",
            file.toString(),
            "--seed",
            "1",
            "--allow-commands",
            "--threads",
            "1",
            "--out");
    Files.writeString(
        file,
        SMALL.replace(
            "detectors:",
            "detectors:\n  - {type: command, run: [sh, slow.sh, '{states}', '{output}']}"));
    List<String> java =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    java.addAll(command);
    java.add(out.toString());
    Process process =
        new ProcessBuilder(java)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (!Files.exists(folder.resolve("waiting"))) {
        assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
            .as(Files.readString(folder.resolve("log")))
            .isFalse();
      }
      assertThat(Cli.refused(with(command, out))).contains("Another run");
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(gate);
    }

    assertThat(out.resolve("results.csv")).doesNotExist();
    assertThat(Cli.refused("plot", out, "--out", folder.resolve("early.html")))
        .contains("no finished study");
    assertThat(Cli.ok(with(command, out)).err()).contains("12 runs, of which 6 are saved already");
    Cli.ok(with(command, folder.resolve("undisturbed")));
    assertThat(rows(out))
        .isEqualTo(rows(folder.resolve("undisturbed")))
        .allMatch(row -> row.get("status").equals("ok"));

    Files.writeString(folder.resolve("slow.sh"), "# Improved.\n", StandardOpenOption.APPEND);
    assertThat(Cli.refused(with(command, out))).contains("has changed", "detectors");
  }

  private static Object[] with(List<String> command, Path last) {
    return Stream.concat(command.stream(), Stream.of(last)).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: command, run: [touch, ran]}",
        "{type: per-layer, method: {type: command, run: [touch, ran]}}",
        "{type: per-layer, sweep: {method: [leiden, {type: command, run: [touch, ran]}]}}"
      })
  void programsNeedConsent(String detector) throws IOException {
    Files.writeString(file, "{model: temporal, seed: 1, detectors: [" + detector + "]}");

    assertThat(Cli.refused("experiment", file, "--out", out)).contains("--allow-commands");
    assertThat(folder.resolve("ran")).doesNotExist();
    assertThat(out).doesNotExist();
  }

  @Test
  void theLeidenalgExampleRunsInAStudy() throws Exception {
    Path python = Path.of("/usr/bin/python3");
    assumeTrue(
        Files.isExecutable(python)
            && new ProcessBuilder(python.toString(), "-c", "import leidenalg").start().waitFor()
                == 0);

    Cli.ok(
        "experiment",
        "../examples/experiments/leidenalg.yaml",
        "--allow-commands",
        "--out",
        out,
        "--set",
        "edges.mu=0.2",
        "--set",
        "partitions=1",
        "--set",
        "aspects.time.size=3",
        "--set",
        "null-model.theta=20");

    assertThat(rows(out).get(0))
        .containsEntry("detector", "leidenalg")
        .containsEntry("status", "ok");
    assertThat(Double.parseDouble(rows(out).get(0).get("mean_nmi"))).isGreaterThan(0.5);
  }

  @Test
  void estimatesWithoutFinishing() {
    assertThat(Cli.ok("experiment", file, "--out", out, "--estimate").out())
        .contains("will take about");
    assertThat(out.resolve("results.csv")).doesNotExist();
    assertThat(Cli.refused("experiment", file, "--out", out, "--full"))
        .contains("'full' is missing");
  }

  @Test
  void presetsAndExamplesLoad() throws IOException {
    Experiments experiments = Experiments.discover();
    for (String name :
        List.of("multiplex", "block-multiplex", "temporal", "change-points", "multi-aspect")) {
      Design full =
          experiments.create(Experiments.inFull(experiments.find(name)), List.of(), null).design();
      assertThat(full.runs()).isEqualTo(10);
      assertThat(experiments.load(name).size()).isLessThan(full.size());
    }
    assertThatCode(experiments.load("quick")::requireNoPrograms).doesNotThrowAnyException();
    try (Stream<Path> files = Files.list(Path.of("../examples/experiments/paper"))) {
      assertThat(files).isNotEmpty().allMatch(each -> experiments.load(each.toString()).size() > 0);
    }
  }
}
