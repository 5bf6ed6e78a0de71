package org.mesoplex.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.settings.SettingText;

/** Holds the commands to what GenLouvain, leidenalg, Infomap and scikit-learn printed. */
class DetectionReferenceTest {
  private static final Path ROOT = Path.of(System.getProperty("mesoplex.reference", ""));
  private static final Path NETWORKS = ROOT.resolve("reference");
  private static final Path DATA = ROOT.resolve("data");

  @TempDir Path folder = Path.of("");

  @BeforeEach
  void needsTheReferenceFolder() {
    assumeTrue(!ROOT.toString().isEmpty(), "needs mesoplex.reference");
  }

  /** Runs a command with JSON output, and a {@code --set} for each word of the settings. */
  private static Cli run(String settings, Object... arguments) {
    Stream<String> sets = Stream.of(settings.split(" ", -1)).map(word -> "--set=" + word);
    return Cli.ok(
        Stream.of(Stream.of(arguments), sets, Stream.of("--json")).flatMap(s -> s).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"multiaspect-p0.95-mu0.5", "multiplex-p0.95-mu0.6", "temporal-p0.95-mu0.5"})
  void modularityAndScores(String name) {
    Path network = NETWORKS.resolve(name);
    Map<String, Setting> expected = SettingText.read(network.resolve("found.json")).entries();
    Path found = network.resolve("found.csv.gz");
    String settings = requireNonNull(expected.get("settings")).text();
    Cli quality = run(settings, "quality", network.resolve("edges.csv.gz"), found);
    Cli score = Cli.ok("score", network.resolve("partition.csv.gz"), found, "--json");
    expected.forEach(
        (key, value) -> {
          if (value.isNumber()) {
            assertThat((key.startsWith("modularity") ? quality : score).number(key))
                .as(key)
                .isCloseTo(value.number(), within(1e-6));
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "multiplex-p0.99-mu0.2, network.net.gz, -1, 8.25526",
    "multiplex-p0.99-mu0.2, edges.csv.gz, -1, 8.25526",
    "temporal-p0.99-mu0.1, network.net.gz, 1, 6.23801",
    "temporal-p0.99-mu0.1, edges.csv.gz, 1, 6.23801"
  })
  void codelengthsOfGeneratedNetworks(String name, String file, int limit, double bits) {
    Path network = NETWORKS.resolve(name);
    Cli quality =
        run(
            "relax-limit=" + limit,
            "quality",
            network.resolve(file),
            network.resolve("infomap_states.clu.gz"),
            "--function=map-equation");
    assertThat(quality.number("codelength")).isCloseTo(bits, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "multimap_example_infomap.edges, multimap_example_expanded.clu, --set=relax-rate=0.5,"
        + " 5.797194389",
    "infomap_multilayer.txt, infomap_multilayer_full_states.tree, --undirected, 4.008187",
    "infomap_multilayer.txt, infomap_multilayer_states.tree, --directed, 4.394698",
    "multilayer.net, , --quiet, 2.011405",
    "multilayer_intra.net, , --quiet, 1.779525",
    "multilayer_intra_inter.net, , --quiet, 1.973449",
    "multilayer_intra_inter.net, , --directed, 2.011405"
  })
  void codelengthsOfInfomapsExamples(
      String network, @Nullable String modules, String option, BigDecimal bits) throws IOException {
    Path files = DATA.resolve("infomap");
    String byLayer = "node,layer,community\ni,1,a\nl,1,a\nm,1,a\ni,2,b\nj,2,b\nk,2,b\n";
    Path partition =
        modules == null
            ? Files.writeString(folder.resolve("p.csv"), byLayer)
            : files.resolve(modules);
    Cli quality =
        Cli.ok(
            "quality",
            files.resolve(network),
            partition,
            "--function=map-equation",
            option,
            "--json");
    assertThat(quality.number("codelength"))
        .isCloseTo(bits.doubleValue(), within(bits.ulp().doubleValue() / 2));
  }

  private static List<String[]> peers() throws IOException {
    return Files.readAllLines(NETWORKS.resolve("peers.csv")).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  private Cli detect(String method, String[] row) {
    return run(
        row[2],
        "detect",
        NETWORKS.resolve(row[0]).resolve("edges.csv.gz"),
        "--method",
        method,
        "--seed=1",
        "--force",
        "--out",
        folder.resolve("found.csv"));
  }

  @Test
  void leidenReachesEveryPeersModularity() throws IOException {
    List<String[]> peers = peers();
    assertThat(peers)
        .filteredOn(row -> row[1].equals("leidenalg"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              double best =
                  peers.stream()
                      .filter(other -> other[0].equals(row[0]) && other[2].equals(row[2]))
                      .mapToDouble(other -> Double.parseDouble(other[5]))
                      .max()
                      .orElseThrow();
              assertThat(detect("leiden", row).number("modularity_sum"))
                  .isGreaterThanOrEqualTo(best);
            });
  }

  @Test
  void infomapReachesInfomapsCodelength() throws IOException {
    assertThat(peers())
        .filteredOn(row -> row[0].contains("p0.99") && row[2].startsWith("relax-rate=0.15"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(detect("infomap", row).number("codelength"))
                    .isLessThan(1.001 * Double.parseDouble(row[6])));
  }

  @Test
  void bothGenLouvainsScoreLikeTheOriginal() throws IOException {
    Path planted = NETWORKS.resolve("temporal-p0.85-mu0.4/partition.csv.gz");
    assertThat(peers())
        .filteredOn(row -> row[0].equals("temporal-p0.85-mu0.4") && row[1].startsWith("genlouvain"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              detect(row[1], row);
              assertThat(
                      Cli.ok("score", planted, folder.resolve("found.csv"), "--json")
                          .number("mean_nmi"))
                  .isCloseTo(Double.parseDouble(row[4]), within(0.05));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mpx/aucs.mpx | --quiet | U4,lunch,",
        "multiplex-edges/Lazega-Law-Firm_multiplex.edges | --directed | 71,advice,",
        "csv/costa2020_edges.csv | --quiet | ,2016,",
        "contacts/tij_InVS13.dat | --window=86400 | 987,"
      })
  void realFilesKeepTheirNames(String file, String option, String names) throws IOException {
    Path found = folder.resolve("found.csv");
    for (String method : List.of("leiden", "infomap")) {
      Cli.ok(
          "detect",
          DATA.resolve(file),
          option,
          "--method",
          method,
          "--seed=1",
          "--force",
          "--out",
          found);
      assertThat(Files.readString(found)).contains(names);
    }
  }
}
