package org.mesoplex.formats.internal.multinet;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.SafeNames;

/** Writes .mpx within the grammar that both of multinet's readers take. */
final class MpxWriter {
  static final String COMMUNITIES = "_communities.csv";

  /** The current reader drops blanks from names, but not from every mention of a layer. */
  private static final String FORBIDDEN = "[,\" ]|^#|^-(?=-)";

  /** In a pair of layers, it takes a name that starts like a flag for that flag. */
  private static final String BEFORE_FLAG =
      "^(?=(?i:directed|undirected|loops|weighted|probabilistic|temporal))";

  private final Network network;
  private final Consumer<String> losses;
  private final SafeNames safe;
  private final List<String> nodes;
  private final List<String> layers;
  private final boolean multilayer;

  MpxWriter(Network network, Consumer<String> losses) {
    this.network = network;
    this.losses = losses;
    multilayer = network.interlayerEdgeCount() > 0;
    safe = SafeNames.inAscii(FORBIDDEN, losses);
    nodes = safe.of(network.nodes(), "node names");
    layers =
        (multilayer ? SafeNames.inAscii(FORBIDDEN + "|" + BEFORE_FLAG, losses) : safe)
            .of(network.layers().elements(0), "layer names");
  }

  void write(Path file) throws IOException {
    try (Writer out = Companions.create(file)) {
      out.write("#TYPE\n" + (multilayer ? "multilayer" : "multiplex") + "\n\n#VERSION\n3.0\n");
      writeLayers(out);
      Map<String, List<String>> attributes = Networks.attributes(network);
      section(out, "ACTOR ATTRIBUTES", actorAttributes(attributes));
      section(out, "EDGE ATTRIBUTES", network.isWeighted() ? List.of("weight,NUMERIC") : List.of());
      int[] placed = Networks.placedNodes(network, losses);
      section(out, "ACTORS", actors(placed, attributes));
      out.write(placed.length == 0 ? "" : "\n#VERTICES\n");
      for (int layer = 0; layer < layers.size(); layer++) {
        for (int node : placed) {
          if (network.stateNodes().contains(node, layer)) {
            out.write(nodes.get(node) + "," + layers.get(layer) + "\n");
          }
        }
      }
      writeEdges(out);
    }
  }

  /** The current reader takes no empty section. */
  private static void section(Writer out, String header, List<String> rows) throws IOException {
    out.write(rows.isEmpty() ? "" : "\n#" + header + "\n");
    for (String row : rows) {
      out.write(row + "\n");
    }
  }

  private void writeLayers(Writer out) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      EdgeList list = network.edges(layer);
      boolean loops =
          IntStream.range(0, list.size()).anyMatch(e -> list.source(e) == list.target(e));
      rows.add(
          (multilayer ? both(list.pair()) : layers.get(layer))
              + direction(list.pair())
              + (loops ? ",LOOPS" : ""));
    }
    interlayerPairs().forEach(pair -> rows.add(both(pair) + direction(pair)));
    section(out, "LAYERS", rows);
  }

  /** Returns each pair of layers with edges between them once, whichever way round. */
  private List<LayerPair> interlayerPairs() {
    List<LayerPair> pairs = new ArrayList<>();
    for (EdgeList list : network.edgeLists()) {
      LayerPair pair = list.pair();
      EdgeList back = network.edges(pair.target(), pair.source());
      if (pair.isInterlayer() && list.size() > 0) {
        if (pair.source() < pair.target() || back.size() == 0) {
          pairs.add(pair);
        } else if (back.pair().directed() != pair.directed()) {
          losses.accept(
              "the directed and undirected edges between two layers become all of one kind.");
        }
      }
    }
    return pairs;
  }

  private String both(LayerPair pair) {
    return layers.get(pair.source()) + "," + layers.get(pair.target());
  }

  private static String direction(LayerPair pair) {
    return pair.directed() ? ",DIRECTED" : ",UNDIRECTED";
  }

  private List<String> actorAttributes(Map<String, List<String>> attributes) {
    Iterator<String> names =
        safe.distinct(List.copyOf(attributes.keySet()), "attribute names").iterator();
    List<String> rows = new ArrayList<>();
    for (List<String> values : attributes.values()) {
      rows.add(
          names.next()
              + (values.stream()
                      .allMatch(value -> value.matches("(-?(0|[1-9]\\d{0,14})(\\.\\d+)?)?"))
                  ? ",NUMERIC"
                  : ",STRING"));
    }
    return rows;
  }

  private List<String> actors(int[] placed, Map<String, List<String>> attributes) {
    SafeNames quotable = SafeNames.inAscii("\"", losses);
    List<List<String>> columns =
        attributes.values().stream()
            .map(values -> quotable.values(values, "attribute values"))
            .toList();
    return Arrays.stream(placed)
        .mapToObj(
            node ->
                nodes.get(node)
                    + columns.stream()
                        .map(column -> "," + value(column.get(node)))
                        .collect(Collectors.joining()))
        .toList();
  }

  private static String value(String text) {
    if (text.isEmpty()) {
      return "NULL";
    }
    return text.contains(",") ? '"' + text + '"' : text;
  }

  private void writeEdges(Writer out) throws IOException {
    out.write(network.edgeCount() == 0 ? "" : "\n#EDGES\n");
    boolean weighted = network.isWeighted();
    for (EdgeList list : network.edgeLists()) {
      String between = multilayer ? "," + layers.get(list.pair().source()) + "," : ",";
      String after = "," + layers.get(list.pair().target());
      for (int e = 0; e < list.size(); e++) {
        out.write(
            nodes.get(list.source(e))
                + between
                + nodes.get(list.target(e))
                + after
                + (weighted ? "," + Cells.number(list.weight(e)) : "")
                + "\n");
      }
    }
  }

  void writeCommunities(Partition partition, Path beside) throws IOException {
    Stream.concat(nodes.stream(), layers.stream())
        .filter(name -> Cells.text(name).startsWith("'") && !name.startsWith("'"))
        .findFirst()
        .ifPresent(
            name ->
                losses.accept(
                    "multinet needs names bare, so a spreadsheet would run "
                        + Rows.quote(name)
                        + " in the file of communities as a formula. Open it as text."));
    try (Writer out = Companions.create(Companions.beside(beside, COMMUNITIES))) {
      for (int layer = 0; layer < layers.size(); layer++) {
        for (int node = 0; node < nodes.size(); node++) {
          if (partition.layer(layer).isPresent(node)) {
            out.write(
                nodes.get(node)
                    + ","
                    + layers.get(layer)
                    + ","
                    + partition.label(node, layer)
                    + "\n");
          }
        }
      }
    }
  }
}
