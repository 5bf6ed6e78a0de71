package org.mesoplex.edges.internal.wrap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.AliasTable;
import org.mesoplex.core.random.RandomStream;

/** Draws weights from the rows of a table, in proportion to their counts. */
public final class ListedWeights {
  private ListedWeights() {}

  /** Returns the draw for each layer. A layer that no row names draws from all rows. */
  public static IntFunction<ToDoubleFunction<RandomStream>> of(Table table, Layers layers) {
    if (table.rows().isEmpty()) {
      throw table.error("there are no weights. List some under the heading 'weight'.");
    }
    ToDoubleFunction<RandomStream> pooled = draw(table, table.rows());
    if (layers.aspects().stream().allMatch(aspect -> table.findColumn(aspect.name()) < 0)) {
      return layer -> pooled;
    }
    ToIntFunction<Table.Row> layerOf = table.layerColumns("", layers);
    Map<Integer, ToDoubleFunction<RandomStream>> byLayer =
        table.rows().stream()
            .collect(
                Collectors.groupingBy(
                    layerOf::applyAsInt,
                    Collectors.collectingAndThen(Collectors.toList(), rows -> draw(table, rows))));
    return layer -> byLayer.getOrDefault(layer, pooled);
  }

  private static ToDoubleFunction<RandomStream> draw(Table table, List<Table.Row> rows) {
    int weightColumn = table.columnOrOnly("weight");
    int countColumn = table.findColumn("count");
    double[] weights =
        rows.stream()
            .mapToDouble(
                row -> table.number(row, weightColumn, -Double.MAX_VALUE, Double.MAX_VALUE))
            .toArray();
    double[] counts =
        rows.stream()
            .mapToDouble(row -> countColumn < 0 ? 1 : table.number(row, countColumn, 0, 1e15))
            .toArray();
    if (Arrays.stream(counts).allMatch(count -> count == 0)) {
      throw table.error(rows.get(0), "all counts are 0, so there is no weight to draw. Raise one.");
    }
    AliasTable alias = new AliasTable(counts);
    return random -> weights[alias.pick(random.nextLong())];
  }
}
