package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.Formats;

/** A run and a study of format version 2, with a cover, levels, events, features and degrees. */
class FormatTwoIT {
  private static final Path STORED = Path.of("src/test/resources/format-2").toAbsolutePath();

  @TempDir Path folder;

  @BeforeEach
  void copy() throws Exception {
    Shell.ok(folder, "cp -R \"$MESOPLEX/examples/src/test/resources/format-2/.\" .");
  }

  @Test
  void theRunOpensWhole() throws Exception {
    Formats formats = Formats.discover();
    Source run = Source.of(STORED.resolve("run"), ReadOptions.DEFAULT.withCover(true));
    Partition cover = formats.readPartition(run);

    assertThat(formats.read(run).features().names()).containsExactly("f0", "f1");
    assertThat(formats.levels(run)).hasSize(1);
    assertThat(
            cover.labels().stream()
                .flatMap(labels -> labels.memberships().stream())
                .mapToInt(Labels::presentCount)
                .sum())
        .isEqualTo(Files.readAllLines(STORED.resolve("run/memberships.csv")).size() - 1)
        .isGreaterThan((int) cover.stateNodes().count());
  }

  @Test
  void theRunRepeatsAndExtends() throws Exception {
    Shell.ok(
        folder, "mesoplex generate run/manifest.json --out again; mesoplex extend run --layers 1");

    for (String table :
        List.of("edges", "partition", "memberships", "events", "features", "degrees")) {
      String stored = Files.readString(STORED.resolve("run/" + table + ".csv"));
      assertThat(folder.resolve("again/" + table + ".csv")).content().isEqualTo(stored);
      assertThat(folder.resolve("run/" + table + ".csv")).content().startsWith(stored);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"experiment.yaml --allow-commands", "study --allow-commands"})
  void theStudyResumes(String experiment) throws Exception {
    assertThat(Shell.ok(folder, "mesoplex experiment " + experiment + " --out study").err())
        .contains("4 are saved already");
    assertThat(folder.resolve("study/results.csv"))
        .hasSameTextualContentAs(STORED.resolve("study/results.csv"));
  }

  @Test
  void theStudyIsDrawnAndRescored() throws Exception {
    Shell.ok(
        folder,
        "mesoplex plot study --out report.html; mesoplex experiment study --set scores=ari"
            + " --rescore --out study");

    assertThat(folder.resolve("report.html")).content().contains("mine is told");
    assertThat(Files.readAllLines(folder.resolve("study/results.csv")))
        .filteredOn(row -> row.contains(",ok,"))
        .hasSize(4);
  }
}
