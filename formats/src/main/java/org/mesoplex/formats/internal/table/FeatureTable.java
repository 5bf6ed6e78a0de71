package org.mesoplex.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * Reads the features of a network's state nodes: a column for the node, one for each aspect along
 * which they differ, and numbers in all others.
 */
public final class FeatureTable {
  private final Source source;
  private final StateNodes states;
  private final List<String> header;
  private final int nodeColumn;
  private final int[] aspectColumns;
  private final int[] valueColumns;

  /** By the first layer that a row is for. */
  private final Map<Integer, double[]> values = new HashMap<>();

  private FeatureTable(Source source, StateNodes states, List<String> header) {
    this.source = source;
    this.states = states;
    this.header = header;
    nodeColumn = nodeColumn(header);
    aspectColumns =
        states.layers().aspects().stream()
            .mapToInt(aspect -> Headings.find(header, Set.of(Headings.fold(aspect.name()))))
            .toArray();
    valueColumns =
        IntStream.range(0, header.size())
            .filter(
                c ->
                    c != nodeColumn
                        && !header.get(c).isEmpty()
                        && Arrays.stream(aspectColumns).noneMatch(a -> a == c))
            .toArray();
    if (valueColumns.length == 0) {
      throw source.error("it has no column of features beside the node and its layer.");
    }
  }

  public static Features read(Source source, StateNodes states) {
    Dialect.Header found =
        Dialect.findHeader(TextInput.head(source), cells -> nodeColumn(cells) >= 0)
            .orElseThrow(
                () -> source.error("no header names a node column. Start it like node,f0,f1."));
    FeatureTable table = new FeatureTable(source, states, found.cells());
    try (Rows rows = new Rows(source, found.dialect()).table(table.header.size())) {
      table.readRows(rows);
    }
    return table.features();
  }

  private static int nodeColumn(List<String> header) {
    int column = Headings.find(header, Set.of("node"));
    return column >= 0 ? column : Headings.find(header, Headings.NODE);
  }

  private void readRows(Rows rows) {
    boolean warned = false;
    while (rows.next()) {
      if (!rows.isDigits(nodeColumn) && rows.cells().equals(header)) {
        continue;
      }
      rows.requireSize(1, header.size(), String.join(" ", header));
      int node = indexOf(rows.required(nodeColumn, "node"), states.nodes());
      int layer = layerOf(rows);
      if (node >= 0 && layer >= 0) {
        add(rows, node, values.computeIfAbsent(layer, first -> unknown()));
      } else if (!warned) {
        warned = true;
        source.warn(
            "rows of nodes or layers that the network does not have, the first on line "
                + rows.line()
                + ", were left out.");
      }
    }
  }

  private int layerOf(Rows rows) {
    Layers layers = states.layers();
    int[] at = new int[aspectColumns.length];
    Arrays.setAll(
        at,
        a ->
            aspectColumns[a] < 0
                ? 0
                : indexOf(
                    rows.required(aspectColumns[a], layers.aspect(a).name()), layers.elements(a)));
    return Arrays.stream(at).anyMatch(element -> element < 0) ? -1 : layers.layer(at);
  }

  private static int indexOf(String cell, Names names) {
    int index = names.indexOf(cell);
    return index >= 0 ? index : names.indexOf(Ids.plain(cell));
  }

  private double[] unknown() {
    double size = (double) states.nodes().size() * valueColumns.length;
    source.requireHeap(Double.BYTES * size * (values.size() + 1), "its features");
    double[] none = new double[Math.toIntExact((long) size)];
    Arrays.fill(none, Double.NaN);
    return none;
  }

  private void add(Rows rows, int node, double[] layer) {
    for (int k = 0; k < valueColumns.length; k++) {
      int at = node * valueColumns.length + k;
      double value = rows.number(valueColumns[k], header.get(valueColumns[k]));
      if (!Double.isNaN(layer[at]) && layer[at] != value) {
        throw rows.error(
            "node "
                + Rows.quote(states.nodes().get(node))
                + " has other features in an earlier row. Keep one row, or add a column for each"
                + " aspect: "
                + states.layers().aspects().stream()
                    .map(Aspect::name)
                    .collect(Collectors.joining(", "))
                + ".");
      }
      layer[at] = value;
    }
  }

  private Features features() {
    Layers layers = states.layers();
    List<double[]> all = new ArrayList<>();
    int[] at = new int[aspectColumns.length];
    for (int layer = 0; layer < layers.count(); layer++) {
      for (int a = 0; a < at.length; a++) {
        at[a] = aspectColumns[a] < 0 ? 0 : layers.coordinate(layer, a);
      }
      double[] own = values.computeIfAbsent(layers.layer(at), first -> unknown());
      OptionalInt missing =
          states
              .nodesIn(layer)
              .filter(node -> Double.isNaN(own[node * valueColumns.length]))
              .findFirst();
      if (missing.isPresent()) {
        throw source.error(
            "node "
                + Rows.quote(states.nodes().get(missing.getAsInt()))
                + " has no features in "
                + layers.describe(layer)
                + ". Add a row for it.");
      }
      all.add(own);
    }
    return Features.wrap(Arrays.stream(valueColumns).mapToObj(header::get).toList(), all);
  }
}
