package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.Seed;

/**
 * What every format must do. Extend it and return the format. One that cannot write overrides
 * {@link #sample}. Checks of an ability that the format lacks are skipped.
 */
public abstract class FormatContract {
  private static final int NETWORKS = 40;
  private static final int MUTATIONS = Integer.getInteger("mesoplex.mutations", 200);
  private static final List<String> SPLICES =
      List.of(
          "\"",
          "\n",
          "\r",
          ",",
          ";",
          " ",
          "\t",
          "-",
          "#",
          "*",
          "<",
          "]",
          "\0",
          "NaN",
          "1e999",
          "-1",
          "0",
          "99999999999",
          "2147483647",
          "\u00ff\u00ff\u00ff\u007f");
  private static final List<String> AWKWARD_NAMES =
      List.of(
          "a,b",
          "two words",
          "say \"hi\"",
          "=1+1",
          "'=x",
          "Zo\u00eb \u4e2d",
          "#tag",
          "--x",
          "a;b",
          "<&>",
          "line\nbreak",
          " padded ",
          "back\\slash",
          "it's",
          "007",
          "-3",
          "NA");

  protected abstract Format format();

  /** Returns the options with which {@link #sample} is read. */
  protected ReadOptions options() {
    return ReadOptions.DEFAULT;
  }

  /** Puts a small valid file into an empty folder, and returns what to read. */
  protected Path sample(Path folder) throws IOException {
    Network network = held(3, EnumSet.allOf(Feature.class));
    return write(
        network,
        can(Ability.WRITE_PARTITION) ? RandomNetworks.partition(3, network) : null,
        folder,
        loss -> {});
  }

  @Test
  public void keepsAllThatItClaimsToHold(@TempDir Path folder) throws IOException {
    assumeTrue(can(Ability.WRITE_NETWORK) && can(Ability.READ_NETWORK));
    for (long seed = 0; seed < NETWORKS; seed++) {
      Seed choices = Seed.of(seed).derive("features");
      Network network =
          held(
              seed,
              Arrays.stream(Feature.values())
                  .filter(feature -> choices.derive(feature.name()).bits(0) < 0)
                  .collect(Collectors.toSet()));
      List<String> losses = new ArrayList<>();
      Path file = write(network, null, folder.resolve("n" + seed), losses::add);
      Set<Feature> held = format().holds(network);
      Differences.assertSameItems(List.of(), losses, "With seed " + seed + ", loss");
      Differences.assertSameItems(
          NetworkFacts.of(network, held),
          NetworkFacts.of(format().read(source(file)), held),
          "Read back with seed " + seed + ", fact");
    }
  }

  @Test
  public void keepsAnAwkwardNameOrSaysSo(@TempDir Path folder) throws IOException {
    assumeTrue(can(Ability.WRITE_NETWORK) && can(Ability.READ_NETWORK));
    for (String name : AWKWARD_NAMES) {
      Layers layers =
          Layers.named(
              List.of(Aspect.unordered("layer", 2)), List.of(Names.of(List.of(name, "y"))));
      Network network =
          new Network(
              StateNodes.all(Names.of(List.of(name, "x")), layers),
              List.of(
                  EdgeList.builder(0).add(0, 1).build(), EdgeList.builder(1).add(0, 1).build()));
      assumeTrue(format().holds(network).contains(Feature.NAMES));
      List<String> losses = new ArrayList<>();
      Path file;
      try {
        file = write(network, null, folder.resolve("n" + AWKWARD_NAMES.indexOf(name)), losses::add);
      } catch (InputException refusal) {
        continue;
      }
      Network read = format().read(source(file));
      assertEquals(
          List.of(2, 2, 2L),
          List.of(read.nodes().size(), read.layers().count(), read.edgeCount()),
          name);
      assertTrue(
          !losses.isEmpty()
              || NetworkFacts.of(network, Set.of()).equals(NetworkFacts.of(read, Set.of())),
          "'"
              + name
              + "' changed in silence to "
              + read.nodes()
              + " in "
              + read.layers().elements(0));
    }
  }

  @Test
  public void writesTheSameBytesEachTime(@TempDir Path folder) throws IOException {
    assumeTrue(can(Ability.WRITE_NETWORK));
    Network network = held(1, EnumSet.allOf(Feature.class));
    assertArrayEquals(
        Files.readAllBytes(write(network, null, folder.resolve("a"), loss -> {})),
        Files.readAllBytes(write(network, null, folder.resolve("b"), loss -> {})));
  }

  @Test
  public void readsItsSample(@TempDir Path folder) throws IOException {
    assumeTrue(can(Ability.READ_NETWORK) || can(Ability.READ_PARTITION));
    Source source = source(sample(folder));
    assertTrue(
        can(Ability.READ_NETWORK)
            ? format().read(source).edgeCount() > 0
            : format().readPartition(source).partition().stateNodes().count() > 0);
  }

  /** Damages each file of the sample in turn, and reads that file as a partition too. */
  @Test
  public void meetsDamageWithAnInputErrorThatNamesAFile(@TempDir Path folder) throws IOException {
    Path main = sample(folder);
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          for (int seed = 0; seed < MUTATIONS; seed++) {
            Path file = files.get(seed % files.size());
            String intact = Files.readString(file, StandardCharsets.ISO_8859_1);
            String damaged = damaged(intact, new Random(Seed.of(seed).bits(0)));
            replace(file, damaged);
            List<String> head = damaged.lines().toList();
            attempt(folder, seed, () -> format().recognize(source(file), head));
            attempt(folder, seed, () -> format().recognizePartition(source(file), head));
            attempt(folder, seed, () -> format().read(source(main)));
            attempt(folder, seed, () -> format().readPartition(source(file)));
            replace(file, intact);
          }
        });
  }

  /** Some file systems wait for the disk when a file is overwritten. */
  private static void replace(Path file, String bytes) throws IOException {
    Files.delete(file);
    Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
  }

  private static void attempt(Path folder, int seed, Supplier<Object> reading) {
    try {
      assertNotNull(reading.get());
    } catch (InputException e) {
      assertTrue(
          String.valueOf(e.getMessage()).contains(folder.toString()),
          "mutation " + seed + ": " + e.getMessage());
    } catch (RuntimeException e) {
      throw new AssertionError("mutation " + seed + " gave " + e, e);
    }
  }

  private static String damaged(String intact, Random random) {
    StringBuilder text = new StringBuilder(intact);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      String splice = SPLICES.get(random.nextInt(SPLICES.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, splice);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 4 -> text.replace(at, at + splice.length(), splice);
        case 5 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString();
  }

  /** Returns a random network with those of the wanted features that the format holds. */
  private Network held(long seed, Set<Feature> wanted) {
    Set<Feature> features = new HashSet<>(wanted);
    features.retainAll(format().holds(RandomNetworks.of(seed, wanted)));
    return RandomNetworks.of(seed, features);
  }

  private boolean can(Ability ability) {
    return format().abilities().contains(ability);
  }

  private Path write(
      Network network, @Nullable Partition partition, Path folder, Consumer<String> losses)
      throws IOException {
    Path file =
        Files.createDirectories(folder)
            .resolve("network" + format().extensions().stream().findFirst().orElse(""));
    format().write(network, partition, file, losses);
    return file;
  }

  private Source source(Path file) {
    return new Source(file, options(), note -> {});
  }
}
