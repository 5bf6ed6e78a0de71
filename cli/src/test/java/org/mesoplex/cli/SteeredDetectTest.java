package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteeredDetectTest {
  @TempDir Path folder;
  private Path run;

  @BeforeEach
  void generate() {
    run = folder.resolve("run");
    Cli.ok(
        "generate",
        "temporal",
        "--set",
        "nodes=60",
        "--set",
        "aspects.time.size=4",
        "--set",
        "edges.degrees.max=15",
        "--set",
        "null-model={type: uniform, sets: 3}",
        "--seed",
        1,
        "--out",
        run);
  }

  private Object[] detect(String out, Object... more) {
    return Stream.concat(
            Stream.of("detect", run, "--seed", 1, "--out", folder.resolve(out)), Stream.of(more))
        .toArray();
  }

  @Test
  void aGrowingNetworkKeepsItsPast() throws IOException {
    Cli.ok(detect("past.csv", "--method", "leiden"));
    Path past = folder.resolve("past.csv");
    List<String> named =
        Files.readAllLines(past).stream()
            .map(row -> row.replaceFirst(",(\\d+)$", ",club $1"))
            .toList();
    Files.write(past, named);
    Cli.ok("extend", run, "--layers", 1);

    assertThat(Cli.ok(detect("now.csv", "--start", past, "--fixed", past)).err())
        .contains("auto chose leiden");
    Cli.ok(detect("pooled.csv", "--method", "leiden", "--fixed", past, "--runs", 3, "--consensus"));

    assertThat(Files.readAllLines(folder.resolve("now.csv")))
        .hasSize(1 + 5 * 60)
        .containsAll(named);
    assertThat(Files.readAllLines(folder.resolve("pooled.csv")))
        .map(row -> row.substring(0, row.lastIndexOf(',')))
        .containsAll(named);
    assertThat(Cli.refused(detect("x.csv", "--method", "infomap", "--fixed", past)))
        .contains("'infomap' cannot take --fixed. Use --method leiden.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "infomap", "genlouvain", "per-layer"})
  void anyMethodHasAConsensusWithAConfidence(String method) throws IOException {
    assertThat(
            Cli.ok(detect("found.csv", "--method", method, "--runs", 3, "--consensus", "--json"))
                .out())
        .contains("\"consensus\": true", "mean_confidence");
    assertThat(Files.readAllLines(folder.resolve("found.csv")))
        .hasSize(1 + 4 * 60)
        .first()
        .isEqualTo("node,time,community,confidence");
    assertThat(Cli.refused(detect("x.csv", "--method", method, "--consensus")))
        .contains("--consensus needs several runs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "communities=2|max-size=20|The 60 nodes in time=0 cannot be divided into 2 communities of 1"
            + " to 20 nodes",
        "min-size=30|communities=9|the layers have room for 8 at most",
        "min-size=9|max-size=8|min-size must be from 1 to max-size",
        "layer-weights=[1,2]|omega=1|layer-weights has 2 values",
        "layer-weights.7=2|omega=1|'7', which is no layer"
      })
  void whatCannotBeIsRefused(String one, String other, String message) {
    assertThat(Cli.refused(detect("x.csv", "--method", "leiden", "--set", one, "--set", other)))
        .contains(message);
  }
}
