package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;

/** Writes {@code partition.csv}: a row for each state node, layer by layer. Immutable. */
public final class PartitionCsv {
  private final Layers layers;
  private final NameCells nodes;
  private final NameCells communities;
  private final @Nullable Column confidence;

  /** Gives the number in the column {@code confidence}. */
  @FunctionalInterface
  public interface Column {
    double of(int node, int layer);
  }

  public PartitionCsv(Names nodes, Layers layers, Names communities, @Nullable Column confidence) {
    this.layers = layers;
    this.nodes = new NameCells(nodes);
    this.communities = new NameCells(communities);
    this.confidence = confidence;
  }

  public static void write(Partition partition, @Nullable Column confidence, OutputStream out)
      throws IOException {
    PartitionCsv csv =
        new PartitionCsv(
            partition.nodes(), partition.layers(), partition.communities(), confidence);
    csv.writeHeader(out);
    RowBuffer rows = new RowBuffer(out);
    for (int layer = 0; layer < partition.layers().count(); layer++) {
      csv.addRows(layer, partition.layer(layer), rows);
    }
    rows.flush();
  }

  public void writeHeader(OutputStream out) throws IOException {
    String last = confidence == null ? ",community\n" : ",community,confidence\n";
    out.write(("node" + NameCells.headings(layers, "") + last).getBytes(UTF_8));
  }

  public void writeRows(int layer, Labels labels, OutputStream out) throws IOException {
    RowBuffer rows = new RowBuffer(out);
    addRows(layer, labels, rows);
    rows.flush();
  }

  private void addRows(int layer, Labels labels, RowBuffer rows) throws IOException {
    StringBuilder place = new StringBuilder();
    for (int a = 0; a < layers.aspects().size(); a++) {
      place.append(NameCells.element(layers, layer, a));
    }
    byte[] between = place.append(',').toString().getBytes(UTF_8);
    for (int node = 0; node < labels.size(); node++) {
      if (labels.isPresent(node)) {
        nodes.write(node, rows);
        rows.bytes(between);
        communities.write(labels.get(node), rows);
        if (confidence != null) {
          rows.text("," + Cells.number(confidence.of(node, layer)));
        }
        rows.ascii('\n');
      }
    }
  }
}
