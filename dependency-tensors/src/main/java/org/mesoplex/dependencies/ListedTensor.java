package org.mesoplex.dependencies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** A tensor whose entries are listed one by one. Takes memory per entry. */
final class ListedTensor implements DependencyTensor {
  private static final int EVERY_NODE = -1;

  private record Entry(int node, int sourceNode, int sourceLayer, double probability) {}

  private final Layers layers;
  private final Map<Integer, List<Entry>> into = new HashMap<>();
  private int memory;

  private ListedTensor(Layers layers) {
    this.layers = layers;
  }

  /** Reads a matrix with a row for each source layer and a column for each layer that copies. */
  static ListedTensor of(Matrix given, Layers layers) {
    Matrix matrix = given.orderedBy(Names.numbered(layers.count()), 0);
    if (given.size() != layers.count()) {
      throw new InputException(
          "the matrix has "
              + given.size()
              + " rows, but there are "
              + layers.count()
              + " layers. Give a row and a column for each.");
    }
    if (!IntStream.range(0, layers.count()).allMatch(matrix::hasRow)) {
      throw new InputException(
          "the matrix is headed "
              + given.headings()
              + ". Number its layers from 0, or remove the headings.");
    }
    matrix.requireAtMost(1, "the matrix");
    ListedTensor tensor = new ListedTensor(layers);
    for (int source = 0; source < matrix.size(); source++) {
      for (int layer = 0; layer < matrix.size(); layer++) {
        tensor.add(layer, new Entry(EVERY_NODE, EVERY_NODE, source, matrix.get(source, layer)));
      }
    }
    return tensor;
  }

  /** Reads a table of entries, which hold for every node unless {@code byNode} is set. */
  static ListedTensor of(Table table, boolean byNode, int nodes, Layers layers) {
    ToIntFunction<Table.Row> sourceLayer = table.layerColumns("source_", layers);
    ToIntFunction<Table.Row> targetLayer = table.layerColumns("target_", layers);
    ToIntFunction<Table.Row> source = nodeColumn(table, byNode, "source", nodes);
    ToIntFunction<Table.Row> target = nodeColumn(table, byNode, "target", nodes);
    int probability = table.column(table.findColumn("probability") < 0 ? "p" : "probability");
    ListedTensor tensor = new ListedTensor(layers);
    Map<List<Integer>, Long> lines = new HashMap<>();
    for (Table.Row row : table.rows()) {
      int layer = targetLayer.applyAsInt(row);
      Entry entry =
          new Entry(
              target.applyAsInt(row),
              source.applyAsInt(row),
              sourceLayer.applyAsInt(row),
              table.number(row, probability, 0, 1));
      Long earlier =
          lines.put(List.of(layer, entry.node, entry.sourceNode, entry.sourceLayer), row.line());
      if (earlier != null) {
        throw table.error(row, "this entry is on line " + earlier + " too. Remove one.");
      }
      tensor.add(layer, entry);
    }
    // Draws depend on the order of a row's entries, and should not depend on that of the lines.
    tensor
        .into
        .values()
        .forEach(
            entries ->
                entries.sort(
                    Comparator.comparingInt(Entry::sourceLayer)
                        .thenComparingInt(Entry::sourceNode)));
    return tensor;
  }

  private static ToIntFunction<Table.Row> nodeColumn(
      Table table, boolean byNode, String name, int nodes) {
    if (!byNode) {
      if (table.findColumn(name) >= 0) {
        throw table.error("the column '" + name + "' names nodes. Use the type 'tensor' for that.");
      }
      return row -> EVERY_NODE;
    }
    int column = table.column(name);
    return row -> table.index(row, column, Names.numbered(nodes));
  }

  private void add(int layer, Entry entry) {
    if (entry.probability > 0) {
      into.computeIfAbsent(layer, key -> new ArrayList<>()).add(entry);
      int time = layers.firstOrdered();
      if (time >= 0) {
        memory =
            Math.max(
                memory,
                layers.coordinate(layer, time) - layers.coordinate(entry.sourceLayer, time));
      }
    }
  }

  @Override
  public void row(int layer, Row row) {
    for (Entry entry : into.getOrDefault(layer, List.of())) {
      if (entry.node == EVERY_NODE) {
        row.copy(entry.sourceLayer, entry.probability);
      } else {
        row.copy(entry.node, entry.sourceNode, entry.sourceLayer, entry.probability);
      }
    }
  }

  @Override
  public int memory() {
    return memory;
  }
}
