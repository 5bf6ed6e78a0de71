package org.mesoplex.formats.internal.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.SafeNames;

/** Writes one graph whose nodes are the state nodes, with their node and aspects as data. */
final class GraphmlWriter {
  private final Network network;
  private final @Nullable Partition partition;
  private final Consumer<String> losses;
  private final Writer out;
  private final SafeNames safe;
  private final Layers layers;
  private final boolean anyDirected;

  /** NetworkX refuses a graph of both kinds, so a mixed one is directed and marks each edge. */
  private final boolean mixed;

  /** If so, every edge gets a weight: graph-tool takes a missing one for 0, and igraph for NaN. */
  private final boolean weighted;

  GraphmlWriter(
      Network network, @Nullable Partition partition, Consumer<String> losses, Writer out) {
    this.network = network;
    this.partition = partition;
    this.losses = losses;
    this.out = out;
    safe = new SafeNames("(?!)", losses);
    Layers given = network.layers();
    layers =
        Layers.named(
            given.aspects(),
            IntStream.range(0, given.aspects().size())
                .mapToObj(a -> Names.of(safe.of(given.elements(a), "layer names")))
                .toList());
    weighted = network.isWeighted();
    anyDirected = network.isDirected();
    mixed =
        anyDirected
            && network.edgeLists().stream()
                .anyMatch(list -> list.size() > 0 && !list.pair().directed());
  }

  void write() throws IOException {
    Map<String, List<String>> attributes = Networks.attributes(network);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    writeKeys(attributes.keySet());
    out.write("<graph edgedefault=\"" + (anyDirected ? "directed" : "undirected") + "\">\n");
    out.write(data("aspects", AspectData.write(layers)) + "\n");
    writeNodes(
        attributes.values().stream()
            .map(values -> safe.values(values, "attribute values"))
            .toList());
    for (EdgeList list : network.edgeLists()) {
      writeEdges(list);
    }
    out.write("</graph>\n</graphml>\n");
  }

  private void writeKeys(Set<String> attributes) throws IOException {
    key("aspects", "graph", AspectData.KEY, "string");
    key("node", "node", GraphmlFormat.NODE, "string");
    Set<String> taken = new HashSet<>(List.of(GraphmlFormat.NODE, GraphmlFormat.COMMUNITY));
    for (int a = 0; a < layers.aspects().size(); a++) {
      if (!taken.add(layers.aspect(a).name())) {
        throw new InputException(
            "GraphML needs the name '"
                + layers.aspect(a).name()
                + "' for itself. Rename that aspect.");
      }
      key("a" + a, "node", layers.aspect(a).name(), "string");
    }
    int count = 0;
    for (String attribute : safe.distinct(List.copyOf(attributes), "attribute names")) {
      String name = attribute;
      while (!taken.add(name)) {
        name = "node_" + name;
        losses.accept("the node attribute '" + attribute + "' is renamed '" + name + "'.");
      }
      key("v" + count++, "node", name, "string");
    }
    if (partition != null) {
      key(
          "community",
          "node",
          GraphmlFormat.COMMUNITY,
          partition.communities().isNumbered() ? "int" : "string");
    }
    if (weighted) {
      key("weight", "edge", "weight", "double");
    }
    if (network.isTimestamped()) {
      key("timestamp", "edge", "timestamp", "double");
    }
    if (mixed) {
      key("directed", "edge", "directed", "boolean");
    }
  }

  private void key(String id, String kind, String name, String type) throws IOException {
    out.write(
        "<key id=\""
            + id
            + "\" for=\""
            + kind
            + "\" attr.name=\""
            + escaped(name).replace("\"", "&quot;")
            + "\" attr.type=\""
            + type
            + "\"/>\n");
  }

  private void writeNodes(List<List<String>> attributes) throws IOException {
    List<String> names = safe.of(network.nodes(), "node names");
    List<String> layerData =
        IntStream.range(0, layers.count())
            .mapToObj(
                layer ->
                    IntStream.range(0, layers.aspects().size())
                        .mapToObj(
                            a -> data("a" + a, layers.elements(a).get(layers.coordinate(layer, a))))
                        .collect(Collectors.joining()))
            .toList();
    List<String> communities =
        partition == null || partition.communities().isNumbered()
            ? List.of()
            : safe.of(partition.communities(), "community names");
    for (int node : Networks.placedNodes(network, losses)) {
      String nodeData =
          data("node", names.get(node))
              + IntStream.range(0, attributes.size())
                  .mapToObj(i -> data("v" + i, attributes.get(i).get(node)))
                  .collect(Collectors.joining());
      for (int layer = 0; layer < layers.count(); layer++) {
        if (network.stateNodes().contains(node, layer)) {
          int label = partition == null ? Labels.ABSENT : partition.label(node, layer);
          String community =
              label == Labels.ABSENT
                  ? ""
                  : data(
                      "community",
                      communities.isEmpty() ? Integer.toString(label) : communities.get(label));
          out.write(
              "<node id=\""
                  + id(node, layer)
                  + "\">"
                  + nodeData
                  + layerData.get(layer)
                  + community
                  + "</node>\n");
        }
      }
    }
  }

  private void writeEdges(EdgeList list) throws IOException {
    String direction = mixed ? data("directed", Boolean.toString(list.pair().directed())) : "";
    for (int e = 0; e < list.size(); e++) {
      String values =
          (weighted ? data("weight", Cells.number(list.weight(e))) : "")
              + (Double.isNaN(list.timestamp(e))
                  ? ""
                  : data("timestamp", Cells.number(list.timestamp(e))))
              + direction;
      out.write(
          "<edge source=\""
              + id(list.source(e), list.pair().source())
              + "\" target=\""
              + id(list.target(e), list.pair().target())
              + (values.isEmpty() ? "\"/>\n" : "\">" + values + "</edge>\n"));
    }
  }

  private static String id(int node, int layer) {
    return "n" + node + "_" + layer;
  }

  private static String data(String key, String value) {
    return value.isEmpty() ? "" : "<data key=\"" + key + "\">" + escaped(value) + "</data>";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
