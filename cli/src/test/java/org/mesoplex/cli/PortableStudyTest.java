package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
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
import org.mesoplex.detection.internal.shared.StudyTables;
import org.mesoplex.formats.settings.SettingText;

/** A study of the user's own program, from its parameters to a co-author's copy. */
@DisabledOnOs(OS.WINDOWS)
class PortableStudyTest {
  private static final String STUDY =
      """
      model: temporal
      set: {nodes: 40, aspects.time.size: 3, edges.degrees.max: 10}
      detectors:
        - type: command
          name: mine
          run: [sh, ../code/mine.sh, "{states}", "{output}", "{shift}", "{planted.communities}"]
          params: {shift: 0}
          sweep: {shift: [0, 2]}
          files: [seconds.txt]
        - leiden
      partitions: 3
      seed: 1
      scores: [nmi]
      show: mean_nmi
      keep: partitions
      """;

  @TempDir Path folder;
  private Path file;
  private Path study;

  @BeforeEach
  void writeProject() throws IOException {
    write(
        "project/code/mine.sh",
        ". ../code/method.sh\nlabel \"$@\"\necho \"seconds $(cat seconds.txt)\"\necho >> calls\n");
    write(
        "project/code/method.sh",
        "label() { awk -F, -v OFS=, -v k=$(($3 + $4)) 'NR > 1 { $3 = $1 % k } 1' \"$1\" > \"$2\";"
            + " }\n");
    write("project/paper/seconds.txt", "12.5");
    file = write("project/paper/study.yaml", STUDY);
    study = folder.resolve("study");
  }

  private Path write(String name, String text) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  private static Object[] command(Path experiment, Path out, Object... more) {
    return Stream.concat(
            Stream.of("experiment", experiment, "--allow-commands", "--out", out), Stream.of(more))
        .toArray();
  }

  private static List<String> column(Path table, String name) throws IOException {
    try (Stream<List<String>> rows = StudyTables.rows(table)) {
      List<List<String>> all = rows.toList();
      return all.stream().skip(1).map(row -> row.get(all.get(0).indexOf(name))).toList();
    }
  }

  private static List<String> results(Path study, String name) throws IOException {
    return column(study.resolve("results.csv"), name);
  }

  private long calls() throws IOException {
    return Files.size(file.resolveSibling("calls"));
  }

