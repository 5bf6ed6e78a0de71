package org.mesoplex.formats.internal.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.mesoplex.core.network.Names;

/** Writes {@code nodes.csv}: a row for each node, and a column for each attribute. */
public final class NodeCsv {
  private NodeCsv() {}

  public static void write(Names nodes, Map<String, List<String>> attributes, OutputStream out)
      throws IOException {
    NameCells names = new NameCells(nodes);
    RowBuffer rows = new RowBuffer(out);
    rows.text("node");
    for (String name : attributes.keySet()) {
      rows.text("," + Cells.text(name));
    }
    rows.ascii('\n');
    for (int node = 0; node < nodes.size(); node++) {
      names.write(node, rows);
      for (List<String> values : attributes.values()) {
        rows.text("," + Cells.text(values.get(node)));
      }
      rows.ascii('\n');
    }
    rows.flush();
  }
}
