package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Sides;
import org.mesoplex.formats.internal.matrix.DenseFormat;
import org.mesoplex.formats.internal.rows.EdgeCsv;
import org.mesoplex.formats.internal.text.Dialect;

/** Mesoplex's own edges.csv and partition.csv, and any table with usual headings. */
@Plugin(
    name = "csv",
    description =
        "A table whose header names its columns. Written as source,target, a column per aspect,"
            + " weight and timestamp.")
public record CsvFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK, Ability.READ_PARTITION);
  }

  @Override
  public List<String> extensions() {
    return List.of(".csv");
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    if (!source.options().columns().isEmpty() && !head.isEmpty()) {
      return Match.certain(String.join(" ", source.options().columns()));
    }
    // A matrix may have nodes named like the ends of an edge, as R's V1 and V2 are.
    return EdgeTable.findHeader(head)
        .filter(header -> !DenseFormat.isAdjacency(source, head))
        .map(
            header ->
                new Match(
                    // Below another format's heading, a line that names the columns is only its
                    // comment.
                    head.stream()
                            .limit(header.dialect().skip())
                            .anyMatch(line -> line.matches("\\*[A-Za-z]+( .*)?|#[A-Z ]+|<.*"))
                        ? Match.Strength.LIKELY
                        : Match.Strength.CERTAIN,
                    String.join(" ", header.cells())))
        .orElse(Match.NONE);
  }

  @Override
  public Network read(Source source) {
    return EdgeTable.open(source, List.of()).read();
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    // A comment that names the columns may be another tool's, which then knows better.
    Optional<Dialect.Header> header = PartitionTable.findHeader(source, head);
    if (header.isPresent() && head.get(header.get().dialect().skip() - 1).startsWith("#")) {
      return Match.likely(String.join(" ", header.get().cells()));
    }
    if (header.isPresent()) {
      return Match.certain("node, aspects, community");
    }
    List<List<String>> rows = Dialect.sniff(head).sample(head);
    if (rows.stream().mapToInt(List::size).max().orElse(0) != 2) {
      return Match.NONE;
    }
    boolean nodesDiffer = rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
    return nodesDiffer ? Match.likely("node community") : Match.possible("node community");
  }

  @Override
  public StoredPartition readPartition(Source source) {
    return PartitionTable.read(source);
  }

  @Override
  public Set<Feature> holds(Network network) {
    Set<Feature> held =
        EnumSet.of(
            Feature.WEIGHTS,
            Feature.TIMESTAMPS,
            Feature.INTERLAYER_EDGES,
            Feature.SEVERAL_ASPECTS,
            Feature.NAMES,
            Feature.ISOLATED_STATE_NODES);
    if (network.layers().aspects().stream()
        .allMatch(a -> a.ordered() == Axes.isNamedLikeTime(a.name()))) {
      held.add(Feature.ASPECT_NAMES);
    }
    if (holdsSides(network)) {
      held.add(Feature.NODE_ATTRIBUTES);
    }
    return held;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    check(network, losses);
    try (OutputStream out = Files.newOutputStream(file)) {
      EdgeCsv.write(network, holdsSides(network), out);
    }
  }

  /** Refuses or reports the names that a table of edges cannot keep apart. */
  public static void check(Network network, Consumer<String> losses) {
    for (Aspect aspect : network.layers().aspects()) {
      if (Set.of("source", "target", "weight", "timestamp")
          .contains(Headings.fold(aspect.name()))) {
        throw new InputException(
            Message.of(
                "The aspect '"
                    + aspect.name()
                    + "' would be taken for another column. Rename it with ",
                setting("columns"),
                "."));
      }
    }
    Names nodes = network.nodes();
    if (!nodes.isNumbered()
        && IntStream.range(0, nodes.size()).mapToObj(nodes::get).map(Ids::plain).distinct().count()
            < nodes.size()) {
      losses.accept("some nodes have names like 3 and 3.0, which are read back as one.");
    }
  }

  /**
   * Tells whether a table has the column source_side, and with it all of a network's attributes.
   */
  public static boolean holdsSides(Network network) {
    return Sides.areOnlyAttribute(network) && network.interlayerEdgeCount() == 0;
  }
}
