package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.rows.EdgeCsv;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;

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
    return EdgeTable.findHeader(head)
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
    Network network = EdgeTable.open(source, List.of()).read();
    for (int a = 0; a < network.layers().aspects().size(); a++) {
      noteLookalikes(source, network.layers().elements(a));
    }
    return network;
  }

  /** In a typed table, 'Work' or 'work.' beside 'work' is mostly a slip. */
  private static void noteLookalikes(Source source, Names elements) {
    Map<String, String> seen = new HashMap<>();
    for (int i = 0; i < elements.size() && !elements.isNumbered(); i++) {
      String name = elements.get(i);
      String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String twin =
          seen.put(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, name);
      if (twin != null) {
        source.note(
            Rows.quote(twin)
                + " and "
                + Rows.quote(name)
                + " look alike, and are taken for different layers.");
        return;
      }
    }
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
    return held;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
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
    try (OutputStream out = Files.newOutputStream(file)) {
      EdgeCsv.write(network, out);
    }
  }
}
