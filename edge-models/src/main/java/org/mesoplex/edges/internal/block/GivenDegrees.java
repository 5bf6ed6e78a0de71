package org.mesoplex.edges.internal.block;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** The degrees of {@code MultilayerDcsbm} for each pair of layers, where a table gives them. */
public final class GivenDegrees {
  /** For each pair of layers, the degrees at its source and at its target. */
  private final Map<LayerPair, double[][]> listed = new LinkedHashMap<>();

  private final int nodes;

  public GivenDegrees(Table table, Layers layers, Names names, boolean directed) {
    if (table.rows().isEmpty()) {
      throw table.error("there are no degrees. List some, or use the edge model 'none'.");
    }
    nodes = names.size();
    ToIntFunction<Table.Row> sourceLayer = table.layerColumns("source_", layers);
    ToIntFunction<Table.Row> targetLayer = table.layerColumns("target_", layers);
    int nodeColumn = table.column("node");
    int outColumn = table.column("degree");
    int inColumn = table.findColumn("in_degree") < 0 ? outColumn : table.column("in_degree");
    Map<LayerPair, BitSet> seen = new HashMap<>();
    for (Table.Row row : table.rows()) {
      int from = sourceLayer.applyAsInt(row);
      LayerPair pair = LayerPairing.pair(from, targetLayer.applyAsInt(row), directed);
      int node = table.index(row, nodeColumn, names);
      double out = table.number(row, outColumn, 0, ExpectedDegrees.MAX);
      double in = table.number(row, inColumn, 0, ExpectedDegrees.MAX);
      BitSet known = seen.computeIfAbsent(pair, key -> new BitSet());
      if (known.get(node) || (out != in && pair.equals(LayerPair.within(from)))) {
        throw table.error(
            row,
            "node "
                + names.get(node)
                + " has two degrees for these layers. Remove one"
                + (directed ? "." : ", or add 'directed: true'."));
      }
      known.set(node);
      double[][] ends = listed.computeIfAbsent(pair, key -> new double[2][nodes]);
      ends[0][node] = from == pair.source() ? out : in;
      ends[1][node] = from == pair.source() ? in : out;
    }
  }

  /** Returns the pairs of layers that the table names. */
  public LayerPairing listedPairs() {
    return LayerPairing.of(listed.keySet());
  }

  /** Returns the degrees at one end of a pair. They are 0 where the table has no row. */
  ExpectedDegrees at(LayerPair pair, boolean source) {
    double[][] ends = listed.get(pair);
    return layer -> ends == null ? new double[nodes] : ends[source ? 0 : 1].clone();
  }
}
