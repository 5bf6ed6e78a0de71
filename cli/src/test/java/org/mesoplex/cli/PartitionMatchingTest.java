package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.score.LayerSimilarity;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.internal.shared.CsvText;

/** The planted partition, as other programs save it, scores 1 or is refused. */
class PartitionMatchingTest {
  @TempDir Path folder;

  private Path generate(String aspects) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("model.yaml"),
            """
            nodes: 30
            dependencies: {type: multi-aspect, p: 0.7}
            null-model: {type: uniform, sets: 3}
            edges: none
            aspects:\s\
            """
                + aspects);
    Cli.ok("generate", model, "--seed", 1, "--out", folder.resolve("run"));
    return folder.resolve("run");
  }

  private static Partition planted(Path run) {
    return Formats.discover().readPartition(Source.of(run));
  }

  private Path rows(Partition partition, int firstNode, int firstTime) throws IOException {
    StringBuilder text =
        new StringBuilder("node," + partition.layers().aspect(0).name() + ",community\n");
    for (int time = 0; time < partition.layers().count(); time++) {
      for (int node = 0; node < partition.nodes().size(); node++) {
        text.append(
            CsvText.row(List.of(node + firstNode, time + firstTime, partition.label(node, time))));
      }
    }
    return Files.writeString(folder.resolve("found.csv"), text);
  }

  /** Writes a row per node, with or without the header and the row names that R adds. */
  private Path matrix(Partition partition, boolean asR) throws IOException {
    int layers = partition.layers().count();
    StringBuilder text = new StringBuilder();
    if (asR) {
      text.append(
          IntStream.rangeClosed(1, layers)
              .mapToObj(l -> "V" + l)
              .collect(Collectors.joining(",", "\"\",", "\n")));
    }
    for (int node = 0; node < partition.nodes().size(); node++) {
      int row = node;
      text.append(asR ? "\"" + (node + 1) + "\"," : "");
      text.append(
          CsvText.row(IntStream.range(0, layers).mapToObj(l -> partition.label(row, l)).toList()));
    }
    return Files.writeString(folder.resolve("matrix.csv"), text);
  }

  @Test
  void aFileThatCountsEverythingFromOneMatches() throws IOException {
    Path run = generate("[{name: time, size: 5, ordered: true}]");
    Cli score = Cli.ok("score", run, rows(planted(run), 1, 1), "--json", "-q");
    assertThat(score.number("multilayer_nmi")).isEqualTo(1);
    assertThat(score.number("state_nodes")).isEqualTo(150);
    assertThat(score.err()).contains("warning: ", "matched in order");
  }

  @ParameterizedTest
  @CsvSource({"1, 0, nodes", "0, 1, layers"})
  void countingHalfFromOneIsNamedAsAmbiguous(int firstNode, int firstTime, String counted)
      throws IOException {
    Path run = generate("[{name: time, size: 5, ordered: true}]");
    Path found = rows(planted(run), firstNode, firstTime);
    String[] doubt = {"counts " + counted + " from 1", "renumber one file"};
    assertThat(Cli.refused("score", run, found)).contains(doubt);
    assertThat(Cli.ok("score", run, found, "--common", "-q").err()).contains(doubt);
    // A network has no other state nodes that the file could mean.
    assertThat(
            Cli.ok("describe", run, "--partition", found, "--json")
                .number("unlabelled_state_nodes"))
        .isZero();
  }

  @Test
  void aMatrixFromRMatches() throws IOException {
    Path run = generate("[{name: time, size: 5, ordered: true}]");
    assertThat(Cli.ok("score", run, matrix(planted(run), true), "--json").number("multilayer_nmi"))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void columnsWithoutNamesAreRefusedForSeveralAspects(boolean asR) throws IOException {
    Path run = generate("[{name: time, size: 2, ordered: true}, {name: kind, size: 3}]");
    assertThat(Cli.refused("score", run, matrix(planted(run), asR)))
        .contains("more than one order", "reshape(S, 30, 2, 3)");
  }

  @Test
  void persistenceKnowsWhichAspectsAreOrdered() throws IOException {
    Path run = generate("[{name: wave, size: 5, ordered: true}]");
    Path copy = rows(planted(run), 0, 0);
    double ordered = LayerSimilarity.persistence(planted(run), 0);
    ToDoubleFunction<Cli> persistence = score -> score.number("planted_persistence");
    assertThat(persistence.applyAsDouble(Cli.ok("score", copy, run, "--json"))).isEqualTo(ordered);
    assertThat(
            persistence.applyAsDouble(Cli.ok("score", copy, copy, "--json", "--ordered", "wave")))
        .isEqualTo(ordered);
    assertThat(persistence.applyAsDouble(Cli.ok("score", copy, copy, "--json")))
        .isLessThan(ordered);
  }
}
