package org.mesoplex.formats.internal.muxviz;

import static org.mesoplex.core.Mention.setting;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.table.Headings;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/** A table like {@code nodeID nodeLabel ...}, against which the ids in edge rows are looked up. */
final class LabelTable {
  private final Ids ids;
  private final String kind;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private @Nullable Path file;
  private boolean listsZero;
  private int shift;

  /** The {@code kind} is "node" or "layer". Until a table is read, every id is taken as it is. */
  LabelTable(Ids ids, String kind) {
    this.ids = ids;
    this.kind = kind;
  }

  /** Declares and labels the ids of a table. Its other columns become node attributes. */
  void read(Path table, NetworkBuilder builder) {
    file = table;
    Source source = builder.axes().source().at(table);
    Dialect.Header header =
        Dialect.findHeader(
                TextInput.head(source),
                cells -> column(cells, "id") >= 0 || column(cells, "label") >= 0)
            .or(() -> loneHeader(source))
            .orElseThrow(
                () ->
                    source.error(
                        1, "it needs a header such as '" + kind + "ID " + kind + "Label'."));
    List<String> cells = header.cells();
    int id = column(cells, "id");
    int label = column(cells, "label");
    boolean labelRunsOn =
        label == cells.size() - 1 && header.dialect().delimiter() == Dialect.BLANKS;
    try (Rows rows = new Rows(source, header.dialect())) {
      for (int row = 1; rows.next(); row++) {
        rows.requireSize(
            1, labelRunsOn ? Integer.MAX_VALUE : cells.size(), String.join(" ", cells));
        int code = id < 0 ? ids.code(row) : rows.id(id, ids, kind + " id");
        if (!ids.declare(code)) {
          throw rows.error("the id " + Rows.quote(ids.name(code)) + " stands twice.");
        }
        listsZero |= code == 0;
        if (label >= 0 && label < rows.size()) {
          label(
              code,
              labelRunsOn
                  ? String.join(" ", rows.cells().subList(label, rows.size()))
                  : rows.text(label));
        }
        for (int c = 0; c < cells.size() && kind.equals("node"); c++) {
          if (c != id && c != label) {
            builder.attribute(cells.get(c), code, rows.text(c).equals("NA") ? "" : rows.text(c));
          }
        }
      }
    }
  }

  private Optional<Dialect.Header> loneHeader(Source source) {
    return TextInput.head(source).stream()
        .limit(1)
        .map(line -> List.of(Rows.trimmed(line)))
        .filter(cells -> column(cells, "id") == 0)
        .map(cells -> new Dialect.Header(cells, new Dialect(Dialect.BLANKS, 1, false)))
        .findFirst();
  }

  private int column(List<String> header, String role) {
    return header.stream().map(Headings::fold).toList().indexOf(kind + role);
  }

  private void label(int code, String text) {
    String label = text.replaceFirst("^'(.+)'$", "$1");
    if (!label.isEmpty()) {
      ids.label(code, label);
      byLabel.putIfAbsent(label, code);
    }
  }

  /**
   * As muxViz does, takes edges that count from 0 to mean the ids of a table that counts from 1.
   */
  void shiftIfFromZero(Source source, List<Path> edgeFiles, int... cells) {
    for (Path edges : edgeFiles) {
      try (Rows rows = Shape.open(source.at(edges))) {
        while (file != null && !listsZero && shift == 0 && rows.next()) {
          if (Arrays.stream(cells)
              .anyMatch(cell -> rows.isDigits(cell) && rows.number(cell, kind) == 0)) {
            shift = 1;
            source.note("its edges count nodes from 0, so 0 is taken for id 1 of " + file + ".");
          }
        }
      }
    }
  }

  /** Returns the code of the id or label in a cell. */
  int code(Rows rows, int cell) {
    if (file == null) {
      return rows.id(cell, ids, kind);
    }
    if (rows.isDigits(cell)) {
      return declared(rows, cell, ids.code((int) rows.number(cell, kind) + shift));
    }
    Integer labelled = byLabel.get(rows.text(cell));
    return labelled == null ? declared(rows, cell, rows.id(cell, ids, kind)) : labelled;
  }

  private int declared(Rows rows, int cell, int code) {
    if (!ids.isDeclared(code)) {
      throw rows.error(
          Message.of(
              "the "
                  + kind
                  + " "
                  + Rows.quote(rows.text(cell))
                  + " is not in "
                  + file
                  + ". Add it there, or check the order of columns (",
              setting("input-format"),
              ")."));
    }
    return code;
  }
}
