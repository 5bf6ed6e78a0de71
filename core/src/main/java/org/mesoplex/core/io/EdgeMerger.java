package org.mesoplex.core.io;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;

/**
 * Merges the repeated rows of one pair of layers, keeping the order of first rows. Rows are split
 * by hash into groups whose tables fit the cache: O(m) time, and 12 bytes a row unless sorted.
 */
final class EdgeMerger {
  private static final int GROUP_ROWS = 1 << 12;
  private static final int MERGED = -1;

  final int[] sources;
  final int[] targets;
  private final LayerPair pair;
  private final int flippedFrom;
  private final boolean symmetric;
  private double @Nullable [] weights;
  private double @Nullable [] timestamps;

  /** How many rows were merged into others, over all lists of a network. */
  static final class Tally {
    long repeated;
    long reversed;
    long unequal;
  }

  /** Rows from {@code flippedFrom} on were listed from the pair's target layer to its source. */
  EdgeMerger(LayerPair pair, int size, int flippedFrom) {
    this.pair = pair;
    this.flippedFrom = flippedFrom;
    sources = new int[size];
    targets = new int[size];
    symmetric = !pair.directed() && !pair.isInterlayer();
  }

  double[] weights() {
    if (weights == null) {
      weights = new double[sources.length];
      Arrays.fill(weights, 1);
    }
    return weights;
  }

  double[] timestamps() {
    if (timestamps == null) {
      timestamps = new double[sources.length];
      Arrays.fill(timestamps, Double.NaN);
    }
    return timestamps;
  }

  /** With {@code weighted} false, mirrored rows give an edge of weight 1. */
  EdgeList merge(Repeats rule, boolean weighted, Tally tally) {
    long before = tally.repeated + tally.reversed;
    if (!isAscending()) {
      mergeInGroups(rule == Repeats.MIRRORED && !weighted ? Repeats.LAST : rule, tally);
    }
    int size = tally.repeated + tally.reversed == before ? sources.length : compact();
    EdgeList list = EdgeList.wrap(pair, sources, targets, size);
    if (weights != null && Arrays.stream(weights, 0, size).anyMatch(weight -> weight != 1)) {
      list = list.withWeights(weights);
    }
    return timestamps == null ? list : list.withTimestamps(timestamps);
  }

  private long key(int row) {
    long source = sources[row];
    long target = targets[row];
    return symmetric
        ? Math.min(source, target) << 32 | Math.max(source, target)
        : source << 32 | target;
  }

  private boolean isAscending() {
    for (int row = 1; row < sources.length; row++) {
      if (key(row) <= key(row - 1)) {
        return false;
      }
    }
    return true;
  }

  /** Is one-to-one for rows without timestamps. */
  private long hash(int row) {
    long time = timestamps == null ? 0 : mix(Double.doubleToLongBits(timestamps[row] + 0.0));
    return mix(key(row) + time);
  }

  private static long mix(long value) {
    long mixed = (value ^ value >>> 32) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
    return mixed ^ mixed >>> 32;
  }

  private void mergeInGroups(Repeats rule, Tally tally) {
    int groups = Math.min(1 << 10, Integer.highestOneBit(sources.length / GROUP_ROWS + 1));
    int[] start = groupSizes(groups);
    int largest = Arrays.stream(start).max().orElseThrow();
    for (int group = 0; group < groups; group++) {
      start[group + 1] += start[group];
    }
    Grouped grouped = new Grouped(start, largest);
    for (int group = 0; group < groups; group++) {
      grouped.merge(start[group], start[group + 1], rule, tally);
    }
  }

  /** Returns the size of each group, one place further on. */
  private int[] groupSizes(int groups) {
    int[] sizes = new int[groups + 1];
    for (int row = 0; row < sources.length; row++) {
      sizes[((int) (hash(row) >>> 40) & (groups - 1)) + 1]++;
    }
    return sizes;
  }

  /** The rows and their hashes, group after group. */
  private final class Grouped {
    private final long[] hashes = new long[sources.length];
    private final int[] rows = new int[sources.length];
    private final int[] table;

    Grouped(int[] start, int largest) {
      // A table that is mostly empty spares the mispredicted branches of collisions.
      table =
          new int[Integer.highestOneBit(Math.min(largest, 1 << 28)) * (largest < 1 << 15 ? 16 : 4)];
      int[] next = start.clone();
      for (int row = 0; row < rows.length; row++) {
        long hash = hash(row);
        int place = next[(int) (hash >>> 40) & (start.length - 2)]++;
        hashes[place] = hash;
        rows[place] = row;
      }
    }

    void merge(int from, int to, Repeats rule, Tally tally) {
      Int2DoubleOpenHashMap backward = new Int2DoubleOpenHashMap();
      for (int place = from; place < to; place++) {
        // The table holds places from 1, and those of earlier groups count as empty.
        int slot = (int) hashes[place] & (table.length - 1);
        while (table[slot] > from && !isSame(table[slot] - 1, place)) {
          slot = (slot + 1) & (table.length - 1);
        }
        if (table[slot] <= from) {
          table[slot] = place + 1;
        } else {
          absorb(rows[table[slot] - 1], rows[place], rule, backward, tally);
        }
      }
      backward
          .int2DoubleEntrySet()
          .fastForEach(back -> average(back.getIntKey(), back.getDoubleValue(), tally));
    }

    private boolean isSame(int place, int other) {
      return hashes[place] == hashes[other] && key(rows[place]) == key(rows[other]);
    }
  }

  private void absorb(
      int first, int row, Repeats rule, Int2DoubleOpenHashMap backward, Tally tally) {
    boolean reversed =
        sources[first] != sources[row] || (first < flippedFrom) != (row < flippedFrom);
    if (reversed) {
      tally.reversed++;
    } else {
      tally.repeated++;
    }
    sources[row] = MERGED;
    if (rule == Repeats.LAST) {
      if (weights != null) {
        weights[first] = weights[row];
      }
    } else if (rule == Repeats.MIRRORED && reversed) {
      backward.addTo(first, weights()[row]);
    } else {
      weights()[first] += weights()[row];
    }
  }

  private void average(int first, double backward, Tally tally) {
    if (weights()[first] != backward) {
      tally.unequal++;
      weights()[first] = weights()[first] / 2 + backward / 2;
    }
  }

  private int compact() {
    int size = 0;
    for (int row = 0; row < sources.length; row++) {
      if (sources[row] != MERGED) {
        sources[size] = sources[row];
        targets[size] = targets[row];
        if (weights != null) {
          weights[size] = weights[row];
        }
        if (timestamps != null) {
          timestamps[size] = timestamps[row];
        }
        size++;
      }
    }
    return size;
  }
}
