package org.mesoplex.edges.internal.spatial;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Names;

/** A point for each node, in any number of dimensions. Immutable. */
public final class Points {
  private static final double LARGEST = 1e100;

  private final List<String> axes;
  private final double[] coordinates;

  private Points(List<String> axes, int nodes) {
    if ((long) nodes * axes.size() > EdgeList.MAX_SIZE / 4) {
      throw new InputException(
          nodes + " nodes in " + axes.size() + " dimensions are too many. Use fewer of either.");
    }
    this.axes = axes;
    coordinates = new double[nodes * axes.size()];
  }

  /** Draws points uniformly in the unit cube. */
  public static Points uniform(List<String> axes, EdgeContext context) {
    Points points = new Points(axes, context.nodes());
    Arrays.setAll(points.coordinates, context.seed().derive("points")::uniform);
    return points;
  }

  public static Points read(List<String> axes, Table table, int[] columns, Names nodes) {
    Points points = new Points(axes, nodes.size());
    List<Table.Row> rows = table.rowsByNode(nodes);
    Arrays.setAll(
        points.coordinates,
        k ->
            table.number(
                rows.get(k / columns.length), columns[k % columns.length], -LARGEST, LARGEST));
    return points;
  }

  int dimensions() {
    return axes.size();
  }

  double coordinate(int node, int axis) {
    return coordinates[node * axes.size() + axis];
  }

  Map<String, IntToDoubleFunction> byAxis() {
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    IntStream.range(0, axes.size())
        .forEach(axis -> columns.put(axes.get(axis), node -> coordinate(node, axis)));
    return columns;
  }
}
