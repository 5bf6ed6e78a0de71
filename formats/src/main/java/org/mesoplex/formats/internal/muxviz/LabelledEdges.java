package org.mesoplex.formats.internal.muxviz;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;

/** Reads edge lists whose nodes and layers may have tables of labels. */
final class LabelledEdges {
  final Axes axes;
  final NetworkBuilder builder;
  private final Source source;
  private final LabelTable nodes;
  private final LabelTable layers;

  LabelledEdges(
      Source source, Optional<Path> nodeTable, Optional<Path> layerTable, Repeats repeats) {
    this.source = source;
    axes = new Axes(source);
    builder = new NetworkBuilder(axes, repeats);
    nodes = new LabelTable(axes.nodes(), "node");
    layers = new LabelTable(axes.elements(0), "layer");
    nodeTable.ifPresent(table -> nodes.read(table, builder));
    layerTable.ifPresent(table -> layers.read(table, builder));
  }

  /** Finds the tables that stand beside an edge list. */
  static LabelledEdges beside(Source source) {
    return new LabelledEdges(
        source,
        table(source, "_nodes.txt").or(() -> table(source, "_layout.txt")),
        table(source, "_layers.txt"),
        Repeats.MIRRORED);
  }

  static Optional<Path> table(Source source, String ending) {
    return Companions.existing(Companions.beside(source.file(), ending))
        .or(
            () ->
                Companions.existing(
                    source.file().resolveSibling(Companions.stem(source.file()) + ending)));
  }

  Network multiplex() {
    try (Rows rows = Shape.open(source)) {
      while (rows.next()) {
        rows.requireSize(3, 4, "layer node node [weight]");
        int layer = axes.layer(layers.code(rows, 0));
        add(rows, 1, layer, 2, layer, 3);
      }
    }
    return builder.build();
  }

  Network extended(Path file) {
    nodes.shiftIfFromZero(source, List.of(file), 0, 2);
    try (Rows rows = Shape.open(source.at(file))) {
      while (rows.next()) {
        rows.requireSize(4, 5, "node layer node layer [weight]");
        add(rows, 0, axes.layer(layers.code(rows, 1)), 2, axes.layer(layers.code(rows, 3)), 4);
      }
    }
    return builder.build();
  }

  /** Reads a file for each layer. Layers have the codes from 1. */
  Network coloured(List<Path> files) {
    nodes.shiftIfFromZero(source, files, 0, 1);
    for (int i = 0; i < files.size(); i++) {
      int layer = axes.layer(axes.elements(0).code(i + 1));
      try (Rows rows = Shape.open(source.at(files.get(i)))) {
        while (rows.next()) {
          rows.requireSize(2, 3, "node node [weight]");
          add(rows, 0, layer, 1, layer, 2);
        }
      }
    }
    return builder.build();
  }

  private void add(Rows rows, int from, int fromLayer, int to, int toLayer, int weight) {
    builder.edge(nodes.code(rows, from), fromLayer, nodes.code(rows, to), toLayer);
    if (weight < rows.size()) {
      builder.weight(rows.number(weight, "weight"));
    }
  }
}
