package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What people type by mistake loses nothing, and gets a message that leads on. */
class MistakesTest {
  @TempDir Path folder;
  private Path run;

  @BeforeEach
  void generate() {
    run = folder.resolve("run");
    Cli.ok("generate", "temporal", "--set", "aspects.time.size=3", "--seed", 1, "--out", run);
  }

  @Test
  void aRunsFilesAreNotReplacedEvenByForce() throws IOException {
    Map<String, String> before = Cli.files(run);
    for (String name : before.keySet()) {
      assertThat(Cli.refused("detect", run, "--out", run.resolve(name), "--force"))
          .contains("belongs to a generated run");
      assertThat(Cli.refused("convert", run, run.resolve(name), "--force"))
          .contains("belongs to a generated run");
    }
    assertThat(Cli.files(run)).hasSize(3).isEqualTo(before);
  }

  @Test
  void namesThatBelieTheirContentAreRefused() {
    assertThat(Cli.refused("detect", run, "--out", folder.resolve("found.mat")))
        .contains("written as CSV", "mesoplex convert");
    assertThat(Cli.refused("detect", run, "--out", "-")).contains("standard output");
    assertThat(Cli.refused("generate", "temporal", "--out", folder.resolve("net.csv")))
        .contains("names a folder");
    assertThat(folder.toFile().list()).containsExactly("run");
  }

  @Test
  void aNetworkAndAPartitionAreToldApart() {
    assertThat(Cli.refused("quality", run.resolve("partition.csv"), run))
        .contains("this is a partition");
    assertThat(Cli.refused("score", run.resolve("edges.csv"), run)).contains("this is a network");
  }

  @Test
  void convertTakesOutLikeTheOtherCommands() {
    Cli.ok("convert", run, "--out", folder.resolve("run.mpx"));
    assertThat(folder.resolve("run.mpx")).isNotEmptyFile();
    assertThat(Cli.refused("convert", run)).contains("Name one file");
  }

  @Test
  void quietStillTellsOfLostData() throws IOException {
    Path calls =
        Files.writeString(folder.resolve("calls.csv"), "From,To,Year,Calls\na,b,2001,1.5\n");
    assertThat(Cli.ok("describe", calls, "-q").err())
        .contains("warning: ", "left out the columns Calls");
    Path arcs =
        Files.writeString(folder.resolve("arcs.csv"), "source,target,weight\na,b,1\nb,a,3\n");
    assertThat(Cli.ok("describe", arcs, "-q").err()).contains("warning: ", "--directed");
  }

  @Test
  void suggestionsAreNearOrAbsent() {
    Path out = folder.resolve("out");
    assertThat(Cli.refused("generate", "temporal", "--set", "mu=0.3", "--out", out))
        .contains("Did you mean 'edges.mu'");
    assertThat(Cli.refused("generate", "temporal", "--set", "seed=4", "--out", out))
        .contains("--seed");
    assertThat(Cli.refused("generate", "temporal", "--set", "colour=4", "--out", out))
        .contains("Known: ")
        .doesNotContain("Did you mean");
    assertThat(Cli.refused("generate", "quick", "--out", out)).contains("mesoplex experiment");
    assertThat(Cli.refused("generate", "temporal", "-o", out)).contains("'-o'", "--out");
    assertThat(
            Cli.refused(
                "experiment",
                "quick",
                "--set",
                "detectors=[{type: leiden, omega: [1, 2]}]",
                "--out",
                out))
        .contains("'sweep'");
  }

  @Test
  void aRepeatThatDiffersGetsAWarning() throws IOException {
    Path manifest = run.resolve("manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replace("\"mu\": 0.4", "\"mu\": 0.5"));
    assertThat(Cli.ok("generate", manifest, "-q", "--out", folder.resolve("again")).err())
        .contains("warning: this is not the network of");
    assertThat(Cli.ok("generate", manifest, "--seed", 2, "--out", folder.resolve("other")).err())
        .doesNotContain("not the network");
  }

  @Test
  void anInitialPartitionThatChangesNothingGetsAWarning() {
    assertThat(
            Cli.ok(
                    "generate",
                    run,
                    "--set",
                    "initial-partition=" + run,
                    "--out",
                    folder.resolve("again"))
                .err())
        .contains("warning: initial-partition changes no label");
  }

  @Test
  void aPresenceTableWithFlagsIsRefused() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("there.csv"), "node,time,present\n0,0,True\n1,0,False\n2,0,NA\n");
    assertThat(
            Cli.refused(
                "generate",
                "temporal",
                "--set",
                "presence=" + table,
                "--out",
                folder.resolve("again")))
        .contains("'present' is not read");
  }

  @Test
  void aMatrixOfLayersGoesByItsHeadings() throws IOException {
    Path matrix =
        Files.writeString(folder.resolve("p.csv"), ",2,1,0\n2,0,0.5,0\n1,0,0,0\n0,0,0,0\n");
    assertThat(
            Cli.refused(
                "generate",
                run,
                "--set",
                "dependencies={type: matrix, file: " + matrix + "}",
                "--out",
                folder.resolve("again")))
        .contains("(time=1) copies from (time=2)");
  }

  @Test
  void aStudyWarnsOfNetworksThatFallShort() {
    Cli study =
        Cli.ok(
            "experiment",
            "quick",
            "--set",
            "model=multiplex",
            "--set",
            "set={nodes: 60}",
            "--set",
            "sweep={edges.mu: [0.1]}",
            "--set",
            "detectors=[leiden]",
            "--estimate",
            "-q",
            "--out",
            folder.resolve("study"));
    assertThat(study.err())
        .containsOnlyOnce("warning: in a network of this study")
        .contains("edges.mu=0.1");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Cli.ok("help", "generate").out()).isEqualTo(Cli.ok("generate", "--help").out());
    assertThat(Cli.ok("help").out()).isEqualTo(Cli.ok("--help").out());
  }
}
