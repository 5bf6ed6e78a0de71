package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.StateNodes;

/** Writes {@code features.csv}: a row for each state node, layer by layer. Immutable. */
public final class FeatureCsv implements LayerCsv {
  private final NameCells nodes;
  private final Layers layers;
  private final List<String> names;

  public FeatureCsv(Names nodes, Layers layers, List<String> names) {
    this.nodes = new NameCells(nodes);
    this.layers = layers;
    this.names = List.copyOf(names);
  }

  /** Writes the features of a whole network. */
  public static void write(StateNodes states, Features features, OutputStream out)
      throws IOException {
    FeatureCsv csv = new FeatureCsv(states.nodes(), states.layers(), features.names());
    csv.writeHeader(out);
    for (int layer = 0; layer < states.layers().count(); layer++) {
      csv.writeRows(layer, states.nodesIn(layer), features, layer, out);
    }
  }

  @Override
  public void writeHeader(OutputStream out) throws IOException {
    String last = names.stream().map(name -> "," + Cells.text(name)).collect(Collectors.joining());
    out.write(("node" + NameCells.headings(layers, "") + last + "\n").getBytes(UTF_8));
  }

  @Override
  public void writeRows(GeneratedLayer layer, OutputStream out) throws IOException {
    IntStream present = IntStream.range(0, layer.labels().size()).filter(layer.labels()::isPresent);
    writeRows(layer.layer(), present, requireNonNull(layer.features()), 0, out);
  }

  private void writeRows(
      int layer, IntStream present, Features values, int layerOfValues, OutputStream out)
      throws IOException {
    RowBuffer rows = new RowBuffer(out);
    byte[] place = NameCells.elements(layers, layer).getBytes(UTF_8);
    for (int node : present.toArray()) {
      nodes.write(node, rows);
      rows.bytes(place);
      for (int k = 0; k < names.size(); k++) {

        rows.ascii(',');
        rows.text(Cells.number(values.get(node, layerOfValues, k)));
      }
      rows.ascii('\n');
    }
    rows.flush();
  }
}
