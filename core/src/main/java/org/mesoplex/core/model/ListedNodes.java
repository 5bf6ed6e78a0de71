package org.mesoplex.core.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** Reads a table that has a row for each state node. */
final class ListedNodes {
  private ListedNodes() {}

  /** Returns the nodes of each layer, which nobody may change. */
  static IntFunction<BitSet> of(Table table, int nodes, Layers layers) {
    int nodeColumn = table.column("node");
    ToIntFunction<Table.Row> layerOf = table.layerColumns("", layers);
    requireNoFlags(table, layers);
    Map<Integer, BitSet> present = new HashMap<>();
    for (Table.Row row : table.rows()) {
      present
          .computeIfAbsent(layerOf.applyAsInt(row), layer -> new BitSet())
          .set(table.index(row, nodeColumn, Names.numbered(nodes)));
    }
    BitSet none = new BitSet();
    return layer -> present.getOrDefault(layer, none);
  }

  /** Every row counts as present, whatever a column of yes and no may say. */
  private static void requireNoFlags(Table table, Layers layers) {
    Set<Integer> known =
        Stream.concat(
                Stream.of("node", "community", "confidence", ""),
                layers.aspects().stream().map(Aspect::name))
            .map(table::findColumn)
            .collect(Collectors.toSet());
    for (int column = 0; column < table.header().size(); column++) {
      int at = column;
      List<String> cells =
          table.rows().stream()
              .map(row -> at < row.cells().size() ? row.cells().get(at) : "")
              .distinct()
              .toList();
      if (!known.contains(column)
          && cells.size() > 1
          && cells.stream()
              .allMatch(cell -> cell.matches("(?i)true|false|yes|no|na|nan|null|[01tfyn]?"))) {
        throw table.error(
            "every row is a state node, and the column '"
                + table.header().get(column)
                + "' is not read. Keep only the rows of nodes that are present, or remove that"
                + " column.");
      }
    }
  }
}
