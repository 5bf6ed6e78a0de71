package org.mesoplex.formats.internal.mat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.convert.Symmetry;
import org.mesoplex.formats.internal.text.Limits;

/** MultilayerGM's {@code source} and {@code target}: a row for each arc, counted from 1. */
final class ArcArrays {
  private final MatVariables file;
  private final MatArray.Dense from;
  private final MatArray.Dense to;
  private final int arcs;
  private final int aspects;

  ArcArrays(MatVariables file, MatArray.Dense from, MatArray.Dense to) {
    this.file = file;
    this.from = from;
    this.to = to;
    arcs = from.length() == 0 ? 0 : from.dims().get(0);
    aspects = Math.max(1, from.dims().get(1) - 1);
    if (!from.dims().equals(to.dims())
        || from.dims().size() > 2
        || aspects > Limits.ASPECTS
        || (arcs > 0 && from.dims().get(1) < 2)) {
      throw file.source.error(
          "'source' and 'target' need a row for each edge, and a column for the node and each"
              + " aspect, but are "
              + from.dims()
              + " and "
              + to.dims()
              + ".");
    }
  }

  Network network() {
    Axes axes = new Axes(file.source, Networks.aspectNames(aspects));
    NetworkBuilder builder = new NetworkBuilder(axes, Repeats.MIRRORED);
    // Only the size of the partition tells of nodes and layers without edges.
    file.dense("partition")
        .filter(labels -> labels.length() > 0)
        .map(MatArray::dims)
        .ifPresent(
            dims -> {
              IntStream.range(0, dims.get(0)).forEach(axes.nodes()::code);
              for (int a = 0; a < aspects && a + 1 < dims.size(); a++) {
                IntStream.range(0, dims.get(a + 1)).forEach(axes.elements(a)::code);
              }
            });
    Symmetry symmetry = new Symmetry();
    for (int arc = 0; arc < arcs; arc++) {
      int source = axes.nodes().code(index(from, arc, 0));
      int target = axes.nodes().code(index(to, arc, 0));
      int sourceLayer = layer(axes, from, arc);
      int targetLayer = layer(axes, to, arc);
      builder.edge(source, sourceLayer, target, targetLayer);
      symmetry.add(source, sourceLayer, target, targetLayer, 1);
    }
    symmetry.settle(builder);
    return builder.build();
  }

  private int layer(Axes axes, MatArray.Dense ends, int arc) {
    int[] elements = new int[aspects];
    Arrays.setAll(elements, a -> axes.elements(a).code(index(ends, arc, a + 1)));
    return axes.layer(elements);
  }

  private int index(MatArray.Dense ends, int arc, int column) {
    double value = ends.values().get(column * arcs + arc);
    if (value < 1 || value != (int) value) {
      throw file.source.error(
          "row "
              + (arc + 1)
              + " of 'source' or 'target' has "
              + value
              + ", where a whole number from 1 is needed.");
    }
    return (int) value - 1;
  }
}