  /** Moves the study and its originals away, and checks that it names neither place. */
  private Path handOver() throws IOException {
    Files.move(folder.resolve("project"), folder.resolve("gone"));
    Path moved = Files.move(study, folder.resolve("moved"));
    try (Stream<Path> files = Files.walk(moved)) {
      for (Path each : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(each, StandardCharsets.ISO_8859_1))
            .as(each.toString())
            .doesNotContain(folder.toString());
      }
    }
    return moved;
  }

  @Test
  void aProgramGetsItsParametersAndPlantedFactsAndReportsItsTime() throws IOException {
    Cli run = Cli.ok(command(file, study));

    int planted = Integer.parseInt(results(study, "planted_communities").get(0));
    assertThat(results(study, "shift")).startsWith("0", "2", "");
    assertThat(results(study, "found_communities")).startsWith("" + planted, "" + (planted + 2));
    assertThat(results(study, "seconds")).startsWith("12.5", "12.5");
    assertThat(run.out()).contains("mine is told the planted number of communities.", "held out");
    assertThat(study.resolve("report.html")).content().contains("mine is told the planted number");
    assertThat(study.resolve("compare-mean_nmi.svg")).content().contains("mine (best shift)");
  }

  @Test
  void aMovedStudyRepeatsResumesAndReplaysWithoutItsOriginals() throws Exception {
    Cli.ok(command(file, study));
    Path moved = handOver();

    Cli.ok(command(moved, folder.resolve("again")));
    assertThat(results(folder.resolve("again"), "mean_nmi")).isEqualTo(results(moved, "mean_nmi"));
    assertThat(folder.resolve("again/experiment.json"))
        .hasSameTextualContentAs(moved.resolve("experiment.json"));
    assertThat(Cli.ok(command(moved, moved)).err()).contains("9 are saved already");

    String script =
        Files.readString(moved.resolve("report.html"))
            .split("<pre>", -1)[2]
            .split("</pre>", 2)[0]
            .replace("&quot;", "\"");
    String launcher =
        "mesoplex() { '"
            + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' -XX:TieredStopAtLevel=1 -cp '"
            + System.getProperty("java.class.path")
            + "' "
            + Main.class.getName()
            + " \"$@\"; }\n";
    Process replay =
        new ProcessBuilder("sh", "-ec", launcher + script)
            .directory(moved.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(replay.getInputStream().readAllBytes(), UTF_8);
    assertThat(replay.waitFor()).as(printed).isZero();
    Setting scores =
        SettingText.parse(
            Cli.ok("score", moved.resolve("network"), moved.resolve("found-1.csv"), "--json").out(),
            Origin.of("score"));
    assertThat(scores.entries().get("mean_nmi").number())
        .isCloseTo(Double.parseDouble(results(moved, "mean_nmi").get(0)), within(1e-12));
  }

  @Test
  void tablesAndScriptsWithFullPathsTravelToo() throws IOException {
    List<Path> tables = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      Cli.ok(
          "generate",
          "temporal",
          "--set",
          "nodes=40",
          "--set",
          "aspects.time.size=3",
          "--set",
          "edges.degrees.max=10",
          "--seed",
          name.charAt(0) - 'a',
          "--out",
          folder.resolve("project/runs/" + name));
      tables.add(
          folder.resolve(name.equals("a") ? "project/runs/a" : "project/runs/b/partition.csv"));
    }
    write("project/tools/other.sh", "cp \"$1\" \"$2\"\n");
    Files.writeString(
        file,
        """
        model: temporal
        set: {nodes: 40, aspects.time.size: 3, edges.degrees.max: 10}
        sweep: {model.partition: %s}
        detectors: [{type: command, run: [sh, %s, "{states}", "{output}"]}, leiden]
        seed: 1
        show: mean_nmi
        """
            .formatted(tables, folder.resolve("project/tools/other.sh")));
    Cli.ok(command(file, study));
    Path moved = handOver();

    Cli.ok(command(moved, folder.resolve("again")));
    Cli.ok("plot", moved, "--out", folder.resolve("report.html"));

    assertThat(results(folder.resolve("again"), "mean_nmi"))
        .isEqualTo(results(moved, "mean_nmi"))
        .doesNotContain("");
    assertThat(folder.resolve("report.html")).hasSameBinaryContentAs(moved.resolve("report.html"));
    assertThat(Cli.ok(command(moved, moved)).err()).contains("4 are saved already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"project/code/method.sh", "project/paper/seconds.txt"})
  void anEditToWhatTheProgramReadsIsNoticed(String name) throws IOException {
    Cli.ok(command(file, study));
    Files.writeString(folder.resolve(name), "\n", StandardOpenOption.APPEND);

    assertThat(Cli.refused(command(file, study))).contains("has changed", "detectors");
    assertThat(Cli.ok(command(file, study, "--reuse")).err()).contains("of which 3 are saved");
  }

  @Test
  void whatAScriptMerelyNamesIsCopiedAndItsInterpreterStays() throws IOException {
    write("project/paper/data/k.txt", "2");
    write("project/paper/mine.sh", "cat seconds.txt \"$3/k.txt\" && cp \"$1\" \"$2\"\n");
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("project/paper/env/bin")).resolve("shell"),
        Path.of("/bin/sh"));
    Files.writeString(
        file,
        """
        model: temporal
        set: {nodes: 40, aspects.time.size: 3, edges.degrees.max: 10}
        detectors: [{type: command, run: [env/bin/shell, mine.sh, "{states}", "{output}", data]}]
        seed: 1
        """);
    Cli.ok(command(file, study));
    Files.delete(folder.resolve("project/paper/seconds.txt"));
    Files.delete(folder.resolve("project/paper/data/k.txt"));

    Cli.ok(command(study, folder.resolve("again")));

    assertThat(results(folder.resolve("again"), "status")).containsExactly("ok");
    assertThat(study.resolve("inputs/env")).doesNotExist();
    assertThat(Cli.ok(command(study, study)).err()).contains("1 are saved already");
  }

  @Test
  void theFolderCanBeSet() throws IOException {
    Path elsewhere = write("elsewhere/study.yaml", STUDY);

    assertThat(Cli.refused(command(elsewhere, study))).contains("seconds.txt");
    assertThat(Cli.refused(command(elsewhere, study, "--set", "folder=nowhere")))
        .contains("there is no folder");
    Cli.ok(command(elsewhere, study, "--set", "folder=" + file.getParent()));
    assertThat(results(study, "status")).containsOnly("ok");
  }

  @Test
  void rescoringAddsAScoreAndRunsNoDetector() throws IOException {
    Cli.ok(command(file, study));
    List<String> seconds = results(study, "seconds");
    Cli.ok(command(file, folder.resolve("fresh"), "--set", "scores=[nmi,ari]"));
    long calls = calls();

    assertThat(Cli.refused(command(file, study, "--set", "scores=[nmi,ari]")))
        .contains("--rescore");
    Cli.ok("experiment", file, "--out", study, "--set", "scores=[nmi,ari]", "--rescore");

    assertThat(results(study, "mean_ari")).isEqualTo(results(folder.resolve("fresh"), "mean_ari"));
    assertThat(results(study, "seconds")).isEqualTo(seconds);
    assertThat(Cli.ok(command(file, study, "--set", "scores=[nmi,ari]")).err())
        .contains("9 are saved already");
    assertThat(
            Cli.refused("experiment", file, "--out", study, "--set", "partitions=4", "--rescore"))
        .contains("3 of this experiment's 12 runs", "--reuse");
    assertThat(calls()).isEqualTo(calls);
    assertThat(column(study.resolve("partitions.csv"), "file"))
        .hasSize(9)
        .doesNotHaveDuplicates()
        .allMatch(name -> Files.exists(study.resolve(name)));
  }

  @Test
  void keepingPartitionsLaterMakesTheRunsAgain() throws IOException {
    Cli.ok(command(file, study, "--set", "keep=none"));

    assertThat(Cli.refused("experiment", file, "--out", study, "--rescore"))
        .contains("keep: partitions");
    assertThat(Cli.ok(command(file, study)).err())
        .contains("made again where their partitions were not kept");
    assertThat(calls()).isEqualTo(12);
    Cli.ok(command(file, study, "--force", "--set", "partitions=1"));
    assertThat(study.resolve("partitions").toFile().list()).hasSize(3);
  }

  @Test
  void aUsersFileIsSetAsideAndNotReplaced() throws IOException {
    write("study/comparisons.csv", "by hand");

    assertThat(Cli.ok(command(file, study)).err()).contains("is now comparisons.csv.old");
    assertThat(study.resolve("comparisons.csv.old")).hasContent("by hand");
  }

  @Test
  void slipsInPlaceholdersAreNamed() throws IOException {
    Files.writeString(
        file, STUDY.replace("\"{planted.communities}\"", "2, \"{sed}\", \"${HOME}\""));
    assertThat(Cli.ok(command(file, study)).err())
        .containsOnlyOnce("no placeholder")
        .contains("warning: in the detector 'mine', run has {sed}", "'{seed}'");

    Files.writeString(file, STUDY.replace("\"{shift}\"", "0"));
    assertThat(Cli.refused(command(file, study))).contains("'shift' never reaches the program");

    Files.writeString(file, STUDY.replace("sweep: {shift", "sweep: {shfit"));
    assertThat(Cli.refused(command(file, study))).contains("unknown key 'shfit'", "'params'");
  }
}
