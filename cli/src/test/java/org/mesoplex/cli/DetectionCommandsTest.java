package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.Formats;

/** Runs {@code detect}, {@code quality} and {@code score} as a user does. */
class DetectionCommandsTest {
  @TempDir Path folder = Path.of("");
  private Path run = Path.of("");
  private Path found = Path.of("");

  @BeforeEach
  void generate() {
    run = folder.resolve("run");
    found = folder.resolve("found.csv");
    Cli.ok(
        "generate",
        "temporal",
        "--set",
        "aspects.time.size=6",
        "--set",
        "edges.mu=0.1",
        "--seed",
        1,
        "--out",
        run);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({
    "leiden, modularity, modularity_sum",
    "genlouvain-rand, modularity, modularity",
    "infomap, map-equation, codelength"
  })
  void detectReportsWhatQualityMeasures(String method, String function, String key) {
    Cli detect = Cli.ok("detect", run, "--method", method, "--seed", 1, "--json", "--out", found);
    assertThat(Cli.ok("quality", run, found, "--function", function, "--json").number(key))
        .isCloseTo(detect.number(key), withinPercentage(1e-9));
    assertThat(Cli.ok("score", run, found, "--json").number("mean_nmi")).isGreaterThan(0.85);
  }

  @Test
  void thePrintedSeedRepeatsTheBestOfSeveralRunsOnAnyThreads() throws IOException {
    Path again = folder.resolve("again.csv");
    Cli first =
        Cli.ok(
            "detect",
            run,
            "--method=genlouvain",
            "--runs=5",
            "--threads=1",
            "--json",
            "--out",
            found);
    long seed = (long) first.number("seed");
    Cli.ok(
        "detect",
        run,
        "--method=genlouvain",
        "--runs=5",
        "--threads=3",
        "--seed",
        seed,
        "--out",
        again);
    assertThat(Files.readString(again)).isEqualTo(Files.readString(found));
  }

  @ParameterizedTest
  @CsvSource({"genlouvain, 1", "genlouvain, 2", "leiden, 3"})
  void theWinnersSeedGivesTheSameFileAlone(String method, int seed) throws IOException {
    Path alone = folder.resolve("alone.csv");
    Cli many =
        Cli.ok(
            "detect",
            run,
            "--method",
            method,
            "--runs=6",
            "--seed",
            seed,
            "--json",
            "--out",
            found);
    Cli.ok(
        "detect",
        run,
        "--method",
        method,
        "--seed",
        (long) many.number("best_seed"),
        "--out",
        alone);

    assertThat(alone).hasSameBinaryContentAs(found);
    assertThat(many.number("best_seed") == seed).isEqualTo(many.number("best_run") == 1);
  }

  @Test
  void aSingleCommunityIsSetBesideWhatPerLayerFinds() {
    Path noise = folder.resolve("noise");
    Cli.ok(
        "generate",
        "temporal",
        "--set=aspects.time.size=6",
        "--set=edges.mu=1",
        "--seed=1",
        "--out",
        noise);

    assertThat(tooCoarse(run)).contains("per-layer finds 5 ", "edges confirm");
    assertThat(tooCoarse(noise)).contains("per-layer finds", "do not confirm", "no structure");
  }

  private String tooCoarse(Path network) {
    return Cli.ok(
            "detect",
            network,
            "--method=leiden",
            "--set=gamma=0",
            "--seed=1",
            "--force",
            "--out",
            found)
        .err();
  }

  @Test
  void readingReportsItsBytes() throws IOException {
    List<Long> heard = new ArrayList<>();
    Formats.discover()
        .read(
            new Source(
                run,
                ReadOptions.DEFAULT,
                note -> {},
                warning -> {},
                (stage, done, total) -> heard.add(done)));

    assertThat(heard).endsWith(Files.size(run.resolve("edges.csv")));
  }

  @Test
  void namesAreKeptAndASingleCommunityIsPointedOut() throws IOException {
    Path edges = file("e.csv", "source,target,year\nAda,Bo,1999\nBo,Cy,1999\nCy,Ada,2010\n");
    Cli result = Cli.ok("detect", edges, "--method=leiden", "--set=gamma=0.1", "--out", found);
    assertThat(result.err()).contains("single community", "gamma");
    assertThat(Files.readAllLines(found)).hasSize(7).contains("node,year,community", "Cy,2010,0");
  }

  @Test
  void existingFilesAreKeptUnlessForced() throws IOException {
    Path edges = run.resolve("edges.csv");
    file("found.csv", "mine");
    assertThat(Cli.refused("detect", run, "--out", found)).contains("--force");
    assertThat(Cli.refused("detect", edges, "--force", "--out", edges)).contains("network to read");
    assertThat(
            Cli.refused(
                "detect", run, "--method=leiden", "--set=omega.tim=1", "--force", "--out", found))
        .contains("no aspect 'tim'");
    assertThat(found).hasContent("mine");
  }

  @Test
  void withoutOptionsItSaysWhatItChose() {
    assertThat(Cli.ok("detect", run, "--seed=1", "--out", found).err()).contains("auto chose");
    assertThat(Cli.ok("score", run, found, "--json").number("mean_nmi")).isGreaterThan(0.85);
  }

  @Test
  void slipsInOptionsAreExplained() {
    assertThat(Cli.refused("detect", run, "--set=omega=2", "--out", found)).contains("--method");
    assertThat(Cli.refused("detect", run, "--method=lieden", "--out", found)).contains("'leiden'");
    assertThat(Cli.refused("detect", run, "--runs=0", "--out", found)).contains("--runs");
    assertThat(Cli.refused("detect", run, "other.csv", "--out", found)).contains("one network");
    assertThat(Cli.refused("quality", run, run, "--function=map")).contains("map-equation");
    assertThat(Cli.refused("quality", run, run, "--set=omega=-1")).contains("omega=-1");
    assertThat(Cli.refused("score", run, run, "--score=nim")).contains("'nmi'");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramFollowsTwoHyphens() {
    Cli.ok(
        "detect",
        run,
        "--method=command",
        "--out",
        found,
        "--",
        "cp",
        run.resolve("partition.csv"),
        "{output}");
    assertThat(Cli.ok("score", run, found, "--json").number("multilayer_nmi")).isEqualTo(1);
    Cli slow =
        Cli.run(
            "detect",
            run,
            "--method=command",
            "--set=timeout=0.2",
            "--force",
            "--out",
            found,
            "--",
            "sleep",
            60);
    assertThat(slow.exitCode()).isEqualTo(1);
    assertThat(slow.err()).contains("time-out of 0.2 s").doesNotContain("bug");
  }

  @Test
  void scoreCountsOtherStateNodesOrLeavesThemOut() throws IOException {
    Path planted = file("p.csv", "node,layer,community\na,x,0\nb,x,0\nc,x,1\na,y,0\n");
    Path other = file("f.csv", "node,layer,community\nc,x,k\nb,x,m\na,x,m\nd,x,m\ne,x,m\n");
    assertThat(Cli.refused("score", planted, other))
        .contains(
            "1 only in the planted one, 2 only in the found one and 3 in both",
            "node 'a' in layer=y",
            "--common");
    Cli common = Cli.ok("score", planted, other, "--common", "--nmi=max", "--layer-nmi", "--json");
    assertThat(common.number("state_nodes")).isEqualTo(3);
    assertThat(common.number("mean_nmi_max")).isEqualTo(1);
    assertThat(Cli.ok("score", planted, other, "--common", "--per-layer").out())
        .containsPattern("x +1 +1 +1 +0\\R+y +- +- +- +-");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLeidenalgExampleMaximisesTheSameModularity() {
    String python = "/usr/bin/python3";
    assumeTrue(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/leidenalg")), "needs leidenalg");
    Path script = Path.of("../examples/leidenalg/multilayer_leiden.py").toAbsolutePath();
    Cli.ok(
        "detect",
        run,
        "--method=command",
        "--seed=1",
        "--runs=2",
        "--out",
        found,
        "--",
        python,
        script,
        "{input}",
        "{states}",
        "{output}",
        "--ordered={ordered}",
        "--seed={seed}");
    double theirs = Cli.ok("quality", run, found, "--json").number("modularity_sum");
    Cli ours =
        Cli.ok("detect", run, "--method=leiden", "--seed=1", "--json", "--force", "--out", found);
    assertThat(theirs).isCloseTo(ours.number("modularity_sum"), withinPercentage(1));
  }
}
