package org.mesoplex.detection.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;

/**
 * A sparse matrix by rows, with entries above 0: 12 bytes each. A row may list a column several
 * times, and those entries add up. Immutable.
 */
public final class SparseRows {
  public static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

  private final int columns;
  private final int[] start;
  private final int[] column;
  private final double[] value;

  /** Takes the entries of a matrix, in any order. */
  @FunctionalInterface
  public interface Sink {
    void add(int row, int column, double value);
  }

  private SparseRows(int columns, int[] start, int[] column, double[] value) {
    this.columns = columns;
    this.start = start;
    this.column = column;
    this.value = value;
  }

  /** Builds a matrix from a source that is run twice, to count and to fill. Zeros are left out. */
  public static SparseRows of(int rows, int columns, Consumer<Sink> source) {
    int[] start = new int[rows + 1];
    source.accept((row, ignored, value) -> start[row + 1] += value > 0 ? 1 : 0);
    for (int row = 0; row < rows; row++) {
      if (start[row + 1] > MAX_ENTRIES - start[row]) {
        throw new InputException(
            "Detection holds at most " + MAX_ENTRIES / 2 + " edges and couplings. Use fewer.");
      }
      start[row + 1] += start[row];
    }
    int[] next = start.clone();
    int[] columnOf = new int[start[rows]];
    double[] values = new double[start[rows]];
    source.accept(
        (row, column, value) -> {
          if (value > 0) {
            int entry = next[row]++;
            columnOf[entry] = column;
            values[entry] = value;
          }
        });
    for (int row = 0; row < rows; row++) {
      sort(columnOf, values, start[row], start[row + 1]);
    }
    return new SparseRows(columns, start, columnOf, values);
  }

  /** Searches break ties by position, and what they find must not depend on the order of edges. */
  private static void sort(int[] columns, double[] values, int from, int to) {
    it.unimi.dsi.fastutil.Arrays.quickSort(
        from,
        to,
        (a, b) ->
            columns[a] == columns[b]
                ? Double.compare(values[a], values[b])
                : Integer.compare(columns[a], columns[b]),
        (a, b) -> {
          int column = columns[a];
          columns[a] = columns[b];
          columns[b] = column;
          double value = values[a];
          values[a] = values[b];
          values[b] = value;
        });
  }

  /** Like {@link #of}, with each column standing once in a row. */
  public static SparseRows summed(int rows, int columns, Consumer<Sink> source) {
    SparseRows raw = of(rows, columns, source);
    Accumulator sums = new Accumulator(columns);
    int[] starts = new int[rows + 1];
    int filled = 0;
    for (int row = 0; row < rows; row++) {
      sums.addRow(raw, row);
      for (int i = 0; i < sums.count(); i++) {
        raw.column[filled] = sums.key(i);
        raw.value[filled++] = sums.get(sums.key(i));
      }
      sums.clear();
      starts[row + 1] = filled;
    }
    return new SparseRows(
        columns, starts, Arrays.copyOf(raw.column, filled), Arrays.copyOf(raw.value, filled));
  }

  public int rows() {
    return start.length - 1;
  }

  public int columns() {
    return columns;
  }

  public int entries() {
    return start[rows()];
  }

  /** Returns a row's first entry. */
  public int start(int row) {
    return start[row];
  }

  /** Returns the entry after a row's last. */
  public int end(int row) {
    return start[row + 1];
  }

  public int column(int entry) {
    return column[entry];
  }

  public double value(int entry) {
    return value[entry];
  }

  public double rowSum(int row) {
    double sum = 0;
    for (int entry = start(row); entry < end(row); entry++) {
      sum += value[entry];
    }
    return sum;
  }

  public double[] columnSums() {
    double[] sums = new double[columns];
    for (int entry = 0; entry < entries(); entry++) {
      sums[column[entry]] += value[entry];
    }
    return sums;
  }

  public double[] rowSums() {
    return IntStream.range(0, rows()).mapToDouble(this::rowSum).toArray();
  }

  /** Returns the product of a row vector and this matrix. */
  public double[] spread(double[] vector) {
    double[] product = new double[columns];
    for (int row = 0; row < vector.length; row++) {
      for (int entry = start(row), end = end(row); entry < end; entry++) {
        product[column[entry]] += vector[row] * value[entry];
      }
    }
    return product;
  }

  /** Returns the number of entries in each column. */
  public int[] columnCounts() {
    int[] counts = new int[columns];
    for (int entry = 0; entry < entries(); entry++) {
      counts[column[entry]]++;
    }
    return counts;
  }

  public void forEach(Sink sink) {
    for (int row = 0; row < rows(); row++) {
      for (int entry = start(row); entry < end(row); entry++) {
        sink.add(row, column[entry], value[entry]);
      }
    }
  }

  public SparseRows transposed() {
    return of(columns, rows(), sink -> forEach((row, col, held) -> sink.add(col, row, held)));
  }

  /** Leaves out the entries that are alone in their column. */
  public SparseRows withoutLoneEntries() {
    int[] counts = columnCounts();
    return of(
        rows(),
        columns,
        sink -> forEach((row, col, held) -> sink.add(row, col, counts[col] > 1 ? held : 0)));
  }

  /** Adds up the rows of each group. Each column then stands once in a row. */
  public SparseRows mergeRows(Groups groups) {
    return merge(groups.groupOf(), groups.count(), false);
  }

  /** Adds up the rows and the columns of each group of a square matrix, and drops the diagonal. */
  public SparseRows contract(Groups groups) {
    return merge(groups.groupOf(), groups.count(), true);
  }

  private SparseRows merge(int[] groupOf, int groups, boolean square) {
    int[] firstMember = new int[groups];
    int[] nextMember = new int[rows()];
    Arrays.fill(firstMember, -1);
    for (int row = rows() - 1; row >= 0; row--) {
      nextMember[row] = firstMember[groupOf[row]];
      firstMember[groupOf[row]] = row;
    }
    int width = square ? groups : columns;
    int most = (int) Math.min(entries(), (long) groups * width);
    int[] starts = new int[groups + 1];
    int[] columnOf = new int[most];
    double[] values = new double[most];
    Accumulator sums = new Accumulator(width);
    int filled = 0;
    for (int group = 0; group < groups; group++) {
      for (int row = firstMember[group]; row >= 0; row = nextMember[row]) {
        if (square) {
          sums.addRow(this, row, groupOf);
        } else {
          sums.addRow(this, row);
        }
      }
      for (int i = 0; i < sums.count(); i++) {
        int key = sums.key(i);
        if (!square || key != group) {
          columnOf[filled] = key;
          values[filled++] = sums.get(key);
        }
      }
      sums.clear();
      starts[group + 1] = filled;
    }
    return new SparseRows(width, starts, columnOf, values);
  }
}
