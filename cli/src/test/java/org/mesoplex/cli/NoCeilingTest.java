package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies whose oracle is no ceiling. The oracle {@code modest} is one up to 40 nodes. */
class NoCeilingTest {
  private static final String BECAUSE = ", because " + FixturePlugins.REASON + ".";

  @TempDir Path folder = Path.of("");

  private Cli study(String nodes, String detectors) throws IOException {
    String text =
        """
        model: temporal
        set: {aspects.time.size: 3, edges.degrees.max: 10}
        sweep: {nodes: NODES}
        detectors: DETECTORS
        partitions: 2
        seed: 1
        show: mean_nmi
        """;
    Path file = folder.resolve("study.yaml");
    Files.writeString(file, text.replace("NODES", nodes).replace("DETECTORS", detectors));
    return FixturePlugins.run(folder, "experiment", file, "--out", folder.resolve("study"));
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve("study").resolve(file));
  }

  @Test
  void anOracleThatKnowsTheLawIsTheCeiling() throws IOException {
    assertThat(study("[30, 40]", "[leiden, modest]").out())
        .containsPattern("ceiling +modest +1.000")
        .doesNotContain("no ceiling");
    assertThat(read("compare-mean_nmi.svg")).contains("modest");
    assertThat(folder.resolve("study/no-ceiling.csv")).doesNotExist();
  }

  @Test
  void otherwiseTheStudySaysWhyItHasNoneAlsoWhenResumedOrRedrawn() throws IOException {
    String sentence = "This model has no ceiling" + BECAUSE;
    Cli first = study("[50, 60]", "[leiden, modest]");
    Cli resumed = study("[50, 60]", "[leiden, modest]");
    Path redrawn = folder.resolve("redrawn.html");
    FixturePlugins.ok(folder, "plot", folder.resolve("study"), "--out", redrawn);

    assertThat(first.exitCode()).isZero();
    assertThat(first.out()).contains(sentence).doesNotContain("modest").isEqualTo(resumed.out());
    assertThat(first.err()).doesNotContain("warning");
    assertThat(resumed.err()).contains("8 are saved");
    assertThat(read("report.html")).contains(sentence).doesNotContain(">ceiling<", ">modest<");
    assertThat(redrawn).content().contains(sentence);
    assertThat(read("compare-mean_nmi.svg")).contains("no ceiling").doesNotContain("modest");
    assertThat(read("results.csv").lines().filter(row -> row.contains("modest")))
        .hasSize(4)
        .allMatch(row -> row.contains(",no-ceiling,,"));
    assertThat(folder.resolve("study/failures.csv")).doesNotExist();
  }

  @Test
  void aCeilingAtSomePointsIsDrawnThereButNotRanked() throws IOException {
    assertThat(study("[40, 50]", "[leiden, modest]").out())
        .contains("This model has no ceiling at nodes=50" + BECAUSE)
        .doesNotContain("modest");
    assertThat(read("compare-mean_nmi.svg")).contains("modest", "some points have no ceiling");
    assertThat(read("time.csv")).contains("40,modest").doesNotContain("50,modest");
    assertThat(read("summary.csv")).contains("40,modest,2,0,1", "50,modest,2,0,,");
  }

  @Test
  void failuresAndMissingCeilingsKeepTheirOwnMessages() throws IOException {
    study("[50]", "[modest, {type: leiden, gamma: [1, 2]}, genlouvain]");
    Path redrawn = folder.resolve("redrawn.html");
    FixturePlugins.ok(folder, "plot", folder.resolve("study"), "--out", redrawn);

    assertThat(redrawn).content().contains("no ceiling" + BECAUSE, "gamma has 2 values");
    assertThat(read("failures.csv")).doesNotContain("modest");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "null-model: by-node | depends on the node",
        "edges: {type: weighted, inside: {mean: 5}, between: {mean: 1}, base: {type: sbm, p-in:"
            + " 0.1, p-out: 0.1}} | weighted"
      })
  void theBuiltInOracleSaysWhichLawItLacks(String setting, String reason) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            "model: temporal\nset: {aspects.time.size: 3, "
                + setting
                + "}\ndetectors: [leiden, oracle]\nseed: 1\n");
    assertThat(
            FixturePlugins.ok(folder, "experiment", file, "--out", folder.resolve("study")).out())
        .contains("This model has no ceiling, because", reason)
        .doesNotContainPattern("ceiling +oracle");
  }

  @Test
  void anOracleAloneThenGivesNoResult() throws IOException {
    Cli alone = study("[50]", "[modest]");

    assertThat(alone.exitCode()).isEqualTo(1);
    assertThat(alone.out()).contains(BECAUSE);
    assertThat(alone.err()).contains("Add a detector");
  }
}
