package org.mesoplex.core.detect;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.network.Labels;

/**
 * How many state nodes each pair of communities of two labellings shares. Rows and columns are
 * numbered from 0 in the order of their labels, and none is empty. Only cells above 0 are kept, by
 * row and then by column. Takes O(state nodes) to build, plus a sort of the cells. Immutable.
 */
public final class Contingency {
  private final int[] rowOfCell;
  private final int[] columnOfCell;
  private final long[] counts;
  private final long[] rowSizes;
  private final long[] columnSizes;
  private final long total;

  private Contingency(Long2LongOpenHashMap cells) {
    long[] keys = cells.keySet().toLongArray();
    Arrays.sort(keys);
    rowOfCell = new int[keys.length];
    columnOfCell = new int[keys.length];
    counts = new long[keys.length];
    for (int cell = 0; cell < keys.length; cell++) {
      rowOfCell[cell] = (int) (keys[cell] >>> Integer.SIZE);
      columnOfCell[cell] = (int) keys[cell];
      counts[cell] = cells.get(keys[cell]);
    }
    rowSizes = rankAndSum(rowOfCell, counts);
    columnSizes = rankAndSum(columnOfCell, counts);
    total = Arrays.stream(rowSizes).sum();
  }

  /** Replaces each label by its rank, and returns the total count of each rank. */
  private static long[] rankAndSum(int[] labels, long[] counts) {
    int[] distinct = new IntOpenHashSet(labels).toIntArray();
    Arrays.sort(distinct);
    long[] sums = new long[distinct.length];
    for (int cell = 0; cell < labels.length; cell++) {
      labels[cell] = Arrays.binarySearch(distinct, labels[cell]);
      sums[labels[cell]] += counts[cell];
    }
    return sums;
  }

  /** Counts the nodes that are present in both labellings. */
  public static Contingency of(Labels rows, Labels columns) {
    return of(List.of(rows), List.of(columns));
  }

  /** Counts the state nodes that are present in both labellings, over several layers at once. */
  public static Contingency of(List<Labels> rows, List<Labels> columns) {
    if (rows.size() != columns.size()) {
      throw new IllegalArgumentException("The labellings differ in their number of layers.");
    }
    Long2LongOpenHashMap cells = new Long2LongOpenHashMap();
    for (int layer = 0; layer < rows.size(); layer++) {
      count(rows.get(layer), columns.get(layer), cells);
    }
    return new Contingency(cells);
  }

  private static void count(Labels rows, Labels columns, Long2LongOpenHashMap cells) {
    if (rows.size() != columns.size()) {
      throw new IllegalArgumentException("The labellings differ in their number of nodes.");
    }
    for (int node = 0; node < rows.size(); node++) {
      int row = rows.get(node);
      int column = columns.get(node);
      if (row != Labels.ABSENT && column != Labels.ABSENT) {
        cells.addTo(((long) row << Integer.SIZE) | column, 1);
      }
    }
  }

  /** Returns the number of state nodes counted. */
  public long total() {
    return total;
  }

  public int rows() {
    return rowSizes.length;
  }

  public int columns() {
    return columnSizes.length;
  }

  /** Returns the number of cells above 0. */
  public int cells() {
    return counts.length;
  }

  /** Returns the row in which a cell lies. */
  public int row(int cell) {
    return rowOfCell[cell];
  }

  /** Returns the column in which a cell lies. */
  public int column(int cell) {
    return columnOfCell[cell];
  }

  public long count(int cell) {
    return counts[cell];
  }

  public long rowSize(int row) {
    return rowSizes[row];
  }

  public long columnSize(int column) {
    return columnSizes[column];
  }

  /** Tells whether the labellings are the same but for the names of their labels. */
  public boolean isMatch() {
    return cells() == rows() && cells() == columns();
  }
}
