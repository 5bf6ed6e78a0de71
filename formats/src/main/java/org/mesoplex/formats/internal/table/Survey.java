package org.mesoplex.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.io.Ids;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;

/** The first rows of a table, by which a guess about its columns is checked. */
record Survey(List<List<String>> rows) {
  /** So many rows show a pair twice, even of a large and shuffled network. */
  static final int ROWS = 20_000;

  private static final Set<String> YES = Set.of("1", "1.0", "true", "yes", "x");
  private static final Set<String> NO = Set.of("0", "0.0", "false", "no", "");

  static Survey of(Supplier<Rows> table, List<String> header) {
    List<List<String>> rows = new ArrayList<>();
    long characters = 0;
    try (Rows read = table.get()) {
      while (rows.size() < ROWS && characters < Limits.LINE_BYTES && read.next()) {
        List<String> cells = read.cells();
        characters += read.raw().length();
        if (!cells.equals(header)) {
          rows.add(cells);
        }
      }
    }
    return new Survey(rows);
  }

  int size() {
    return rows.size();
  }

  Stream<String> cells(int column) {
    return rows.stream().map(row -> cell(row, column));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private Stream<List<String>> tuples(List<Integer> columns) {
    return rows.stream().map(row -> columns.stream().map(c -> Ids.plain(cell(row, c))).toList());
  }

  long distinct(List<Integer> columns) {
    return tuples(columns).distinct().count();
  }

  boolean isEmpty(int column) {
    return !rows.isEmpty() && cells(column).allMatch(Numbers::isMissing);
  }

  boolean isNumeric(int column) {
    return !rows.isEmpty()
        && cells(column).allMatch(cell -> Numbers.isMissing(cell) || Numbers.isNumber(cell));
  }

  boolean isBinary(int column) {
    return !rows.isEmpty() && cells(column).allMatch(cell -> isYes(cell) || isNo(cell));
  }

  static boolean isYes(String cell) {
    return YES.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isNo(String cell) {
    return NO.contains(cell.toLowerCase(Locale.ROOT)) || Numbers.isMissing(cell);
  }

  double[] numbers(int column) {
    return cells(column).mapToDouble(Numbers::parse).filter(Double::isFinite).toArray();
  }

  boolean isAscending(int column) {
    double[] values = numbers(column);
    return IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i]);
  }

  /**
   * Tells whether the rows that agree in some columns stand together, as those of a layer do in our
   * files.
   */
  boolean isGroupedBy(List<Integer> columns) {
    List<List<String>> all = tuples(columns).toList();
    long runs =
        IntStream.range(0, all.size())
            .filter(i -> i == 0 || !all.get(i).equals(all.get(i - 1)))
            .count();
    return runs == distinct(columns);
  }

  /** Tells whether rows that agree in the key ever differ in other columns. A weight does not. */
  boolean varies(List<Integer> key, List<Integer> others) {
    return distinct(Stream.concat(key.stream(), others.stream()).toList()) > distinct(key);
  }
}
