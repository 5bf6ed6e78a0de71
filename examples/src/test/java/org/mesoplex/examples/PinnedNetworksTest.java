package org.mesoplex.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.Manifest;
import org.mesoplex.formats.run.RunWriter;
import org.mesoplex.formats.settings.Presets;

/** A model and seed give the same network in every release. Runs may gain columns and files. */
class PinnedNetworksTest {
  private static final Path PINS = Path.of("src/test/resources/released/networks.txt");
  private static final Injector MESOPLEX = new MesoplexModule().createInjector();

  @TempDir Path run;

  private static List<List<String>> pins() throws IOException {
    return Files.readAllLines(PINS).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split(" ")))
        .toList();
  }

  static Set<String> models() throws IOException {
    Set<String> models = new TreeSet<>();
    pins().forEach(pin -> models.add(pin.get(0)));
    ModelFilesTest.files().forEach(file -> models.add("models/" + file.getFileName()));
    MESOPLEX.getInstance(Presets.class).all(Presets.Kind.MODEL).forEach(p -> models.add(p.name()));
    return models;
  }

  @ParameterizedTest
  @MethodSource("models")
  void drawsWhatIsPinned(String model) throws IOException {
    Generation generation =
        new Generator().prepare(MESOPLEX.getInstance(Models.class).load(model), Seeds.of(1));
    MESOPLEX
        .getInstance(RunWriter.class)
        .write(new RunWriter.Run(generation, 1), Layout.CSV, run, false);
    List<List<String>> pins = pins().stream().filter(pin -> pin.get(0).equals(model)).toList();
    if (pins.isEmpty()) {
      throw new AssertionError(
          model + " has no pin. Add these lines to examples/" + PINS + ":\n" + newPins(model));
    }
    for (List<String> pin : pins) {
      assertThat(digest(pin.get(1), pin.get(2)))
          .withFailMessage(
              "%s with seed 1 no longer draws the pinned %s (%s). Papers cite models and seeds, so"
                  + " keep the old draw, and offer the new one under a new name or key.",
              model, pin.get(1), pin.get(2))
          .isEqualTo(pin.get(3));
    }
  }

  private String newPins(String model) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(run)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".csv")).sorted().toList()) {
        lines.add(pin(model, file.getFileName().toString(), Files.readAllLines(file).get(0)));
      }
    }
    lines.add(pin(model, Manifest.FILE, "checksum"));
    return String.join("\n", lines);
  }

  private String pin(String model, String file, String columns) throws IOException {
    return String.join(" ", model, file, columns, digest(file, columns));
  }

  /** Returns the manifest's checksum, or the digest of a table as if it had only some columns. */
  private String digest(String file, String columns) throws IOException {
    if (file.equals(Manifest.FILE)) {
      return Manifest.inFolder(run).orElseThrow().checksum();
    }
    List<String> rows = Files.readAllLines(run.resolve(file));
    List<String> header = List.of(rows.get(0).split(","));
    assertThat(header).as("the columns of " + file).contains(columns.split(","));
    List<Integer> kept = Stream.of(columns.split(",")).map(header::indexOf).toList();
    Hasher hasher = Hashing.sha256().newHasher();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      hasher.putString(
          kept.stream().map(k -> cells[k]).collect(Collectors.joining(",", "", "\n")), UTF_8);
    }
    return hasher.hash().toString().substring(0, 16);
  }
}
