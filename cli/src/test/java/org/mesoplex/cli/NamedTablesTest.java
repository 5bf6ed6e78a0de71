package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables beside a planted partition go by its names. */
class NamedTablesTest {
  @TempDir Path folder;

  @BeforeEach
  void writePartition() throws IOException {
    Files.writeString(
        folder.resolve("groups.csv"),
        """
        node,year,community
        7,2020,red
        30,2020,red
        100,2020,blue
        7,2021,red
        30,2021,blue
        100,2021,blue
        """);
  }

  private Object[] generate(String edges, String table) throws IOException {
    Files.writeString(folder.resolve("table.csv"), table);
    Path model =
        Files.writeString(
            folder.resolve("model.yaml"),
            "nodes: 3\n"
                + "aspects: [{name: year, size: 2, ordered: true}]\n"
                + "partition: groups.csv\n"
                + "edges: "
                + edges);
    return new Object[] {"generate", model, "--seed", 1, "--out", folder.resolve("run")};
  }

  @Test
  void degreesGoToTheNodesAndLayersNamed() throws IOException {
    Cli.ok(
        generate(
            "{type: dcsbm, mu: 1, degrees: {type: from-file, file: table.csv}}",
            "node,year,degree\n"
                + "100,2021,50\n"
                + "7,2021,50\n"
                + "30,2021,0\n"
                + "100,2020,0\n"
                + "7,2020,50\n"
                + "30,2020,50\n"));
    assertThat(Files.readAllLines(folder.resolve("run/edges.csv")))
        .containsExactly("source,target,year", "7,30,2020", "7,100,2021");
  }

  @Test
  void positionsGoToTheNodesNamed() throws IOException {
    Cli.ok(
        generate(
            "{type: spatial, mu: 1, range: 1, positions: table.csv, degrees: {type: constant,"
                + " degree: 1}}",
            "node,x,y\n100,5,6\n7,1,2\n30,3,4\n"));
    assertThat(Files.readAllLines(folder.resolve("run/nodes.csv")))
        .containsExactly("node,x,y", "7,1,2", "30,3,4", "100,5,6");
  }

  @Test
  void blocksGoToTheCommunitiesNamed() throws IOException {
    Cli.ok(
        generate(
            "{type: m-dcsbm, blocks: table.csv, degrees: {type: constant, degree: 1}}",
            "source_year,target_year,source_community,target_community,w\n"
                + "2021,2021,blue,blue,100\n"));
    assertThat(Files.readAllLines(folder.resolve("run/edges.csv")))
        .last()
        .asString()
        .startsWith("30,100,2021");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",red,blue\nred,1,0\nblue,0,0\n",
        ",blue,red\nred,0,1\nblue,0,0\n",
        "red,blue\n1,0\n0,0\n",
        ",V1,V2\nred,1,0\nblue,0,0\n",
        ",V1,V2\n1,0,0\n2,0,1\n",
        "0,0\n0,1\n"
      })
  void aMatrixGoesByItsHeadingsOrElseByTheSortedNames(String matrix) throws IOException {
    assertThat(Cli.ok(generate("{type: sbm, matrix: table.csv}", matrix)).err())
        .contains("community: blue, red");
    assertThat(Files.readAllLines(folder.resolve("run/edges.csv")))
        .containsExactly("source,target,year", "7,30,2020");
  }

  @Test
  void aMatrixWithoutACommunityIsRefused() throws IOException {
    assertThat(
            Cli.refused(
                generate("{type: sbm, matrix: table.csv}", ",red,bleu\nred,1,0\nbleu,0,0\n")))
        .contains("rows for [red] only");
  }

  @Test
  void aSettingGoesToTheLayerNamedAlsoInARepeat() throws IOException {
    Cli.ok(generate("{type: sbm, p-in: {year: {2021: 1, 2020: 0}}, p-out: 0}", ""));
    assertThat(Files.readAllLines(folder.resolve("run/edges.csv")))
        .containsExactly("source,target,year", "30,100,2021");
    assertThat(Cli.ok("generate", folder.resolve("run"), "--out", folder.resolve("again")).err())
        .doesNotContain("warning");
    assertThat(Cli.files(folder.resolve("again"))).isEqualTo(Cli.files(folder.resolve("run")));
    assertThat(Cli.refused(generate("{type: sbm, p-in: {year: {2022: 1, 2020: 0}}, p-out: 0}", "")))
        .contains("names [2022, 2020]");
  }

  @Test
  void aPatternOnNamedCommunitiesGetsAWarning() throws IOException {
    assertThat(Cli.ok(generate("{type: sbm, pattern: bipartite, p-in: 1, p-out: 0}", "")).err())
        .contains("warning: the pattern pairs");
  }

  @Test
  void featuresKeepTheirNamesAndLoseTheRowNumbersOfPandas() throws IOException {
    Cli.ok(
        generate(
            "{type: latent, mu: 1, range: 1, features: table.csv, degrees: {type: constant, degree:"
                + " 1}}",
            ",Unnamed: 0,node,age\n0,0,7,41\n1,1,30,42\n2,2,100,43\n"));
    assertThat(Files.readAllLines(folder.resolve("run/nodes.csv"))).startsWith("node,age", "7,41");
  }

  @Test
  void positionsInPlaceOfNamesAreRefused() throws IOException {
    assertThat(
            Cli.refused(
                generate(
                    "{type: dcsbm, mu: 1, degrees: {type: from-file, file: table.csv}}",
                    "node,degree\n0,1\n1,1\n2,1\n")))
        .contains("table.csv, line 2", "named as in the planted partition, like '7'");
  }
}
