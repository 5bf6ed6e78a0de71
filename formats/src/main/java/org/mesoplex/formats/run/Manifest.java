package org.mesoplex.formats.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.shared.FormatVersion;
import org.mesoplex.formats.settings.SettingText;

/** The {@code manifest.json} of a finished run. Accessors throw if it was damaged. Immutable. */
public final class Manifest {
  /** Its name in a run's folder. */
  public static final String FILE = "manifest.json";

  private final Setting document;

  private Manifest(Setting document) {
    this.document = document;
  }

  /** Returns the manifest in a folder, if it has one. */
  public static Optional<Manifest> inFolder(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.isRegularFile(file) ? in(SettingText.read(file)) : Optional.empty();
  }

  /**
   * Returns a document as a manifest, if it is one.
   *
   * @throws InputException if a newer Mesoplex wrote it
   */
  public static Optional<Manifest> in(Setting document) {
    Set<String> keys = FormatVersion.strip(document).entries().keySet();
    return keys.contains("mesoplex_version") || keys.contains("edge_files")
        ? Optional.of(new Manifest(document))
        : Optional.empty();
  }

  /** Returns the version of the program that wrote the run. */
  public String version() {
    return entry("mesoplex_version").text();
  }

  /** Returns the resolved model. The files that it names are copies in the run's folder. */
  public Setting model() {
    return entry("model");
  }

  public long seed() {
    return entry("seed").wholeNumber();
  }

  public Seeds seeds() {
    return new Seeds(entry("partition_seed").wholeNumber(), entry("edge_seed").wholeNumber());
  }

  public Layout layout() {
    return new Layout(
        entry("layout", "format").text(),
        entry("layout", "gzip").flag(),
        entry("layout", "sharded").flag());
  }

  public int nodes() {
    return entry("network", "nodes").integer();
  }

  public long stateNodes() {
    return entry("realised", "state_nodes").wholeNumber();
  }

  public long edges() {
    return entry("realised", "edges").wholeNumber();
  }

  /** Returns the layers, with numbered elements. A planted partition may have brought names. */
  public Layers layers() {
    return Layers.of(
        entry("network", "aspects").items().stream()
            .map(
                a ->
                    new Aspect(
                        entry(a, "name").text(),
                        entry(a, "size").integer(),
                        entry(a, "ordered").flag()))
            .toList());
  }

  /** Returns the layers and pairs of layers whose edges are directed. */
  public Set<LayerPair> directed() {
    Layers layers = layers();
    Set<LayerPair> pairs = new LinkedHashSet<>();
    for (Setting layer : entry("network", "directed_layers").items()) {
      pairs.add(new LayerPair(layer(layer, layers), layer(layer, layers), true));
    }
    for (Setting pair : entry("network", "directed_layer_pairs").items()) {
      if (pair.items().size() != 2) {
        throw pair.expected("a source and a target layer");
      }
      pairs.add(
          new LayerPair(
              layer(pair.items().get(0), layers), layer(pair.items().get(1), layers), true));
    }
    return pairs;
  }

  private static int layer(Setting coordinates, Layers layers) {
    int[] values = coordinates.items().stream().mapToInt(Setting::integer).toArray();
    if (values.length != layers.aspects().size()
        || IntStream.range(0, values.length)
            .anyMatch(a -> values[a] < 0 || values[a] >= layers.aspect(a).size())) {
      throw coordinates.expected("one element of each aspect");
    }
    return layers.layer(values);
  }

  /** Returns the files with the edges, in order: none, one, or the shards. */
  public List<Path> edgeFiles() {
    return entry("edge_files").items().stream().map(name -> inside(name.text(), name)).toList();
  }

  public Path partitionFile() {
    return inside(entry("partition_file").text(), entry("partition_file"));
  }

  /** Returns the file of node attributes, if the run has one. */
  public Optional<Path> nodeFile() {
    return table(RunTables.NODES);
  }

  /** Returns the table with every community of each state node, if some have several. */
  public Optional<Path> membershipFile() {
    return table(RunTables.MEMBERSHIPS);
  }

  /** Returns the table of the state nodes' features, if the run has one. */
  public Optional<Path> featureFile() {
    return table(RunTables.FEATURES);
  }

  /** Returns whether the run has the table of the degrees that its model asked for. */
  public boolean hasDegrees() {
    return table(RunTables.DEGREES).isPresent();
  }

  /** A table is a CSV file, or a folder of Parquet files. */
  private Optional<Path> table(String stem) {
    Setting files = entry("files");
    String csv = layout().csvFile(stem);
    return files.entries().keySet().stream()
        .filter(name -> name.equals(csv) || name.startsWith(stem + "/"))
        .findFirst()
        .map(name -> inside(name.equals(csv) ? csv : stem, files));
  }

  /** Returns every file of the run but the manifest, with its size in bytes. */
  public Map<Path, Long> files() {
    Map<Path, Long> files = new LinkedHashMap<>();
    entry("files")
        .entries()
        .forEach((name, size) -> files.put(inside(name, size), size.wholeNumber()));
    return files;
  }

  /** Returns a checksum of the labels and edges, which does not depend on how they are stored. */
  public String checksum() {
    return entry("checksum").text();
  }

  /**
   * Returns a warning if this run has the seeds of an earlier one that it was to repeat, and yet
   * another network.
   */
  public Optional<String> failureToRepeat(Manifest earlier) {
    if (!seeds().equals(earlier.seeds()) || checksum().equals(earlier.checksum())) {
      return Optional.empty();
    }
    return Optional.of(
        "this is not the network of "
            + earlier.document.origin().source()
            + ", which Mesoplex "
            + earlier.version()
            + " wrote. Built-in models draw the same in every release, so check that the plugins,"
            + " settings and input files are the same.");
  }

  /** A manifest may come from anyone, and what it names is read or replaced. */
  private Path inside(String name, Setting where) {
    if (!Arrays.stream(name.split("/", -1)).allMatch(part -> part.matches("[\\w-][\\w.-]*"))) {
      throw where.error("'" + name + "' is no file of a run. Restore the manifest.");
    }
    return document.origin().folder().resolve(name);
  }

  private Setting entry(String... path) {
    return entry(document, path);
  }

  private static Setting entry(Setting from, String... path) {
    Setting current = from;
    for (String key : path) {
      Setting next = current.entries().get(key);
      if (next == null) {
        throw current.error(
            "'" + key + "' is missing. Restore the manifest, or generate the run again.");
      }
      current = next;
    }
    return current;
  }
}
