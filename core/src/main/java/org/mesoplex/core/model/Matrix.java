package org.mesoplex.core.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * A square matrix of numbers that are not negative, as a parameter. Users write a list of rows, or
 * the path of a table, which may have the header and row names that pandas and R add. Immutable.
 *
 * @param headings the name of each row and column, or nothing if they go by position
 * @param file where it was read from, or null
 */
@ReadBy(Matrix.Syntax.class)
public record Matrix(List<List<Double>> rows, List<String> headings, @Nullable Path file) {
  /** A heading that is a far larger number would make a huge matrix. */
  private static final int MOST_GAPS = 1024;

  public Matrix {
    headings = List.copyOf(headings);
    rows = rows.stream().map(List::copyOf).toList();
    String name = file == null ? "the matrix" : file.toString();
    if (rows.isEmpty()) {
      throw new InputException(name + " has no rows. Give at least one.");
    }
    if (!headings.isEmpty() && headings.size() != rows.size()) {
      throw new InputException(name + " needs a heading for each row, or none.");
    }
    for (int r = 0; r < rows.size(); r++) {
      List<Double> row = rows.get(r);
      if (row.size() != rows.size()) {
        throw new InputException(
            name
                + " has "
                + rows.size()
                + " rows, but row "
                + r
                + " has "
                + row.size()
                + " entries. Make it square.");
      }
      for (int c = 0; c < row.size(); c++) {
        if (!(row.get(c) >= 0 && row.get(c) < Double.POSITIVE_INFINITY)) {
          throw new InputException(
              name
                  + " has "
                  + row.get(c)
                  + " in row "
                  + r
                  + ", column "
                  + c
                  + ". Entries must be at least 0.");
        }
      }
    }
  }

  public static Matrix of(double[]... rows) {
    return new Matrix(
        Arrays.stream(rows).map(row -> Arrays.stream(row).boxed().toList()).toList(),
        List.of(),
        null);
  }

  /** Reads a table that holds one row of the matrix per line. */
  public static Matrix of(Table table) {
    return new MatrixTable(table).matrix();
  }

  /**
   * Returns the matrix whose row k is that of name k. A name without a row gets zeros, or lies past
   * the end; see {@link #hasRow}. Among names that are numbers, headings that are none of them only
   * describe the rows. For labels, use {@link EdgeContext#byLabel}.
   *
   * @param first the number, 0 or 1, for which the heading 1 stands if the headings are 1 to n
   */
  public Matrix orderedBy(Names names, int first) {
    if (headings.isEmpty()) {
      return this;
    }
    int[] places = Headings.places(headings, names, first);
    int count = Arrays.stream(places).max().orElseThrow() + 1;
    int[] known = Arrays.stream(places).filter(place -> place >= 0).toArray();
    if (count == 0 || Arrays.stream(known).distinct().count() < known.length) {
      throw new InputException(
          file
              + ": its headings must be different names, such as '"
              + names.get(0)
              + "'. Mend them, or remove them to go by position.");
    }
    if (count > size() + MOST_GAPS) {
      throw new InputException(
          file
              + ": its headings skip more than "
              + MOST_GAPS
              + " labels. Number the communities from 0, without gaps.");
    }
    int[] rowOf = new int[count];
    Arrays.fill(rowOf, -1);
    IntStream.range(0, places.length)
        .filter(k -> places[k] >= 0)
        .forEach(k -> rowOf[places[k]] = k);
    return new Matrix(
        Arrays.stream(rowOf)
            .mapToObj(
                r -> Arrays.stream(rowOf).mapToObj(c -> r < 0 || c < 0 ? 0.0 : get(r, c)).toList())
            .toList(),
        IntStream.range(0, count)
            .mapToObj(
                k -> rowOf[k] < 0 ? "" : k < names.size() ? names.get(k) : headings.get(rowOf[k]))
            .toList(),
        file);
  }

  /** Tells whether the user gave this row of a matrix from {@link #orderedBy}. */
  public boolean hasRow(int row) {
    return row < size() && (headings.isEmpty() || !headings.get(row).isEmpty());
  }

  /** Returns the number of rows, which is that of columns. */
  public int size() {
    return rows.size();
  }

  public double get(int row, int column) {
    return rows.get(row).get(column);
  }

  /** Throws an error that names the first entry above {@code max}. */
  public void requireAtMost(double max, String key) {
    for (int r = 0; r < size(); r++) {
      for (int c = 0; c < size(); c++) {
        if (get(r, c) > max) {
          throw new InputException(
              key
                  + " has "
                  + get(r, c)
                  + " in row "
                  + r
                  + ", column "
                  + c
                  + ". Entries must be at most "
                  + max
                  + ".");
        }
      }
    }
  }

  /** Throws an error that names the first entry that differs from its mirror image. */
  public void requireSymmetric(String key, String advice) {
    for (int r = 0; r < size(); r++) {
      for (int c = 0; c < r; c++) {
        if (Math.abs(get(r, c) - get(c, r)) > 1e-9 * get(r, c)) {
          throw new InputException(
              key
                  + " has "
                  + get(r, c)
                  + " in row "
                  + r
                  + ", column "
                  + c
                  + ", but "
                  + get(c, r)
                  + " in row "
                  + c
                  + ", column "
                  + r
                  + ". "
                  + advice);
        }
      }
    }
  }

  static final class Syntax implements Codec<Matrix> {
    @Override
    public String syntax() {
      return "[[number, ...], ...], or path of a table";
    }

    @Override
    public Matrix read(Setting setting, Catalog catalog) {
      if (setting.isText() && !setting.isNumber()) {
        return of(catalog.create(Table.class, setting));
      }
      List<List<Double>> rows =
          setting.items().stream()
              .map(row -> row.items().stream().map(Setting::number).toList())
              .toList();
      try {
        return new Matrix(rows, List.of(), null);
      } catch (InputException e) {
        throw setting.error(e.unspelled());
      }
    }

    @Override
    public Object write(Matrix value) {
      return value.file == null ? value.rows : value.file;
    }
  }
}
