package org.mesoplex.core.generate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.random.Seed;

/** Makes the arrays into which labels are sampled: 0 for a state node, and ABSENT elsewhere. */
final class BlankLayers {
  private BlankLayers() {}

  static IntFunction<int[]> of(Model model, NodeRange range, Seed seed) {
    Table listed = model.presence().listed();
    return listed == null ? random(model, range, seed) : listed(model, range, listed);
  }

  private static IntFunction<int[]> random(Model model, NodeRange range, Seed seed) {
    Layers layers = model.layers();
    IntToDoubleFunction shares =
        requireNonNull(model.presence().probability()).over(layers, "presence");
    return layer -> {
      int[] blank = new int[range.size()];
      double share = shares.applyAsDouble(layer);
      if (share < 1) {
        Seed ofLayer = layers.derive(seed, layer);
        Arrays.setAll(blank, i -> ofLayer.uniform(range.from() + i) < share ? 0 : Labels.ABSENT);
      }
      return blank;
    };
  }

  /** Every row counts as present, whatever a column of yes and no may say. */
  private static void requireNoFlags(Table table, Model model) {
    Set<Integer> known =
        Stream.concat(
                Stream.of("node", "community", "confidence", ""),
                model.aspects().stream().map(Aspect::name))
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

  private static IntFunction<int[]> listed(Model model, NodeRange range, Table table) {
    int nodeColumn = table.column("node");
    ToIntFunction<Table.Row> layerOf = table.layerColumns("", model.layers());
    requireNoFlags(table, model);
    Map<Integer, BitSet> present = new HashMap<>();
    for (Table.Row row : table.rows()) {
      present
          .computeIfAbsent(layerOf.applyAsInt(row), layer -> new BitSet())
          .set(table.index(row, nodeColumn, Names.numbered(model.nodes())));
    }
    return layer -> {
      BitSet nodes = present.getOrDefault(layer, new BitSet());
      int[] blank = new int[range.size()];
      Arrays.setAll(blank, i -> nodes.get(range.from() + i) ? 0 : Labels.ABSENT);
      return blank;
    };
  }
}
