package org.mesoplex.formats.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;

/**
 * Where a table of numbers has its names.
 *
 * @param columnNames none, or one for each column of numbers
 * @param rowNames none, or the names of the rows that were looked at
 * @param width the columns of numbers
 * @param height its rows of numbers, counted only as far as it takes to tell a square
 * @param sample the numbers of the first rows
 */
record Grid(
    Dialect dialect,
    List<String> columnNames,
    List<String> rowNames,
    boolean emptyCorner,
    int width,
    int height,
    List<List<String>> sample) {
  /** Rows of so many cells may be a list of edges. */
  static final int WIDEST_LIST = 5;

  /** Returns the layout, if all but a file's first row and column are numbers. */
  static Optional<Grid> of(Source source, List<String> head) {
    Dialect dialect = Dialect.sniff(head);
    List<List<String>> rows = dialect.sample(head);
    int widest = rows.stream().mapToInt(List::size).max().orElse(0);
    if (widest < 2
        || (rows.size() == 1 && String.join("", head).length() < 30_000)
        || !rows.stream()
            .skip(1)
            .limit(2L * WIDEST_LIST)
            .allMatch(row -> areValues(row.subList(1, row.size())))) {
      return Optional.empty();
    }
    List<String> firstCells = new ArrayList<>(rows.stream().map(row -> row.get(0)).toList());
    // The first look may have ended before the matrix does.
    if (widest > WIDEST_LIST && rows.size() <= widest + 1) {
      rows = new ArrayList<>();
      firstCells.clear();
      try (Rows all = new Rows(source, dialect)) {
        while (firstCells.size() <= widest + 1 && all.next()) {
          firstCells.add(all.text(0));
          widest = Math.max(widest, all.size());
          if (rows.size() <= 2 * WIDEST_LIST) {
            rows.add(all.cells());
          }
        }
      } catch (InputException noTable) {
        return Optional.empty();
      }
    }
    return rows.size() < 2 ? Optional.empty() : of(dialect, rows, firstCells, widest);
  }

  private static Optional<Grid> of(
      Dialect dialect, List<List<String>> rows, List<String> firstCells, int widest) {
    List<String> top = rows.get(0);
    List<String> below = firstCells.subList(1, firstCells.size());
    boolean counted = (counts(top, 0) || counts(top, 1)) && below.size() == top.size();
    boolean words = !areValues(top.subList(1, top.size()));
    boolean corner =
        top.get(0).isEmpty()
            ? !below.contains("")
            : !Numbers.isNumber(top.get(0))
                && Set.copyOf(below).equals(Set.copyOf(top.subList(1, top.size())));
    boolean headed = words || corner || counted;
    boolean indented = headed && top.size() == widest - 1 && !corner;
    boolean named = corner || indented || !areValues(below);
    int first = named ? 1 : 0;
    List<List<String>> sample =
        rows.stream().skip(headed ? 1 : 0).map(row -> row.subList(first, row.size())).toList();
    if (!sample.stream().limit(2L * WIDEST_LIST).allMatch(Grid::areValues)) {
      return Optional.empty();
    }
    List<String> names = headed ? top.subList(indented ? 0 : first, top.size()) : List.of();
    List<String> labels = headed ? below : firstCells;
    return Optional.of(
        new Grid(
            dialect,
            names,
            named ? labels : List.of(),
            headed && (top.get(0).isEmpty() || indented),
            headed ? names.size() : widest - first,
            labels.size(),
            sample));
  }

  /** Names a cell that is no number, in a table whose rows start with the names of its columns. */
  static Optional<String> strayCell(List<String> head) {
    List<List<String>> rows = Dialect.sniff(head).sample(head);
    int size = rows.isEmpty() ? 0 : Math.min(rows.size(), rows.get(0).size());
    if (size < 4
        || IntStream.range(1, size)
            .anyMatch(
                i ->
                    !rows.get(i).get(0).equals(rows.get(0).get(i))
                        || Numbers.isNumber(rows.get(i).get(0)))) {
      return Optional.empty();
    }
    return rows.stream()
        .skip(1)
        .flatMap(
            row ->
                row.stream()
                    .skip(1)
                    .filter(cell -> !areValues(List.of(cell)))
                    .map(cell -> Rows.quote(cell) + " in the row " + Rows.quote(row.get(0))))
        .findFirst();
  }

  private static boolean counts(List<String> cells, int from) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(i + from)));
  }

  private static boolean areValues(List<String> cells) {
    return cells.stream()
        .allMatch(
            cell -> isBlank(cell) || Numbers.isNumber(cell) || cell.matches("(?i)true|false"));
  }

  static boolean isBlank(String cell) {
    return Numbers.isMissing(cell) || cell.equals("-");
  }

  /** Tells whether the rows and the columns have the same names. */
  boolean hasOneSetOfNames() {
    return width > 1
        && height == width
        && !rowNames.isEmpty()
        && Set.copyOf(rowNames).size() == width
        && (Set.copyOf(rowNames).equals(Set.copyOf(columnNames)) || isRespelled(rowNames));
  }

  /** R makes a column's name a valid one of its own: 1 becomes X1, and a blank a point. */
  boolean isRespelled(List<String> rows) {
    return rows.size() == columnNames.size()
        && IntStream.range(0, rows.size())
            .allMatch(i -> bare(rows.get(i)).equals(bare(columnNames.get(i))));
  }

  private static String bare(String name) {
    return name.replaceFirst("^[XV](?=\\d)", "").replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Tells whether it is square, and could hardly be a list of so few edges. */
  boolean looksSquare() {
    if (width != height || width < 3 || (!rowNames.isEmpty() && !columnNames.isEmpty())) {
      return false;
    }
    boolean symmetric =
        width > WIDEST_LIST
            || IntStream.range(0, width * width)
                .allMatch(
                    i ->
                        Math.abs(value(i / width, i % width) - value(i % width, i / width)) < 1e-6);
    return symmetric
        || IntStream.range(0, 2 * height).anyMatch(i -> value(i / 2, i % 2) % 1 != 0)
        || IntStream.range(0, width * width).allMatch(i -> value(i / width, i % width) <= 1)
        || IntStream.range(0, width).allMatch(i -> value(i, i) == 0);
  }

  private double value(int row, int column) {
    List<String> cells = sample.get(row);
    return column < cells.size() && Numbers.isNumber(cells.get(column))
        ? Numbers.parse(cells.get(column))
        : 0;
  }
}
