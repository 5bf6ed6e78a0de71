package org.mesoplex.cli.output;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out names beside their descriptions, and tables. */
public final class Columns {
  private static final int WIDTH = 100;

  private Columns() {}

  public static <T> String of(
      Collection<T> items, Function<T, String> name, Function<T, String> description) {
    int indent = items.stream().mapToInt(item -> name.apply(item).length()).max().orElse(0) + 4;
    StringBuilder text = new StringBuilder();
    for (T item : items) {
      StringBuilder line = new StringBuilder("  " + name.apply(item));
      line.append(" ".repeat(indent - 1 - line.length()));
      for (String word : description.apply(item).split(" ", -1)) {
        if (line.length() >= indent && line.length() + word.length() >= WIDTH) {
          text.append(line).append('\n');
          line = new StringBuilder(" ".repeat(indent - 1));
        }
        line.append(' ').append(word);
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }

  public static void printTable(List<List<String>> rows, PrintWriter out) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      out.println(
          IntStream.range(0, widths.length)
              .mapToObj(c -> row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }
}
