package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes a partition with coarser levels, and reads it with every command. */
class LevelsTest {
  @TempDir Path folder = Path.of("");

  private Path network(String aspect) throws IOException {
    StringBuilder edges = new StringBuilder("source,target," + aspect + "\n");
    for (int node = 0; node < 15; node++) {
      edges.append(node + "," + (node + 1) + ",a\n" + node + "," + (node + 1) + ",b\n");
    }
    return Files.writeString(folder.resolve("edges.csv"), edges);
  }

  private Path groups(String aspect, int size) throws IOException {
    StringBuilder rows = new StringBuilder("node," + aspect + ",community\n");
    for (int node = 0; node < 16; node++) {
      rows.append(node + ",a," + node / size + "\n" + node + ",b," + node / size + "\n");
    }
    return Files.writeString(folder.resolve(size + ".csv"), rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"layer", "kind", "level_1"})
  void levelsFollowTheCommunityAndAreNoAspects(String aspect) throws IOException {
    Path edges = network(aspect);
    Path found = folder.resolve("found.csv");
    Path pairs = groups(aspect, 2);
    Cli detect =
        FixturePlugins.ok(folder, "detect", edges, "--method=nested", "--json", "--out", found);

    assertThat(detect.number("levels")).isEqualTo(2);
    assertThat(detect.out()).containsPattern("\"chosen\": \\{\\s*\"method\": \"pairs\"");
    assertThat(Files.readAllLines(found))
        .startsWith("node," + aspect + ",community,confidence,level_1,level_2", "0,a,0,0.5,0,0")
        .endsWith("15,b,7,1,3,1");
    assertThat(Cli.ok("score", pairs, found).out()).isEqualTo(Cli.ok("score", pairs, pairs).out());
    assertThat(Cli.ok("quality", edges, found).out())
        .isEqualTo(Cli.ok("quality", edges, pairs).out());
    Cli.ok("plot", found, "--out", folder.resolve("found.svg"));
    Path fours = groups(aspect, 4);
    assertThat(Cli.ok("score", fours, found + ":level_1").out())
        .isEqualTo(Cli.ok("score", fours, fours).out());
    for (Path partition : List.of(found, pairs)) {
      Cli.ok("convert", edges, partition + ".graphml", "--partition", partition);
    }
    assertThat(Path.of(found + ".graphml")).hasSameTextualContentAs(Path.of(pairs + ".graphml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"aggregate", "per-layer"})
  void theSumKeepsItsLevelsAndSingleLayersDropTheirs(String baseline) throws IOException {
    Path found = folder.resolve("found.csv");
    FixturePlugins.ok(
        folder,
        "detect",
        network("layer"),
        "--method",
        baseline,
        "--set=method=nested",
        "--out",
        found);

    assertThat(Files.readAllLines(found))
        .endsWith(baseline.equals("aggregate") ? "15,b,7,3,1" : "15,b,7");
  }
}
