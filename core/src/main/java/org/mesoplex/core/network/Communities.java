package org.mesoplex.core.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Objects;

/**
 * One layer's nodes, grouped by label. Communities are numbered from 0 in the order of their labels
 * and list their members in increasing order. Takes O(n) to build, plus a sort of the distinct
 * labels. Immutable.
 */
public final class Communities {
  private final int[] labels;
  private final int[] communityOf;
  private final int[] start;
  private final int[] members;

  public Communities(Labels layer) {
    communityOf = layer.toArray();
    labels = renumber(communityOf);
    start = new int[labels.length + 1];
    for (int community : communityOf) {
      if (community >= 0) {
        start[community + 1]++;
      }
    }
    for (int c = 0; c < labels.length; c++) {
      start[c + 1] += start[c];
    }
    members = new int[layer.presentCount()];
    int[] next = start.clone();
    for (int node = 0; node < communityOf.length; node++) {
      if (communityOf[node] >= 0) {
        members[next[communityOf[node]]++] = node;
      }
    }
  }

  /** Replaces each label by its rank, and returns the distinct labels. */
  private static int[] renumber(int[] values) {
    int largest = -1;
    for (int value : values) {
      largest = Math.max(largest, value);
    }
    if (largest > 4L * values.length + 256) {
      int[] distinct =
          new IntOpenHashSet(values).intStream().filter(v -> v >= 0).sorted().toArray();
      Arrays.setAll(values, i -> Arrays.binarySearch(distinct, values[i]));
      return distinct;
    }
    int[] rank = new int[largest + 2];
    for (int value : values) {
      rank[value + 1] = 1;
    }
    rank[0] = Labels.ABSENT;
    IntArrayList distinct = new IntArrayList();
    for (int label = 0; label <= largest; label++) {
      if (rank[label + 1] != 0) {
        rank[label + 1] = distinct.size();
        distinct.add(label);
      }
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = rank[values[i] + 1];
    }
    return distinct.toIntArray();
  }

  public int count() {
    return labels.length;
  }

  public int label(int community) {
    return labels[community];
  }

  /** Returns the community with this label, or -1 if no node of the layer has it. */
  public int withLabel(int label) {
    return Math.max(-1, Arrays.binarySearch(labels, label));
  }

  /** Returns a node's community, or -1 if it is absent. */
  public int of(int node) {
    return communityOf[node];
  }

  public int size(int community) {
    return start[community + 1] - start[community];
  }

  /**
   * Returns the position of a community's first member, in the list of all members by community.
   * {@code start(count())} is the length of that list.
   */
  public int start(int community) {
    return start[community];
  }

  /** Returns the node at a position in the list of all members by community. */
  public int nodeAt(int position) {
    return members[position];
  }

  /** Returns the {@code index}-th member of a community. */
  public int member(int community, int index) {
    return members[start[community] + Objects.checkIndex(index, size(community))];
  }
}
