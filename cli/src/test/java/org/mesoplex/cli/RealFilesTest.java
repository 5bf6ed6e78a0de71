package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands on files as other tools write them. */
class RealFilesTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void modularityOfAMatrixIsGenLouvainsAlsoOnceItIsWritten() throws IOException {
    // With row sums 3, 2, 3 and 2, the groups hold 4 + 3 of 10, and half of it each by chance.
    Path matrix = file("a.txt", "2 1 0 0\n1 0 1 0\n0 1 1 1\n0 0 1 1\n");
    Path groups = file("p.csv", "node,community\n0,0\n1,0\n2,1\n3,1\n");
    Cli.ok("convert", matrix, folder.resolve("a.mat"));
    for (Path network : List.of(matrix, folder.resolve("a.mat"))) {
      assertThat(Cli.ok("quality", network, groups, "--json").number("modularity"))
          .isCloseTo(0.8 - 0.5, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plot", "describe", "score", "quality"})
  void everyCommandNoticesARunThatIsCutShort(String command) throws IOException {
    Path run = folder.resolve("run");
    Cli.ok("generate", "temporal", "--seed", 1, "--set", "aspects.time.size=3", "--out", run);
    Files.write(
        run.resolve("partition.csv"),
        Files.readAllLines(run.resolve("partition.csv")).subList(0, 301));
    String refusal =
        switch (command) {
          case "plot" -> Cli.refused(command, run, "--out", folder.resolve("p.png"));
          // It needs only the edges.
          case "describe" -> Cli.ok(command, run).err();
          default -> Cli.refused(command, run, run);
        };
    assertThat(refusal).contains("partition.csv", "manifest");
  }

  @Test
  void weightsNearZeroStillGiveInfomapsPartition() throws IOException {
    Path tiny = file("t.csv", "source,target,weight\n1,2,1e-321\n2,3,3e-321\n3,1,2e-321\n");
    Cli.ok("detect", tiny, "--method", "infomap", "--out", folder.resolve("p.csv"));
    assertThat(Files.readAllLines(folder.resolve("p.csv"))).hasSize(4);
  }

  @Test
  void scoreSaysThatABareMatrixHasNoOrder() throws IOException {
    Path labels = file("s.txt", "1 1 3 1\n1 2 3 1\n2 2 1 2\n2 2 1 1\n");
    assertThat(Cli.ok("score", labels, labels).err()).contains("unordered", "--ordered");
  }

  @Test
  void describeTellsOfTwoModesAndSigns() throws IOException {
    assertThat(Cli.ok("describe", file("w.csv", ",x,y,z\na,1,0,-2\nb,0,1,1\n"), "--json").out())
        .contains("\"two_mode\": true", "\"signed\": true");
  }
}
