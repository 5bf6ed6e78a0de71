package org.mesoplex.edges.internal.rewire;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * A layer as a simple undirected graph, in which two edges can trade ends. Each end of an edge has
 * a slot at its node, which also says which ways the edge runs. For one thread.
 */
final class SwitchGraph {
  private static final int OUT = 1;
  private static final int IN = 2;
  private static final int FIXED = 4;

  private final int[] starts;
  private final int[] neighbours;
  private final byte[] kinds;

  /** Takes distinct edges without loops, and the indices of those that must stay. */
  SwitchGraph(int nodes, PairList edges, boolean directed, BitSet fixed) {
    starts = new int[nodes + 1];
    edges.forEach(
        edge -> {
          starts[PairList.first(edge) + 1]++;
          starts[PairList.second(edge) + 1]++;
        });
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] = Math.addExact(starts[node + 1], starts[node]);
    }
    neighbours = new int[starts[nodes]];
    kinds = new byte[starts[nodes]];
    int[] next = starts.clone();
    for (int e = 0; e < edges.size(); e++) {
      int kind = (directed ? 0 : OUT | IN) | (fixed.get(e) ? FIXED : 0);
      int source = PairList.first(edges.get(e));
      int target = PairList.second(edges.get(e));
      put(next[source]++, target, kind | OUT);
      put(next[target]++, source, kind | IN);
    }
    if (directed) {
      joinMutualEdges();
    }
  }

  private void put(int slot, int neighbour, int kind) {
    neighbours[slot] = neighbour;
    kinds[slot] = (byte) kind;
  }

  private void joinMutualEdges() {
    int[] lastSlot = new int[nodes()];
    Arrays.fill(lastSlot, -1);
    int filled = 0;
    for (int node = 0; node < nodes(); node++) {
      int from = starts[node];
      starts[node] = filled;
      for (int slot = from; slot < starts[node + 1]; slot++) {
        int neighbour = neighbours[slot];
        if (lastSlot[neighbour] >= starts[node]) {
          kinds[lastSlot[neighbour]] |= kinds[slot];
        } else {
          lastSlot[neighbour] = filled;
          put(filled++, neighbour, kinds[slot]);
        }
      }
    }
    starts[nodes()] = filled;
  }

  int nodes() {
    return starts.length - 1;
  }

  int slots() {
    return starts[nodes()];
  }

  int start(int node) {
    return starts[node];
  }

  int degree(int node) {
    return starts[node + 1] - starts[node];
  }

  int neighbour(int slot) {
    return neighbours[slot];
  }

  boolean isMovable(int slot) {
    return (kinds[slot] & FIXED) == 0;
  }

  /**
   * Tells whether the far end of one slot can take the place of the near end of another, movable
   * one.
   */
  boolean mirrors(int slot, int movable) {
    int kind = kinds[movable];
    return kinds[slot] == (kind == (OUT | IN) ? kind : kind ^ (OUT | IN));
  }

  /** Adds a number to the entries of a node's neighbours. */
  void spread(int node, int[] entries, int amount) {
    for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
      entries[neighbours[slot]] += amount;
    }
  }

  /** The same for marks, which take a quarter of the cache. */
  void spread(int node, byte[] marks, int amount) {
    for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
      marks[neighbours[slot]] += (byte) amount;
    }
  }

  /** Sums the marks of a node's neighbours. */
  int gather(int node, byte[] entries) {
    int sum = 0;
    for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
      sum += entries[neighbours[slot]];
    }
    return sum;
  }

  /** Turns the edges (a, b) and (d, c), given by their slots at a and d, into (a, d) and (b, c). */
  void switchEnds(int a, int slotOfB, int d, int slotOfC) {
    int b = neighbours[slotOfB];
    int c = neighbours[slotOfC];
    neighbours[slotOf(b, a)] = c;
    neighbours[slotOf(c, d)] = b;
    neighbours[slotOfB] = d;
    neighbours[slotOfC] = a;
  }

  private int slotOf(int node, int neighbour) {
    int slot = starts[node];
    while (neighbours[slot] != neighbour) {
      slot++;
    }
    return slot;
  }

  /** Returns the number of paths of two edges. */
  double triples() {
    return IntStream.range(0, nodes())
        .mapToLong(node -> degree(node) * (degree(node) - 1L) / 2)
        .sum();
  }

  long triangles() {
    byte[] marks = new byte[nodes()];
    long corners = 0;
    for (int node = 0; node < nodes(); node++) {
      spread(node, marks, 1);
      for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
        int other = neighbours[slot];
        // Each edge once, at the cost of its smaller end.
        if (degree(other) < degree(node) || (degree(other) == degree(node) && other < node)) {
          corners += gather(other, marks);
        }
      }
      spread(node, marks, -1);
    }
    return corners / 3;
  }

  /** Returns the edges; as undirected ones, a mutual pair stands once. */
  PairList edges(boolean directed) {
    PairList edges = new PairList(slots() / 2);
    for (int node = 0; node < nodes(); node++) {
      for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
        if (directed ? (kinds[slot] & OUT) != 0 : node < neighbours[slot]) {
          edges.add(PairList.ordered(node, neighbours[slot]));
        }
      }
    }

    return edges;
  }
}
