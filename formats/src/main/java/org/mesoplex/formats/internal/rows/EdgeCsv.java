package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.TwoMode;

/** Writes {@code edges.csv}, list by list. Immutable, so threads can share one for their shards. */
public final class EdgeCsv {
  private final NameCells nodes;
  private final Layers layers;
  private final EdgeShape shape;
  private final @Nullable BitSet secondSide;

  public EdgeCsv(Names nodes, Layers layers, EdgeShape shape) {
    this(nodes, layers, shape, null);
  }

  private EdgeCsv(Names nodes, Layers layers, EdgeShape shape, @Nullable BitSet secondSide) {
    this.secondSide = secondSide;
    this.nodes = new NameCells(nodes);
    this.layers = layers;
    this.shape = shape;
  }

  /** Writes a whole network, and if asked the column source_side of one with two modes. */
  public static void write(Network network, boolean withSides, OutputStream out)
      throws IOException {
    EdgeCsv csv =
        new EdgeCsv(
            network.nodes(),
            network.layers(),
            EdgeShape.of(network),
            withSides ? TwoMode.secondSide(network).orElseThrow() : null);
    csv.writeHeader(out);
    csv.writeRows(network.edgeLists(), out);
  }

  public void writeHeader(OutputStream out) throws IOException {
    StringBuilder header = new StringBuilder("source,target");
    for (Aspect aspect : layers.aspects()) {
      for (String prefix : shape.interlayer() ? List.of("source_", "target_") : List.of("")) {
        header.append(',').append(Cells.text(prefix + aspect.name()));
      }
    }
    header
        .append(shape.weighted() ? ",weight" : "")
        .append(shape.timestamped() ? ",timestamp" : "")
        .append(secondSide == null ? "" : ",source_side");
    out.write(header.append('\n').toString().getBytes(UTF_8));
  }

  public void writeRows(List<EdgeList> lists, OutputStream out) throws IOException {
    RowBuffer rows = new RowBuffer(out);
    for (EdgeList edges : lists) {
      String place = place(edges.pair());
      byte[] ending = (place + "\n").getBytes(UTF_8);
      if (nodes.isNumbered()
          && secondSide == null
          && !shape.weighted()
          && !shape.timestamped()
          && RowBuffer.isShort(ending)) {
        rows.pairs(edges, ending);
      } else {
        writeInFull(edges, place.getBytes(UTF_8), rows);
      }
    }
    rows.flush();
  }

  private String place(LayerPair pair) {
    StringBuilder cells = new StringBuilder();
    for (int a = 0; a < layers.aspects().size(); a++) {
      cells.append(NameCells.element(layers, pair.source(), a));
      cells.append(shape.interlayer() ? NameCells.element(layers, pair.target(), a) : "");
    }
    return cells.toString();
  }

  private void writeInFull(EdgeList edges, byte[] place, RowBuffer rows) throws IOException {
    for (int e = 0; e < edges.size(); e++) {
      nodes.write(edges.source(e), rows);
      rows.ascii(',');
      nodes.write(edges.target(e), rows);
      rows.bytes(place);
      if (shape.weighted()) {
        rows.ascii(',');
        rows.text(Cells.number(edges.weight(e)));
      }
      if (shape.timestamped()) {
        rows.ascii(',');
        rows.text(edges.isTimestamped() ? Cells.number(edges.timestamp(e)) : "");
      }
      if (secondSide != null) {
        rows.text(secondSide.get(edges.source(e)) ? ",1" : ",0");
      }
      rows.ascii('\n');
    }
  }
}
