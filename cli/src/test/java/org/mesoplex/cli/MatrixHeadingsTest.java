package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as pandas and R write them. A slash stands for the end of a line. */
class MatrixHeadingsTest {
  @TempDir Path folder;

  private Object[] generate(String model, String matrix) throws IOException {
    Files.writeString(folder.resolve("matrix.csv"), matrix.replace('/', '\n') + "\n");
    Path file = Files.writeString(folder.resolve("model.yaml"), model);
    return new Object[] {"generate", file, "--seed", 1, "--out", folder.resolve("run")};
  }

  /** Plants two nodes in each community, in the order given. */
  private Object[] blocks(String communities, String matrix) throws IOException {
    String[] names = communities.split(",");
    StringBuilder partition = new StringBuilder("node,layer,community\n");
    for (int node = 0; node < 2 * names.length; node++) {
      partition.append(node).append(",0,").append(names[node / 2]).append('\n');
    }
    Files.writeString(folder.resolve("groups.csv"), partition);
    return generate(
        """
        nodes: %d
        aspects: [{name: layer, size: 1}]
        partition: groups.csv
        edges: {type: sbm, matrix: matrix.csv}
        """
            .formatted(2 * names.length),
        matrix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2,0,1          | X2,X0,X1/1,0,0/0,0,0/0,0,0
          2,0,1          | 2,0,1/1,0,0/0,0,0/0,0,0
          2,0,1          | ,2.0,0.0,1.0/2.0,1,0,0/0.0,0,0,0/1.0,0,0,0
          2,0,1          | community,2,0,1/2,1,0,0/0,0,0,0/1,0,0,0
          2,0,1          | ,X0,X1,X2/2,0,0,1/0,0,0,0/1,0,0,0
          2,0,1          | ,X2,X0,X1/1,1,0,0/2,0,0,0/3,0,0,0
          0,1,2          | ,1,2,3/1,1,0,0/2,0,0,0/3,0,0,0
          0,1,2          | ,V1,V2,V3/1,1,0,0/2,0,0,0/3,0,0,0
          0,1,2          | core,middle,rim/1,0,0/0,0,0/0,0,0
          1,2,3          | ,V1,V2,V3/1,1,0,0/2,0,0,0/3,0,0,0
          1,2            | ,X1,X2,X3/1,1,0,0/2,0,0,0/3,0,0,0
          1,2            | ,1,2,3/0,1,0,0/1,0,0,0/2,0,0,0
          V4,V1,V2       | V4,V1,V2/1,0,0/0,0,0/0,0,0
          red,blue,green | ,0,1,2/red,1,0,0/blue,0,0,0/green,0,0,0
          red,blue,green | red,1,0,0/blue,0,0,0/green,0,0,0
          blue,red       | ,0,1/0,1,0/1,0,0
          red,blue       | red,blue/1,0/,/0,0/,/,
          5 b,1 a        | ,X1.a,X5.b/5 b,0,1/1 a,0,0
          5 b,1 a        | X5.b,X1.a/1,0/0,0
          """)
  void theOnlyBlockIsThatOfTheFirstCommunity(String communities, String matrix) throws IOException {
    Cli.ok(blocks(communities, matrix));
    assertThat(Files.readAllLines(folder.resolve("run/edges.csv")))
        .containsExactly("source,target,layer", "0,1,0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          red,blue | ,blue,red/Red,1,0/Blue,0,0         | rows are named [Red, Blue]
          red,blue | hot,cold/1,0/0,0                   | must be different names
          red,blue | ,red,blue/red,1,0/blue,0,0/sum,1,0 | has 3 rows and 2 columns
          0,1      | ,1,1/0,1,0/1,0,0                   | must be different names
          0,1,2    | ,1,2/1,1,0/2,0,0                   | rows for [0, 1] only
          0,5000   | ,0,5000/0,1,0/5000,0,0             | skip more than
          """)
  void headingsThatDoNotFitAreRefused(String communities, String matrix, String message)
      throws IOException {
    assertThat(Cli.refused(blocks(communities, matrix))).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0,1/0,0,0/0,0,0",
        ",X0,X1,X2/2,0,0,0/0,0,0,1/1,0,0,0",
        ",2.0,0.0,1.0/2.0,0,0,0/0.0,1,0,0/1.0,0,0,0",
        ",3,1,2/3,0,0,0/1,1,0,0/2,0,0,0",
        ",V1,V2,V3/1,0,0,1/2,0,0,0/3,0,0,0"
      })
  void theLastLayerCopiesTheFirst(String matrix) throws IOException {
    Cli.ok(
        generate(
            """
            nodes: 20
            aspects: [{name: layer, size: 3}]
            dependencies: {type: matrix, file: matrix.csv}
            null-model: {type: uniform, sets: 1000}
            edges: none
            """,
            matrix));
    assertThat(labels(2)).hasSize(20).isEqualTo(labels(0)).isNotEqualTo(labels(1));
  }

  private List<String> labels(int layer) throws IOException {
    return Files.readAllLines(folder.resolve("run/partition.csv")).stream()
        .map(line -> line.split(","))
        .filter(cells -> cells[1].equals(Integer.toString(layer)))
        .map(cells -> cells[2])
        .toList();
  }
}
