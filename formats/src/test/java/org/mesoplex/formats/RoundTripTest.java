package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.formats.Scratch.FORMATS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.NetworkFacts;
import org.mesoplex.testkit.RandomNetworks;

/**
 * Any network goes into any format, is recognized, and comes back whole unless a loss was named.
 */
class RoundTripTest {
  private static final Map<String, Format> WRITERS = FORMATS.able(Format.Ability.WRITE_NETWORK);

  @Property(tries = 30, seed = "4")
  void nothingIsLostInSilence(
      @ForAll long seed, @ForAll Set<Feature> features, @ForAll boolean gzip) throws IOException {
    Network network = RandomNetworks.of(seed, features);
    inScratch(
        folder ->
            WRITERS.forEach(
                (name, format) -> {
                  Destination destination =
                      Destination.of(
                          folder
                              .resolve(name)
                              .resolve("n" + format.extensions().get(0) + (gzip ? ".gz" : "")));
                  Set<Feature> held = format.holds(network);
                  if (network.interlayerEdgeCount() > 0
                      && !held.contains(Feature.INTERLAYER_EDGES)) {
                    assertThatThrownBy(() -> FORMATS.write(network, null, destination))
                        .hasMessageContaining("interlayer edges");
                    assertThat(destination.file().getParent()).doesNotExist();
                    return;
                  }
                  Written written = FORMATS.write(network, null, destination);
                  assertThat(written.format()).isEqualTo(name);
                  assertThat(written.losses())
                      .as(name)
                      .hasSize(
                          (int)
                              Scratch.ALL.stream()
                                  .filter(
                                      feature ->
                                          !held.contains(feature) && feature.countIn(network) > 0)
                                  .count());
                  Network read = FORMATS.read(quiet(destination.file()));
                  if (written.losses().isEmpty()) {
                    assertThat(NetworkFacts.of(read, Scratch.ALL))
                        .as(name)
                        .isEqualTo(NetworkFacts.of(network, Scratch.ALL));
                  }
                }));
  }

  @Property(tries = 15, seed = "5")
  void aStoredPartitionComesBack(@ForAll long seed, @ForAll Set<Feature> wanted)
      throws IOException {
    inScratch(
        folder ->
            FORMATS
                .able(Format.Ability.WRITE_PARTITION)
                .forEach(
                    (name, format) -> {
                      Set<Feature> features = new HashSet<>(wanted);
                      features.remove(Feature.INTERLAYER_EDGES);
                      Network network = RandomNetworks.of(seed, features);
                      Partition partition = RandomNetworks.partition(seed, network);
                      List<Path> files =
                          FORMATS
                              .write(
                                  network,
                                  partition,
                                  Destination.of(
                                      folder
                                          .resolve(name)
                                          .resolve("n" + format.extensions().get(0))))
                              .files();
                      assertThat(
                              NetworkFacts.communities(
                                  FORMATS.readPartition(
                                      quiet(files.get(files.size() - 1)), network)))
                          .as(name)
                          .isEqualTo(NetworkFacts.communities(partition));
                    }));
  }

  @Test
  void eventsBecomeWeightsAndAspectsAreJoined(@TempDir Path folder) {
    Network network =
        new Scratch(folder)
            .read(
                "e.csv",
                "source,target,day,layer,timestamp\na,b,1,work,5\nb,a,1,work,6\na,b,2,home,7\n");
    Written written = FORMATS.write(network, null, Destination.of(folder.resolve("e.mpx")));
    assertThat(written.losses())
        .anyMatch(loss -> loss.contains("timestamps"))
        .anyMatch(loss -> loss.contains("'1_work'"));
    assertThat(Scratch.edges(FORMATS.read(quiet(folder.resolve("e.mpx")))))
        .containsExactly("a@1_work -- b@1_work 2.0", "a@2_home -- b@2_home 1.0");
  }

  @Test
  void infomapKeepsSwitchesAndLinksApart(@TempDir Path folder) {
    Scratch scratch = new Scratch(folder);
    Network links = scratch.read("a.net", "*Multilayer\n1 1 1 2\n2 1 2 2\n1 1 2 1\n");
    Network switches = scratch.read("b.net", "*Intra\n1 1 2\n2 1 2\n*Inter\n1 1 2\n");
    Path file = folder.resolve("out.net");
    Destination out = Destination.of(file).replacing(true);

    FORMATS.write(links, null, out.as("infomap"));
    assertThat(FORMATS.read(quiet(file)).switching()).isFalse();
    FORMATS.write(switches, null, out.as("infomap"));
    assertThat(FORMATS.read(quiet(file)).switching()).isTrue();
    assertThat(FORMATS.write(switches, null, out.as("infomap-multilayer")).losses())
        .anyMatch(loss -> loss.contains("switches"));
  }

  @Test
  void aFileInTheWayOfACompanionStopsTheWholeWrite(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("n_layers.txt"), "mine");
    assertThatThrownBy(
            () ->
                FORMATS.write(
                    RandomNetworks.of(1, Set.of()),
                    null,
                    Destination.of(folder.resolve("n.edges"))))
        .hasMessageContaining("n_layers.txt exists");
    assertThat(folder.toFile().list()).containsExactly("n_layers.txt");
    assertThat(table).hasContent("mine");
  }

  private static Source quiet(Path file) {
    return new Source(file, ReadOptions.DEFAULT, note -> {});
  }

  private static void inScratch(Consumer<Path> test) throws IOException {
    Path folder = Files.createTempDirectory("formats");
    try {
      test.accept(folder);
    } finally {
      try (Stream<Path> paths = Files.walk(folder)) {
        paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }
}
