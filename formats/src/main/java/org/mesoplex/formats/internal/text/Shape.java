package org.mesoplex.formats.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.mesoplex.core.io.Source;

/**
 * What the first rows of a file without a known header look like.
 *
 * @param dialect how to read the rows, below any title or heading
 * @param rows the first rows that have the usual number of cells
 */
public record Shape(Dialect dialect, List<List<String>> rows) {
  private static final int TITLE_ROWS = 3;

  /** Rows of words above rows with numbers are taken for a title or a heading. */
  public static Shape of(List<String> head) {
    Dialect dialect = Dialect.sniff(head);
    List<List<String>> rows = dialect.sample(head);
    long titles = rows.stream().takeWhile(row -> row.stream().noneMatch(Numbers::isNumber)).count();
    boolean numbersBelow =
        rows.stream().skip(titles).allMatch(row -> row.stream().anyMatch(Numbers::isNumber));
    for (int i = 0;
        numbersBelow && i < titles && titles <= TITLE_ROWS && titles < rows.size();
        i++) {
      dialect = dialect.belowFirstRow(head);
    }
    List<List<String>> below = dialect.sample(head);
    int width =
        below.stream()
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    return new Shape(dialect, below.stream().filter(row -> row.size() == width).toList());
  }

  /** Opens a file's rows, and says if a heading was passed over. */
  public static Rows open(Source source) {
    List<String> head = TextInput.head(source);
    Dialect dialect = of(head).dialect;
    if (dialect.skip() > 0) {
      source.note("took " + Rows.quote(head.get(dialect.skip() - 1)) + " for a heading.");
    }
    return new Rows(source, dialect);
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  /**
   * Tells whether most cells of each of these columns are numbers. A few faults are left for the
   * reader to name.
   */
  public boolean isNumeric(int... columns) {
    return Arrays.stream(columns)
        .allMatch(c -> c < width() && 2 * values(c).count() >= rows.size());
  }

  /** Tells whether these columns hold numbers, none with a fraction. */
  public boolean isWhole(int... columns) {
    return isNumeric(columns)
        && Arrays.stream(columns).allMatch(c -> values(c).allMatch(value -> value % 1 == 0));
  }

  /** Returns the numbers in a column. */
  public DoubleStream values(int column) {
    return rows.stream()
        .mapToDouble(row -> Numbers.parse(row.get(column)))
        .filter(Double::isFinite);
  }

  /** Counts the different beginnings of rows, of so many cells. */
  public long distinct(int cells) {
    return rows.stream().map(row -> row.subList(0, cells)).distinct().count();
  }
}
