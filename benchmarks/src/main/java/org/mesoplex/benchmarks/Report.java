package org.mesoplex.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.mesoplex.core.internal.shared.Rounding;

/** Prints a Markdown table, row by row as the figures come. */
final class Report {
  private Report() {}

  static void table(String title, String... headings) {
    System.out.println("\n" + title + "\n");
    row((Object[]) headings);
    System.out.println("|---".repeat(headings.length) + "|");
  }

  /** Prints doubles to three significant digits. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Report::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String cell(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? Rounding.of(number).toPlainString()
        : value.toString();
  }
}
