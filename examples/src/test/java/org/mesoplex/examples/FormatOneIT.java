package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Network;
import org.mesoplex.detection.experiment.Experiments;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.run.Manifest;

/** What format version 1 stored must always open. Never edit the files that this reads. */
class FormatOneIT {
  private static final Path STORED = Path.of("src/test/resources/format-1").toAbsolutePath();

  @TempDir Path folder;

  @BeforeEach
  void copy() throws Exception {
    Shell.ok(folder, "cp -R \"$MESOPLEX/examples/src/test/resources/format-1/.\" .");
  }

  @Test
  void theRunOpensWhole() {
    Network network = Formats.discover().read(STORED.resolve("run"));
    assertThat(network.layers().aspects())
        .containsExactly(Aspect.ordered("time", 2), Aspect.unordered("layer", 2));
    assertThat(network.stateNodes().count()).isEqualTo(28);
    assertThat(network.edgeCount()).isEqualTo(37);
    assertThat(network.interlayerEdgeCount()).isEqualTo(10);
    assertThat(network.edgeLists()).allMatch(list -> list.pair().directed());
    assertThat(
            network.edgeLists().stream()
                .flatMapToDouble(list -> IntStream.range(0, list.size()).mapToDouble(list::weight))
                .sum())
        .isEqualTo(115);
    assertThat(
            Formats.discover()
                .readPartition(Source.of(STORED.resolve("run")), network)
                .stateNodes())
        .isEqualTo(network.stateNodes());
  }

  @Test
  void theModelFileAndTheManifestGiveOneRun() throws Exception {
    Shell.ok(
        folder,
        "mesoplex generate model.yaml --seed 1 --out a; mesoplex generate run/manifest.json --out"
            + " b; diff -r a b");
  }

  private void assertSameRun(String drawn, Path released) throws Exception {
    for (String file : List.of("edges.csv", "partition.csv")) {
      assertThat(folder.resolve(drawn).resolve(file))
          .hasSameBinaryContentAs(released.resolve(file));
    }
    assertThat(checksum(folder.resolve(drawn))).isEqualTo(checksum(released));
  }

  private static String checksum(Path run) throws Exception {
    return Manifest.inFolder(run).orElseThrow().checksum();
  }

  @Test
  void theRunRepeatsFromItsManifest() throws Exception {
    assertThat(Shell.ok(folder, "mesoplex generate run/manifest.json --out again").err())
        .doesNotContain("not the network");
    assertSameRun("again", STORED.resolve("run"));
  }

  @Test
  void theRunExtendsAsTheReleaseExtendedIt() throws Exception {
    Shell.ok(folder, "mesoplex extend run --layers 2");
    assertSameRun("run", STORED.resolveSibling("released/extended"));
  }

  @Test
  void samplesGetTheSeedsThatTheReleaseGaveThem() throws Exception {
    Shell.ok(folder, "mesoplex generate temporal --seed 1 --samples 2 --out two");
    assertThat(checksum(folder.resolve("two/sample-001"))).isEqualTo("b13178193982d074");
  }

  @Test
  void theStudyOpensAndDrawsItsReport() throws Exception {
    Shell.ok(folder, "mesoplex plot study --out figures");
    assertThat(folder.resolve("figures/report.html"))
        .content()
        .contains("leiden", "Mesoplex 0.1.0.");
    Path copy = Files.createDirectory(folder.resolve("copy"));
    Experiments.discover().results(folder.resolve("study")).write(copy);
    assertThat(copy.resolve("results.csv"))
        .hasSameTextualContentAs(STORED.resolve("study/results.csv"));
  }

  @Test
  void theStudyResumesAndDrawsItsReport() throws Exception {
    assertThat(Shell.ok(folder, "mesoplex experiment experiment.yaml --out study").err())
        .contains("8 are saved already");
    assertThat(folder.resolve("study/results.csv"))
        .hasSameTextualContentAs(STORED.resolve("study/results.csv"));
    assertThat(folder.resolve("study/report.html")).content().contains("Mesoplex 0.1.0.");
  }
}
