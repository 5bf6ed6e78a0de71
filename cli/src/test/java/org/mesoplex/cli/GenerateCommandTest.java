package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.settings.SettingText;

class GenerateCommandTest {
  @TempDir Path folder;
  private int runs;

  private Path generate(Object model, Object... options) {
    Path out = folder.resolve("run" + runs++);
    Cli.ok(Stream.concat(Stream.of("generate", model, "--out", out), Stream.of(options)).toArray());
    return out;
  }

  private String refused(Object model, String... assignments) {
    Path out = folder.resolve("new/refused");
    String message =
        Cli.refused(
            Stream.concat(
                    Stream.of("generate", model, "--seed", 1, "--out", out),
                    Stream.of(assignments).map(a -> "--set=" + a))
                .toArray());
    assertThat(out.getParent()).doesNotExist();
    return message;
  }

  private static Setting entry(Path run, String... keys) {
    Setting setting = SettingText.read(run.resolve("manifest.json"));
    for (String key : keys) {
      setting = setting.entries().get(key);
    }
    return setting;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"multiplex", "block-multiplex", "temporal", "change-points", "multi-aspect"})
  void filesDoNotDependOnTheThreads(String preset) throws IOException {
    Map<String, String> one = Cli.files(generate(preset, "--seed", 1, "--threads", 1));
    assertThat(one).containsOnlyKeys("edges.csv", "partition.csv", "manifest.json");
    for (int threads : new int[] {2, 7}) {
      assertThat(Cli.files(generate(preset, "--seed", 1, "--threads", threads)).equals(one))
          .isTrue();
    }
  }

  @Test
  void theFilesHoldWhatTheLibraryDraws() throws IOException {
    Sample sample = new Generator().generate(Models.discover().load("multi-aspect"), 5);
    List<String> rows = new ArrayList<>(List.of("source,target,time,layer"));
    for (EdgeList list : sample.network().edgeLists()) {
      int layer = list.pair().source();
      IntStream.range(0, list.size())
          .forEach(
              e ->
                  rows.add(
                      list.source(e) + "," + list.target(e) + "," + layer / 10 + "," + layer % 10));
    }
    Path run = generate("multi-aspect", "--seed", 5);
    assertThat(Files.readAllLines(run.resolve("edges.csv")).equals(rows)).isTrue();
    assertThat(Files.readAllLines(run.resolve("partition.csv")))
        .hasSize(10_001)
        .startsWith("node,time,layer,community")
        .endsWith("99,9,9," + sample.partition().label(99, 99));
    assertThat(entry(run, "realised", "edges").integer()).isEqualTo(rows.size() - 1);
  }

  @Test
  void gzipAndShardsHoldTheSameRows() throws IOException {
    String size = "--set=nodes=30000";
    Path plain = generate("multiplex", size, "--seed", 1, "--set=aspects.layer.size=2");
    Path packed = generate(plain, "--gzip", "--threads", 1);
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(packed.resolve("edges.csv.gz")))) {
      assertThat(Arrays.equals(in.readAllBytes(), Files.readAllBytes(plain.resolve("edges.csv"))))
          .isTrue();
    }
    assertThat(Cli.files(generate(plain, "--gzip", "--threads", 3)).equals(Cli.files(packed)))
        .isTrue();
    Map<String, String> shards = Cli.files(generate(plain, "--shards"));
    String joined =
        shards.get("edges/part-00000.csv")
            + shards.get("edges/part-00001.csv").replace("source,target,layer\n", "");
    assertThat(joined.equals(Files.readString(plain.resolve("edges.csv")))).isTrue();
  }

  @Test
  void aChosenSeedIsPrintedAndTheManifestRepeatsTheRun() throws IOException {
    Path run = folder.resolve("chosen");
    assertThat(Cli.ok("generate", "temporal", "--out", run).err())
        .contains("seed " + entry(run, "seed").text());
    assertThat(Cli.files(generate(run.resolve("manifest.json"))).equals(Cli.files(run))).isTrue();
  }

  @Test
  void theManifestRepeatsARunWhoseInputsAreGone() throws IOException {
    Path presence =
        Files.writeString(folder.resolve("who is in.csv"), "node,layer\n0,0\n1,0\n2,0\n1,1\n");
    Path run =
        generate(
            "multiplex",
            "--set=nodes=3",
            "--set=aspects.layer.size=2",
            "--set=presence=" + presence);
    Files.delete(presence);
    assertThat(Files.readAllLines(run.resolve("partition.csv"))).hasSize(5);
    assertThat(Cli.files(generate(run))).isEqualTo(Cli.files(run));
  }

  @Test
  void aGivenPartitionIsPlanted() throws IOException {
    Path first = generate("temporal", "--seed", 1);
    Path planted =
        generate("temporal", "--seed", 2, "--set=partition=" + first.resolve("partition.csv"));
    assertThat(planted.resolve("partition.csv"))
        .hasSameBinaryContentAs(first.resolve("partition.csv"));
    Path started =
        generate(
            "temporal",
            "--seed",
            2,
            "--set=initial-partition=" + first.resolve("partition.csv"),
            "--set=updates=0");
    assertThat(started.resolve("partition.csv"))
        .hasSameBinaryContentAs(first.resolve("partition.csv"));
  }

  @Test
  void theTwoSeedsSetTheTwoHalves() throws IOException {
    Map<String, String> base = Cli.files(generate("temporal", "--seed", 1));
    for (String change : List.of("--edge-seed=2", "--set=edges.mu=0.7", "--set=edges=none")) {
      Map<String, String> other = Cli.files(generate("temporal", "--seed", 1, change));
      assertThat(base.get("partition.csv").equals(other.get("partition.csv"))).isTrue();
      assertThat(base.get("edges.csv").equals(other.get("edges.csv"))).isFalse();
    }
    Map<String, String> other = Cli.files(generate("temporal", "--seed", 1, "--partition-seed", 2));
    assertThat(base.get("partition.csv").equals(other.get("partition.csv"))).isFalse();
  }

  @Test
  void eachSampleCanBeRepeatedAlone() throws IOException {
    Path all = generate("temporal", "--seed", 1, "--samples", 3);
    Path last = all.resolve("sample-002");
    assertThat(entry(last, "checksum").text())
        .isNotEqualTo(entry(all.resolve("sample-001"), "checksum").text());
    assertThat(
            Cli.files(generate("temporal", "--seed", entry(last, "seed").text()))
                .equals(Cli.files(last)))
        .isTrue();
  }

  @Test
  void onlyForceReplacesAndOnlyOurOwnFiles() throws IOException {
    Path run = generate("temporal", "--seed", 1, "--samples", 2, "--shards");
    Files.writeString(run.resolve("sample-001/notes.txt"), "mine");
    Map<String, String> before = Cli.files(run);
    assertThat(Cli.refused("generate", "temporal", "--out", run)).contains("--force");
    Cli.refused(
        "generate",
        "multiplex",
        "--set=dependencies.p=1",
        "--set=updates=exact",
        "--out",
        run,
        "--force");
    assertThat(Cli.files(run).equals(before)).isTrue();
    Cli.ok("generate", "temporal", "--set=edges=none", "--out", run, "--force");
    assertThat(Cli.files(run).keySet())
        .containsExactly("manifest.json", "partition.csv", "sample-001/notes.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes=1",
        "aspects.layer.size=1",
        "dependencies.p=0",
        "dependencies.p=1",
        "edges.mu=0",
        "edges.mu=1",
        "null-model.theta=1e-4",
        "null-model.theta=1e6",
        "null-model.sets=100000",
        "edges.degrees.exponent=1",
        "edges.degrees.max=3",
        "presence=0",
        "updates=exact",
        "edges.mu=[0,0.1,0.2,0.3,1]"
      })
  void extremeSettingsWork(String assignment) {
    Path run =
        generate(
            "multiplex",
            "--seed",
            1,
            "--set=nodes=200",
            "--set=aspects.layer.size=5",
            "--set",
            assignment);
    assertThat(entry(run, "requested", "edges").number()).isNotNegative();
  }

  @Test
  void degreesThatDoNotFitGiveAWarningWithTheSettingToChange() {
    Cli result =
        Cli.ok(
            "generate",
            "multiplex",
            "-q",
            "--set=nodes=20",
            "--set=edges.degrees.min=100",
            "--out",
            folder.resolve("full"));
    assertThat(result.err()).startsWith("warning: ").contains("edges.degrees.max");
    assertThat(
            Cli.ok("generate", "multiplex", "-q", "--seed=1", "--out", folder.resolve("fine"))
                .err())
        .isEmpty();
  }

  @Test
  void badSettingsSayWhatToDo() throws IOException {
    assertThat(refused("multiplex", "edges.degrees.exponent=-2")).contains("exponent is positive");
    assertThat(refused("multiplex", "edges.mu=0,6"))
        .contains("--set edges.mu=0,6", "without a comma");
    assertThat(refused("multiplex", "edges.muu=0.6")).contains("Did you mean 'mu'");
    assertThat(refused("multiplex", "aspects.layer.ordered=true")).contains("backwards");
    assertThat(refused("block-multiplex", "dependencies.p-between=0.5"))
        .contains("layer=0", "1.45");
    assertThat(refused("multiplex", "nodes=1e9")).contains("MESOPLEX_OPTS=-Xmx");
    assertThat(refused("multiplx")).contains("Did you mean 'multiplex'");
    Path file =
        Files.writeString(
            folder.resolve("m.yaml"),
            Cli.ok("presets", "temporal").out().replace("null-model", "nullmodel"));
    assertThat(refused(file)).contains("m.yaml, line 6", "Did you mean 'null-model'");
    assertThat(Cli.refused("generat")).contains("Did you mean 'generate'");
  }
}
