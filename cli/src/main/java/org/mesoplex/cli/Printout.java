package org.mesoplex.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;

/** Prints named results, as JSON or as a line each. */
final class Printout {
  private static final int DIGITS = 10;

  private Printout() {}

  static void print(Terminal terminal, Map<String, ?> results, boolean json) {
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
  static void table(Terminal terminal, List<List<?>> rows) {
    Columns.printTable(
        rows.stream().map(row -> row.stream().map(cell -> shown(cell, DIGITS)).toList()).toList(),
        terminal.out());
  }

  /** Rounds a number to so many digits, and keeps a name's control characters from the terminal. */
  static String shown(Object value, int digits) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number)
              .round(new MathContext(digits))
              .stripTrailingZeros()
              .toPlainString()
          : "-";
    }
    return value.toString().replaceAll("\\p{Cc}", "?");
  }
}
