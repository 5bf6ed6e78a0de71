package org.mesoplex.formats;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.PluginFaults;
import org.mesoplex.formats.internal.convert.Alignment;
import org.mesoplex.formats.internal.convert.AttributePartition;
import org.mesoplex.formats.internal.convert.Fitting;
import org.mesoplex.formats.internal.convert.Recognition;
import org.mesoplex.formats.internal.convert.Recognition.Content;
import org.mesoplex.formats.internal.output.StagedFile;
import org.mesoplex.formats.internal.rows.PartitionCsv;

/**
 * Reads and writes networks and partitions in every installed format. Faults in files and options
 * are an {@link InputException}. A write that fails leaves no file. Safe for any thread.
 *
 * <pre>{@code
 * Formats formats = Formats.discover(); // or inject it
 * Network network = formats.read(Path.of("aucs.mpx"));
 * formats.write(network, null, Destination.of(Path.of("aucs.graphml")));
 * }</pre>
 */
public final class Formats {
  private final Catalog catalog;

  @Inject
  public Formats(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the formats on the class path. */
  public static Formats discover() {
    return new Formats(Catalog.discover());
  }

  /** Returns the formats that can do something, by name. */
  public SortedMap<String, Format> able(Ability ability) {
    return Recognition.able(catalog, ability);
  }

  /** Reads a network from a file or folder, and logs what was assumed. */
  public Network read(Path file) {
    return read(Source.of(file));
  }

  public Network read(Source source) {
    Optional<RunReader> run = RunReader.of(this, source);
    if (run.isPresent()) {
      return run.get().network();
    }
    Map<String, Format> formats = able(Ability.READ_NETWORK);
    Format format =
        requireNonNull(formats.get(Recognition.choose(source, Content.NETWORK, formats)));
    return PluginFaults.guard(format, () -> format.read(source));
  }

  /**
   * Reads a partition with the nodes and layers that its file has. Wherever a partition is read, a
   * path {@code FILE:NAME} picks a node attribute, a column or a variable of a file.
   */
  public Partition readPartition(Source source) {
    return stored(source).partition();
  }

  /**
   * Reads a partition of a network. The result has the network's nodes and layers. State nodes that
   * the file leaves out have {@link Labels#ABSENT}. A path that is no file may name a node
   * attribute.
   */
  public Partition readPartition(Source source, Network network) {
    String name = source.file().toString();
    if (!Files.exists(source.file())
        && !network.nodeAttributes().isEmpty()
        && !name.matches(".*[./\\\\:].*")) {
      return partitionBy(network, name);
    }
    List<String> fileIds = network.nodeAttributes().getOrDefault(NetworkBuilder.FILE_ID, List.of());
    return new Alignment(source, stored(source), network.stateNodes(), fileIds, true).project();
  }

  /**
   * Reads two partitions to compare. Where a file goes by position, or has one label for all
   * layers, it takes the names and layers of the other. Each keeps all its state nodes.
   */
  public List<Partition> readPartitions(Source first, Source second) {
    StoredPartition one = stored(first);
    StoredPartition other = stored(second);
    // A run knows which of its aspects are ordered, and a table only guesses.
    boolean secondLeads = vagueness(one) > vagueness(other) || (isRun(second) && !isRun(first));
    return secondLeads
        ? List.of(renamed(first, one, other.partition()), other.partition())
        : List.of(one.partition(), renamed(second, other, one.partition()));
  }

  private boolean isRun(Source source) {
    return RunReader.of(this, source).filter(RunReader::isWhole).isPresent();
  }

  private static int vagueness(StoredPartition stored) {
    return switch (stored.layers()) {
      case NAME -> 0;
      case NUMBER -> 1;
      case POSITION -> 2;
      case EVERY -> 3;
    };
  }

  private static Partition renamed(Source source, StoredPartition stored, Partition reference) {
    return new Alignment(source, stored, reference.stateNodes(), List.of(), false).renamed();
  }

  StoredPartition stored(Source given) {
    Source source = withVariable(given);
    Optional<RunReader> run =
        RunReader.of(this, source)
            .filter(found -> found.isWhole() && source.options().variable() == null);
    if (run.isPresent()) {
      return run.get().partition();
    }
    String variable = source.options().variable();
    Map<String, Format> formats = able(Ability.READ_PARTITION);
    if (variable != null
        && source.options().format() == null
        && !Recognition.isCertain(source, formats.values())) {
      Network network =
          read(new Source(source.file(), source.options().withVariable(null), note -> {}));
      StateNodes once = StateNodes.all(network.nodes(), Layers.of(Aspect.unordered(Axes.LAYER, 1)));
      return new StoredPartition(
          partitionBy(new Network(once, List.of(), network.nodeAttributes()), variable),
          StoredPartition.Key.NAME,
          StoredPartition.Key.EVERY);
    }
    Format format =
        requireNonNull(formats.get(Recognition.choose(source, Content.PARTITION, formats)));
    return PluginFaults.guard(format, () -> format.readPartition(source));
  }

  private static Source withVariable(Source source) {
    String path = source.file().toString();
    int colon = path.lastIndexOf(':');
    return colon < 1
            || Files.exists(source.file())
            || !Files.exists(Path.of(path.substring(0, colon)))
        ? source
        : source
            .at(Path.of(path.substring(0, colon)))
            .with(source.options().withVariable(path.substring(colon + 1)));
  }

  /**
   * Returns the partition that a node attribute gives, the same in every layer. Nodes whose value
   * is empty or {@code NA} have no label.
   */
  public static Partition partitionBy(Network network, String attribute) {
    return AttributePartition.of(network, attribute);
  }

  /** Returns the name of the format in which a network would be written, or throws an error. */
  public String formatOf(Destination destination) {
    return Recognition.chooseWriter(
        destination.file(), destination.format(), able(Ability.WRITE_NETWORK));
  }

  /**
   * Writes a network, and tells what the format could not hold.
   *
   * @param partition a partition with the network's nodes and layers, to be stored with it
   */
  public Written write(Network network, @Nullable Partition partition, Destination destination) {
    String name = formatOf(destination);
    Fitting fitted =
        new Fitting(name, catalog.create(Format.class, name, Map.of()), network, partition);
    List<Path> files =
        StagedFile.write(
            destination.file(),
            destination.replace(),
            catalog.service(Workers.class),
            fitted::write);
    List<Message> losses = fitted.losses();
    return new Written(name, files, losses.stream().map(Message::toString).toList(), losses);
  }

  /** Writes a partition as CSV, with a column of confidences if they are given. */
  public void writePartition(
      Partition partition, @Nullable Confidence confidence, Destination destination) {
    Detection found = Detection.of(partition);
    writeDetection(
        confidence == null ? found : found.withConfidence(confidence), destination, Progress.NONE);
  }

  /**
   * Writes a detector's partition as CSV. After {@code community} come {@code confidence}, if it
   * has one, and its coarser levels as {@code level_1}, {@code level_2} and so on.
   */
  public void writeDetection(Detection found, Destination destination, Progress progress) {
    StagedFile.write(
        destination.file(),
        destination.replace(),
        catalog.service(Workers.class),
        file -> {
          try (OutputStream out = Files.newOutputStream(file)) {
            PartitionCsv.write(found, out, progress);
          }
        });
  }
}
