package org.mesoplex.cli.output;

import java.util.List;
import java.util.Map;
import org.mesoplex.core.internal.shared.Rounding;

/** Prints named results, as JSON or as a line each. */
public final class Printout {
  private static final int DIGITS = 10;

  private Printout() {}

  public static void print(Terminal terminal, Map<String, ?> results, boolean json) {
    if (json) {
      terminal.json(results);
    } else {
      table(
          terminal,
          results.entrySet().stream()
              .<List<?>>map(e -> List.of(e.getKey(), e.getValue()))
              .toList());
    }
  }

  /** Prints rows of equal length in aligned columns. */
  public static void table(Terminal terminal, List<List<?>> rows) {
    Columns.printTable(
        rows.stream().map(row -> row.stream().map(cell -> shown(cell, DIGITS)).toList()).toList(),
        terminal.out());
  }

  /** Rounds a number to so many digits, and keeps a name's control characters from the terminal. */
  public static String shown(Object value, int digits) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Rounding.text(number, digits) : "-";
    }
    return value.toString().replaceAll("\\p{Cc}", "?");
  }
}
