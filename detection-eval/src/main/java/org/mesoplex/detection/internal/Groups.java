package org.mesoplex.detection.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** Items in groups that are numbered from 0, in order of their first item. Immutable. */
public final class Groups {
  private final int[] groupOf;
  private final int count;

  private Groups(int[] groupOf, int count) {
    this.groupOf = groupOf;
    this.count = count;
  }

  /** Groups the items that have the same label. */
  public static Groups by(int[] labels) {
    int[] groupOf = labels.clone();
    return new Groups(groupOf, Numbering.compact(groupOf));
  }

  /** Groups the items that agree in both labellings. */
  public static Groups by(int[] first, int[] second) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    int[] groupOf = new int[first.length];
    for (int item = 0; item < groupOf.length; item++) {
      long pair = ((long) first[item] << Integer.SIZE) | second[item];
      groupOf[item] = numbers.computeIfAbsent(pair, key -> numbers.size());
    }
    return new Groups(groupOf, numbers.size());
  }

  public int count() {
    return count;
  }

  /** Returns the group of each item, which the caller must not change. */
  public int[] groupOf() {
    return groupOf;
  }

  /** Returns the group of each of some items. */
  public int[] of(int[] items) {
    return Numbering.compose(items, groupOf);
  }

  /** Returns the label of each group, whose items all have that label. */
  public int[] gather(int[] labelOfItem) {
    int[] labels = new int[count];
    for (int item = 0; item < groupOf.length; item++) {
      labels[groupOf[item]] = labelOfItem[item];
    }
    return labels;
  }

  /** Returns the number of items in each group. */
  public int[] sizes() {
    int[] sizes = new int[count];
    Arrays.stream(groupOf).forEach(group -> sizes[group]++);
    return sizes;
  }

  /** Returns the sum of each group's values. */
  public double[] sum(double[] valueOfItem) {
    double[] sums = new double[count];
    for (int item = 0; item < groupOf.length; item++) {
      sums[groupOf[item]] += valueOfItem[item];
    }
    return sums;
  }

  /** Gives each item the label of its group. */
  public int[] scatter(int[] labelOfGroup) {
    return Numbering.compose(groupOf, labelOfGroup);
  }
}
