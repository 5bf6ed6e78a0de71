package org.mesoplex.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;

/** Prints named results, as JSON or as a line each. */
final class Results {
  private static final MathContext DIGITS = new MathContext(10);

  private Results() {}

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
        rows.stream().map(row -> row.stream().map(Results::shown).toList()).toList(),
        terminal.out());
  }

  /** Control characters in a file's names must not steer the terminal. */
  private static String shown(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString()
          : "-";
    }
    return value.toString().replaceAll("\\p{Cc}", "?");
  }
}
