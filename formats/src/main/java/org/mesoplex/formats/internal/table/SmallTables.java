package org.mesoplex.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.Table;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** Reads the tables that models take as parameters. */
public final class SmallTables {
  private static final int BYTES_PER_CELL = 64;

  private SmallTables() {}

  /** Returns a table, with its first row as the header if that looks like one. */
  public static Table read(Source source) {
    List<String> head = TextInput.head(source);
    Dialect dialect = Dialect.sniff(head);
    List<String> header = new ArrayList<>();
    List<Table.Row> table = new ArrayList<>();
    long cellCount = 0;
    try (Rows rows = new Rows(source, dialect)) {
      while (rows.next()) {
        List<String> cells = plainCells(rows);
        if (header.isEmpty() && table.isEmpty() && isHeader(cells)) {
          // pandas gives this name to row numbers that it has read back.
          cells.forEach(cell -> header.add(cell.matches("Unnamed: \\d+(\\.\\d+)?") ? "" : cell));
          rows.table(cells.size());
          continue;
        }
        if (!header.isEmpty()) {
          rows.requireSize(1, header.size(), String.join(" ", header));
        }
        cellCount += cells.size();
        if (table.size() % 1024 == 0) {
          source.requireHeap((double) cellCount * BYTES_PER_CELL, "the table");
        }
        table.add(new Table.Row(rows.line(), cells));
      }
    }
    if (table.isEmpty()) {
      throw source.error("it has no rows.");
    }
    return new Table(source.file(), header, table);
  }

  /** Spells each number one way, so that 2.0 names the same thing as 2. */
  private static List<String> plainCells(Rows rows) {
    List<String> cells = new ArrayList<>(rows.cells());
    for (int c = 0; c < cells.size(); c++) {
      if (!rows.isDigits(c) && Numbers.isNumber(cells.get(c)) && !cells.get(c).matches("\\d+")) {
        cells.set(c, Cells.number(rows.number(c, "value")));
      }
    }
    return cells;
  }

  /** pandas heads its row names with nothing, and columns without names with their numbers. */
  private static boolean isHeader(List<String> cells) {
    return cells.stream().noneMatch(Numbers::isNumber) || cells.get(0).isEmpty();
  }
}
