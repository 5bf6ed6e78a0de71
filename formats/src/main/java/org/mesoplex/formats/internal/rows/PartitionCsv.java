package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

/** Writes {@code partition.csv}: a row for each state node, layer by layer. */
public final class PartitionCsv {
  private PartitionCsv() {}

  /** Gives the number in the column {@code confidence}. */
  @FunctionalInterface
  public interface Column {
    double of(int node, int layer);
  }

  public static void write(Partition partition, @Nullable Column confidence, OutputStream out)
      throws IOException {
    Layers layers = partition.layers();
    NameCells nodes = new NameCells(partition.nodes());
    NameCells communities = new NameCells(partition.communities());
    RowBuffer rows = new RowBuffer(out);
    rows.text("node" + NameCells.headings(layers, "") + ",community");
    rows.text(confidence == null ? "\n" : ",confidence\n");
    for (int layer = 0; layer < layers.count(); layer++) {
      StringBuilder place = new StringBuilder();
      for (int a = 0; a < layers.aspects().size(); a++) {
        place.append(NameCells.element(layers, layer, a));
      }
      byte[] between = place.append(',').toString().getBytes(UTF_8);
      Labels labels = partition.layer(layer);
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
    rows.flush();
  }
}
