package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.Formats;
import org.mesoplex.testkit.NetworkFacts;

/** describe, convert and generate --format, as a user runs them. */
class ConvertTest {
  private static final Formats FORMATS = Formats.discover();

  @TempDir Path folder;

  private Path generate(String name, Object... more) {
    Path run = folder.resolve(name);
    Cli.ok(
        Stream.concat(
                Stream.of(
                    "generate",
                    "multi-aspect",
                    "--seed",
                    1,
                    "--out",
                    run,
                    "--set",
                    "nodes=30",
                    "--set",
                    "aspects.time.size=2",
                    "--set",
                    "aspects.layer.size=3",
                    "--set",
                    "null-model.sets=2",
                    "--set",
                    "edges.degrees.max=5",
                    "--set",
                    "presence=0.8"),
                Arrays.stream(more))
            .toArray());
    return run;
  }

  private static List<String> facts(Path path) {
    return NetworkFacts.of(FORMATS.read(path), EnumSet.allOf(Feature.class));
  }

  @Test
  void oneSeedGivesOneNetworkInEveryFormat() {
    Path csv = generate("plain");
    assertThat(FORMATS.read(csv).stateNodes())
        .isEqualTo(FORMATS.readPartition(Source.of(csv)).stateNodes())
        .matches(states -> !states.isComplete());
    List<Path> others =
        new ArrayList<>(
            List.of(
                csv.resolve("edges.csv"),
                csv.resolve("manifest.json"),
                generate("shards", "--shards", "--gzip"),
                generate("packed", "--format", "mpx", "--gzip")));
    FORMATS
        .able(Format.Ability.WRITE_NETWORK)
        .keySet()
        .forEach(name -> others.add(generate(name, "--format", name)));
    for (Path other : others) {
      assertThat(facts(other)).as(other.toString()).isEqualTo(facts(csv));
    }
  }

  @Test
  void aRunInAnotherFormatIsExtendedAndReplaced() throws IOException {
    Path run = generate("run", "--format", "muxviz");
    Cli.ok("extend", run, "--layers", 1);
    assertThat(FORMATS.read(run).layers().count()).isEqualTo(9);
    assertThat(Cli.files(generate("run", "--force")))
        .containsOnlyKeys("edges.csv", "partition.csv", "manifest.json");
    assertThat(
            Cli.refused("generate", "multiplex", "--format", "mpz", "--out", folder.resolve("bad")))
        .contains("Did you mean 'mpx'");
    assertThat(folder.resolve("bad")).doesNotExist();
  }

  @Test
  void aRunThatWasCutShortIsRefused() throws IOException {
    Path run = generate("run");
    Files.write(
        run.resolve("edges.csv"), Files.readAllLines(run.resolve("edges.csv")).subList(0, 11));
    assertThat(Cli.refused("describe", run)).contains("10 edges, but the manifest counts");
    assertThat(Cli.ok("describe", run.resolve("edges.csv"), "--json").out())
        .contains("\"intralayer_edges\": 10,");
  }

  @Test
  void describeCountsAndSaysWhatItAssumed() throws IOException {
    Path edges =
        Files.writeString(
            folder.resolve("e.csv"),
            "node_from,layer_from,node_to,layer_to\na,x,b,x\nb,x,a,x\nb,x,c,x\na,x,a,y\n");
    Path labels = Files.writeString(folder.resolve("p.csv"), "node,community\na,1\nb,1\nc,2\n");
    Cli plain = Cli.ok("describe", edges, "--json");
    assertThat(plain.out())
        .contains(
            "\"nodes\": 3,",
            "\"layers\": 2,",
            "\"state_nodes\": 6,",
            "\"intralayer_edges\": 2,",
            "\"interlayer_edges\": 1,",
            "\"directed\": false",
            "\"weighted\": false");
    assertThat(plain.err()).contains("'layer' is unordered", "merged 1 row");
    assertThat(
            Cli.ok(
                    "describe",
                    edges,
                    "--directed",
                    "--presence",
                    "active",
                    "--ordered",
                    "layer",
                    "--partition",
                    labels)
                .out())
        .containsPattern("state nodes +4\n")
        .containsPattern("intralayer edges +3\n")
        .containsPattern("inside share +0.75\n")
        .contains("ordered: x, y");
    assertThat(Cli.refused("describe", edges, "--directed", "--undirected")).contains("contradict");
  }

  @Test
  void convertWarnsOfLossesAndSpoilsNothing() throws IOException {
    Path edges =
        Files.writeString(folder.resolve("e.csv"), "source,target,layer,weight\n\"a,b\",c,x,2\n");
    Path out = folder.resolve("o.mpx");
    assertThat(Cli.ok("convert", edges, out, "--quiet").err())
        .contains("warning:", "'a,b' became 'a_b'");
    assertThat(Cli.ok("convert", edges, folder.resolve("o.json")).err())
        .contains("weights are left out");
    Path broken =
        Files.writeString(folder.resolve("broken.csv"), "source,target,layer\n1,2,3\n1\n");
    Map<String, String> before = Cli.files(folder);
    assertThat(Cli.refused("convert", edges, out)).contains("--force");
    assertThat(Cli.refused("convert", edges, edges, "--force")).contains("network to read");
    assertThat(Cli.refused("convert", broken, out, "--force")).contains("broken.csv, line 3");
    assertThat(Cli.refused("convert", edges, folder.resolve("o.xyz"))).contains("--format");
    assertThat(Cli.files(folder)).isEqualTo(before);
  }
}
