package org.mesoplex.core.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.network.Labels;

/** Puts the labels of one layer together from those of ranges of its nodes. For one thread. */
public final class LabelJoiner {
  private final int nodes;
  private final List<int[]> memberships = new ArrayList<>();

  public LabelJoiner(int nodes) {
    this.nodes = nodes;
  }

  /** Adds the labels of the nodes from {@code firstNode} on. */
  public void add(int firstNode, Labels piece) {
    List<Labels> own = piece.memberships();
    for (int k = 0; k < own.size(); k++) {
      if (k == memberships.size()) {
        int[] absent = new int[nodes];
        Arrays.fill(absent, Labels.ABSENT);
        memberships.add(absent);
      }
      System.arraycopy(own.get(k).toArray(), 0, memberships.get(k), firstNode, piece.size());
    }
  }

  /** Returns the labels, once at least one piece has been added. */
  public Labels labels() {
    return Labels.cover(memberships.stream().map(Labels::of).toList());
  }
}
