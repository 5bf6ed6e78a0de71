package org.mesoplex.formats.internal.muxviz;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.SafeNames;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;
import org.slf4j.LoggerFactory;

/**
 * muxViz's config of either model. It is written edge-coloured, with an edge list for each layer.
 */
@Plugin(
    name = "muxviz-config",
    description =
        "A muxViz config and the files it names. Written with an edge list for each layer.")
public record MuxvizConfigFormat() implements Format {
  static final String ENDING = "_config.txt";

  private static final Pattern ROW =
      Pattern.compile("[^;]*\\.[A-Za-z]\\w*+\\s*+;[^;]*+;[^;]*\\.[A-Za-z]\\w*+[;\\s]*+");
  private static final int LONGEST_ROW = 4096;

  static boolean isConfig(List<String> head) {
    return head.stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .limit(1)
        .anyMatch(
            line -> line.length() < LONGEST_ROW && ROW.matcher(line.replace("\"", "")).matches());
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK);
  }

  @Override
  public List<String> extensions() {
    return List.of(ENDING);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    String reading = "edge file;layer;layout file";
    if (isConfig(head)) {
      return Match.certain(reading);
    }
    return source.plainName().endsWith(ENDING) && !head.isEmpty()
        ? Match.likely(reading)
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    List<Path> edgeFiles = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    Optional<Path> layout = Optional.empty();
    try (Rows rows = new Rows(source, new Dialect(';', 0, false))) {
      while (rows.next()) {
        rows.requireSize(1, 3, "edge file;layer;layout file");
        edgeFiles.add(require(source, rows, 0));
        labels.add(rows.text(1));
        Optional<Path> own = rows.size() < 3 ? layout : Optional.of(require(source, rows, 2));
        if (layout.isPresent() && !own.equals(layout)) {
          source.note("its layers have layout files of their own; node names come from the first.");
        }
        layout = layout.or(() -> own);
      }
    }
    if (edgeFiles.isEmpty()) {
      throw source.error("it is empty.");
    }
    if (edgeFiles.size() == 1 && isGeneral(source, edgeFiles.get(0), labels.get(0))) {
      Path table =
          find(source, labels.get(0)).orElseThrow(() -> source.error(1, missing(labels.get(0))));
      return new LabelledEdges(source, layout, Optional.of(table), Repeats.MIRRORED)
          .extended(edgeFiles.get(0));
    }
    // muxViz adds up the rows of a weighted layer, whichever way round they are.
    boolean weighted =
        edgeFiles.stream().anyMatch(file -> Shape.of(TextInput.head(source.at(file))).width() == 3);
    LabelledEdges edges =
        new LabelledEdges(
            source, layout, Optional.empty(), weighted ? Repeats.SUMMED : Repeats.MIRRORED);
    for (int i = 0; i < labels.size(); i++) {
      if (!labels.get(i).isEmpty()) {
        edges.axes.elements(0).label(edges.axes.elements(0).code(i + 1), labels.get(i));
      }
    }
    return edges.coloured(edgeFiles);
  }

  private static boolean isGeneral(Source source, Path edges, String second) {
    int width = Shape.of(TextInput.head(source.at(edges))).width();
    return width > 3 || (width == 0 && find(source, second).isPresent());
  }

  private static Path require(Source source, Rows rows, int cell) {
    return find(source, rows.text(cell)).orElseThrow(() -> rows.error(missing(rows.text(cell))));
  }

  private static String missing(String name) {
    return "there is no file "
        + Rows.quote(name)
        + " beside the config, in a folder above it or in the working directory.";
  }

  /** muxViz resolves paths against its working directory, which is unknown here. */
  private static Optional<Path> find(Source source, String name) {
    try {
      Path path = Path.of(name.replace('\\', '/'));
      Path last = path.getFileName();
      if (name.isEmpty() || last == null) {
        return Optional.empty();
      }
      List<Path> places = new ArrayList<>();
      for (Path folder = source.file().toAbsolutePath().normalize().getParent();
          folder != null;
          folder = folder.getParent()) {
        places.add(folder.resolve(path));
      }
      places.add(source.file().resolveSibling(last));
      places.add(path);
      return places.stream().flatMap(place -> Companions.existing(place).stream()).findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public Set<Feature> holds(Network network) {
    return LabelWriter.HELD;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    Path layout = Companions.beside(file, "_layout.txt");
    // R takes ' for a quote and # for a comment, and muxViz's application removes no quotes.
    List<String> labels =
        new SafeNames("[;\"'#]", losses).of(network.layers().elements(0), "layer names");
    try (Writer config = Companions.create(file)) {
      for (int layer = 0; layer < labels.size(); layer++) {
        Path edges = Companions.beside(file, "_layer" + (layer + 1) + ".edges");
        try (Writer out = Companions.create(edges)) {
          LabelWriter.edges(network.edges(layer), "", out);
        }
        config.write(
            edges.getFileName() + ";" + labels.get(layer) + ";" + layout.getFileName() + "\n");
      }
    }
    LabelWriter.nodes(network, layout, losses);
    warnOfName(file);
    if (Feature.EMPTY_LAYERS.countIn(network) > 0) {
      warn(file, "a layer has no edges, and its file is empty");
    }
  }

  static void warnOfName(Path file) {
    if (String.valueOf(file.getFileName()).matches(".*[;\"'#].*")) {
      warn(file, "the config cannot spell a file name with ; \" ' or #");
    }
  }

  /** Nothing is lost in these cases, since Mesoplex reads the files in full. */
  static void warn(Path file, String reason) {
    LoggerFactory.getLogger(MuxvizConfigFormat.class)
        .warn("{}: muxViz will not load this network as it is: {}.", file.getFileName(), reason);
  }
}
