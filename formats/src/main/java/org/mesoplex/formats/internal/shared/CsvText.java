package org.mesoplex.formats.internal.shared;

import java.util.List;
import java.util.stream.Collectors;
import org.mesoplex.formats.internal.rows.Cells;

/** Rows of small CSV tables, written as in all our files. Safe for any thread. */
public final class CsvText {
  private CsvText() {}

  /**
   * Returns one line, with its ending. Text that a spreadsheet would run as a formula gets a
   * leading apostrophe. NaN is an empty cell, and other numbers read back equal.
   */
  public static String row(List<?> cells) {
    return cells.stream().map(CsvText::cell).collect(Collectors.joining(",", "", "\n"));
  }

  /** Returns the text that a cell of {@link #row} stands for, once its quotes are removed. */
  public static String unguarded(String cell) {
    return Cells.unguarded(cell);
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Cells.number(number) : "";
    }
    String text = value.toString();
    return text.isEmpty() ? "" : Cells.text(text);
  }
}
