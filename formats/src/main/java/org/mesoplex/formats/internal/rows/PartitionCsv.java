package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.doubles.Double2ObjectOpenHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mesoplex.core.Progress;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;

/** Writes {@code partition.csv}: a row for each state node, layer by layer. Immutable. */
public final class PartitionCsv {
  /** Confidences repeat, and looking one up is far quicker than spelling it. */
  private static final int MOST_REMEMBERED = 1 << 18;

  private final Layers layers;
  private final NameCells nodes;
  private final NameCells communities;

  /** Adds cells to the row of a state node. */
  private interface Column {
    void write(int node, int layer, RowBuffer row) throws IOException;
  }

  public PartitionCsv(Names nodes, Layers layers, Names communities) {
    this.layers = layers;
    this.nodes = new NameCells(nodes);
    this.communities = new NameCells(communities);
  }

  /** Writes the partition, and after it the confidence and the levels, where there are some. */
  public static void write(Detection found, OutputStream out, Progress progress)
      throws IOException {
    Map<String, Column> further = new LinkedHashMap<>();
    Confidence confidence = found.confidence();
    if (confidence != null) {
      further.put("confidence", columnOf(confidence));
    }
    for (int level = 0; level < found.levels().size(); level++) {
      further.put("level_" + (level + 1), columnOf(found.levels().get(level)));
    }
    Partition partition = found.partition();
    int count = partition.layers().count();
    PartitionCsv csv =
        new PartitionCsv(partition.nodes(), partition.layers(), partition.communities());
    csv.writeHeader(further.keySet(), out);
    RowBuffer rows = new RowBuffer(out);
    for (int layer = 0; layer < count; layer++) {
      csv.addRows(layer, partition.layer(layer), further.values().toArray(Column[]::new), rows);
      progress.report("writing", layer + 1, count);
    }
    rows.flush();
  }

  private static Column columnOf(Confidence confidence) {
    Double2ObjectOpenHashMap<byte[]> cells = new Double2ObjectOpenHashMap<>();
    return (node, layer, row) -> {
      double value = confidence.of(node, layer);
      byte[] cell = cells.get(value);
      if (cell == null) {
        cell = Cells.number(value).getBytes(UTF_8);
        if (cells.size() < MOST_REMEMBERED) {
          cells.put(value, cell);
        }
      }
      row.bytes(cell);
    };
  }

  private static Column columnOf(Partition level) {
    NameCells names = new NameCells(level.communities());
    return (node, layer, row) -> names.write(level.label(node, layer), row);
  }

  public void writeHeader(OutputStream out) throws IOException {
    writeHeader(List.of(), out);
  }

  private void writeHeader(Collection<String> further, OutputStream out) throws IOException {
    String last = further.stream().map(heading -> "," + heading).collect(Collectors.joining());
    out.write(
        ("node" + NameCells.headings(layers, "") + ",community" + last + "\n").getBytes(UTF_8));
  }

  public void writeRows(int layer, Labels labels, OutputStream out) throws IOException {
    RowBuffer rows = new RowBuffer(out);
    addRows(layer, labels, new Column[0], rows);
    rows.flush();
  }

  private void addRows(int layer, Labels labels, Column[] further, RowBuffer rows)
      throws IOException {
    StringBuilder place = new StringBuilder();
    for (int a = 0; a < layers.aspects().size(); a++) {
      place.append(NameCells.element(layers, layer, a));
    }
    byte[] between = place.append(',').toString().getBytes(UTF_8);
    for (int node = labels.nextPresent(0); node >= 0; node = labels.nextPresent(node + 1)) {
      nodes.write(node, rows);
      rows.bytes(between);
      communities.write(labels.get(node), rows);
      for (Column column : further) {
        rows.ascii(',');
        column.write(node, layer, rows);
      }
      rows.ascii('\n');
    }
  }
}
