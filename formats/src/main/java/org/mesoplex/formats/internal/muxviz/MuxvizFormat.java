package org.mesoplex.formats.internal.muxviz;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Arcs;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * muxViz's extended edge list. It is written with its tables and a config for the general model.
 */
@Plugin(
    name = "muxviz",
    description =
        "muxViz's extended rows of 'node layer node layer weight', with their tables and config.")
public record MuxvizFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK);
  }

  @Override
  public List<String> extensions() {
    return List.of(".edges");
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    boolean layout =
        !Files.isDirectory(source.file()) && LabelledEdges.table(source, "_layout.txt").isPresent();
    String reading = shape.width() == 4 ? "node layer node layer" : "node layer node layer weight";
    if (shape.width() == 4 || (shape.width() == 5 && shape.isNumeric(4))) {
      return layout
              || (shape.width() == 5 && LabelledEdges.table(source, "_layers.txt").isPresent())
          ? Match.likely(reading)
          : Match.possible(reading);
    }
    return layout && shape.width() == 0 ? Match.likely(reading) : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    return MuxvizConfigFormat.isConfig(TextInput.head(source))
        ? new MuxvizConfigFormat().read(source)
        : LabelledEdges.beside(source).extended(source.file());
  }

  @Override
  public Set<Feature> holds(Network network) {
    Set<Feature> held = EnumSet.copyOf(LabelWriter.HELD);
    held.add(Feature.INTERLAYER_EDGES);
    return held;
  }

  /** Lists an undirected edge both ways, since muxViz halves the weight of one listed once. */
  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    try (Writer out = Companions.create(file)) {
      Arcs.visit(
          network.edgeLists(),
          (from, fromLayer, to, toLayer, weight) ->
              out.write(
                  (from + 1)
                      + " "
                      + (fromLayer + 1)
                      + " "
                      + (to + 1)
                      + " "
                      + (toLayer + 1)
                      + " "
                      + Cells.number(weight)
                      + "\n"));
    }
    Path layers = Companions.beside(file, "_layers.txt");
    Path layout = Companions.beside(file, "_layout.txt");
    LabelWriter.nodes(network, layout, losses);
    LabelWriter.layers(network, layers, losses);
    try (Writer out = Companions.create(Companions.beside(file, MuxvizConfigFormat.ENDING))) {
      out.write(
          file.getFileName() + ";" + layers.getFileName() + ";" + layout.getFileName() + "\n");
    }
    MuxvizConfigFormat.warnOfName(file);
    if (!reachesLastIds(network)) {
      MuxvizConfigFormat.warn(file, "it counts nodes and layers up to the last that has an edge");
    }
  }

  private static boolean reachesLastIds(Network network) {
    int node = network.nodes().size() - 1;
    int layer = network.layers().count() - 1;
    List<EdgeList> lists = network.edgeLists();
    return lists.stream()
            .anyMatch(
                list ->
                    list.size() > 0
                        && Math.max(list.pair().source(), list.pair().target()) == layer)
        && lists.stream()
            .anyMatch(
                list ->
                    IntStream.range(0, list.size())
                        .anyMatch(e -> Math.max(list.source(e), list.target(e)) == node));
  }
}
