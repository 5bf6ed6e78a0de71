package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
