package org.mesoplex.formats.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.formats.internal.text.Numbers;

/**
 * A graph, node or edge, in GraphML's terms. A graph comes after its nodes and edges.
 *
 * @param attributes its id, or its source and target
 * @param data its values by name, defaults included
 * @param graph the number of the graph in which it lies
 * @param directed whether an edge, or a graph's edges by default, have a direction
 * @param times the elements of time in which a node is, or null if the file does not say
 */
record Item(
    String kind,
    Map<String, String> attributes,
    Map<String, String> data,
    int graph,
    boolean directed,
    long line,
    @Nullable List<String> times) {
  /** The attribute of a graph whose parallel edges each count. */
  static final String MULTIGRAPH = "multigraph";

  /** Passes over a file and hands on its items. It may know more the second time. */
  interface Scanner {
    void scan(Consumer<Item> items);
  }

  Item(
      String kind,
      Map<String, String> attributes,
      Map<String, String> data,
      int graph,
      boolean directed,
      long line) {
    this(kind, attributes, data, graph, directed, line, null);
  }

  /** Returns a node or an edge of a file that keeps its id or ends among its other values. */
  static Item ofValues(String kind, Map<String, String> values, boolean directed, long line) {
    Map<String, String> data = new LinkedHashMap<>(values);
    Map<String, String> attributes = new HashMap<>();
    for (String key :
        kind.equals("node") ? List.of("id") : List.of("source", "target", "key", "id")) {
      attributes.put(key, Objects.requireNonNullElse(data.remove(key), ""));
    }
    // Newman's files and D3's call the weight so.
    if (kind.equals("edge")
        && !data.containsKey("weight")
        && Numbers.isNumber(data.getOrDefault("value", ""))) {
      data.put("weight", data.getOrDefault("value", ""));
    }
    return new Item(kind, attributes, data, 0, directed, line);
  }

  static Item ofGraph(boolean directed, boolean multigraph) {
    return new Item(
        "graph", Map.of(MULTIGRAPH, Boolean.toString(multigraph)), Map.of(), 0, directed, 1);
  }
}
