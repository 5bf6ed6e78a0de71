package org.mesoplex.edges.internal.rewire;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.random.RandomStream;

/**
 * Moves a graph towards a transitivity and an overlap with earlier layers. It visits the nodes in
 * random order. A node a picks a partner d that it would gain by, drops a neighbour b that it gains
 * little by, and d drops a neighbour c, whom b takes. The switch is made unless it leaves the goals
 * further away. A sweep costs about the sum of the squared degrees. For one thread.
 */
final class Switches {
  /** Each of d, b and c is the best of so many. More make the result less random, and cost time. */
  private static final int CANDIDATES = 8;

  /** A hub looks at no more of its slots for those candidates. */
  private static final int MOST_SLOTS = 128;

  private static final int FEWEST_RUNS = 4096;

  /** Longer runs would leave whole communities unvisited when a goal is met in the first sweep. */
  private static final int LONGEST_RUN = 32;

  private final SwitchGraph graph;
  private final Blocks blocks;
  private final EarlierLayers earlier;
  private final Goal transitivity;
  private final Goal overlap;
  private final RandomStream random;
  private final double perTriangle;
  private final BitSet canMove = new BitSet();

  // For the node that is visited: 1 at its neighbours, and how many it shares with each node.
  private final byte[] adjacent;
  private final int[] shared;

  /** 1 at the neighbours of b, plus 0 or -1 at those of d. */
  private final byte[] traded;

  private final byte[] nearB;

  Switches(
      SwitchGraph graph,
      Blocks blocks,
      EarlierLayers earlier,
      Goal transitivity,
      Goal overlap,
      RandomStream random) {
    this.graph = graph;
    this.blocks = blocks;
    this.earlier = earlier;
    this.transitivity = transitivity;
    this.overlap = overlap;
    this.random = random;
    perTriangle = 3 / Math.max(1, graph.triples());
    adjacent = new byte[graph.nodes()];
    shared = new int[graph.nodes()];
    traded = new byte[graph.nodes()];
    nearB = new byte[graph.nodes()];
    for (int node = 0; node < graph.nodes(); node++) {
      canMove.set(
          node,
          IntStream.range(graph.start(node), graph.start(node + 1)).anyMatch(graph::isMovable));
    }
  }

  void run() {
    transitivity.set(perTriangle * (double) graph.triangles());
    overlap.set(earlier.measure(graph));
    int[] order = canMove.stream().toArray();
    // Neighbouring places share most of what a visit reads, so large graphs are visited in runs.
    int length = Math.min(LONGEST_RUN, 1 + order.length / FEWEST_RUNS);
    int[] runs = IntStream.range(0, (order.length + length - 1) / length).toArray();
    blocks.sweepTowards(
        List.of(transitivity, overlap),
        () -> {
          random.shuffle(runs, runs.length);
          for (int k = 0; k < runs.length && !isDone(); k++) {
            for (int at = runs[k] * length;
                at < Math.min(order.length, (runs[k] + 1L) * length);
                at++) {
              visit(order[at]);
            }
          }
          overlap.set(earlier.measure(graph));
        });
  }

  private boolean isDone() {
    return transitivity.isMet() && overlap.isMet();
  }

  private void visit(int a) {
    note(a, 1);
    for (int tries = graph.degree(a) / 2; tries >= 0 && !isDone(); tries--) {
      int d = partner(a);
      int slotOfB = d < 0 ? -1 : weakest(a, d);
      if (slotOfB >= 0 && worth(a, d) >= worth(a, graph.neighbour(slotOfB))) {
        trySwitch(a, slotOfB, d);
      }
    }
    note(a, -1);
  }

  private void note(int a, int amount) {
    for (int slot = graph.start(a); slot < graph.start(a + 1); slot++) {
      noteNeighbour(graph.neighbour(slot), amount);
    }
  }

  private void noteNeighbour(int neighbour, int amount) {
    adjacent[neighbour] += (byte) amount;
    graph.spread(neighbour, shared, amount);
  }

  /** Returns how much an edge of the visited node helps the goals. */
  private double worth(int a, int other) {
    return worth(shared[other], earlier.worth(a, other));
  }

  private double worth(int triangles, double recurrence) {
    return transitivity.pull() * perTriangle * triangles + overlap.pull() * recurrence;
  }

  /** Returns a node that a is not joined to, or -1. */
  private int partner(int a) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < CANDIDATES; k++) {
      int d = candidate(a, k);
      if (d != a && adjacent[d] == 0 && canMove.get(d) && worth(a, d) > most) {
        most = worth(a, d);
        best = d;
      }
    }
    return best;
  }

  private int candidate(int a, int turn) {
    if (turn % 2 == 0 && overlap.pull() > 0) {
      return earlier.neighbour(a, random);
    }
    int twoSteps = step(step(a));
    return transitivity.pull() > 0 ? twoSteps : step(step(twoSteps));
  }

  private int step(int node) {
    return graph.neighbour(graph.start(node) + random.nextInt(graph.degree(node)));
  }

  /** Returns the slot of an edge that a could give up for d, or -1. */
  private int weakest(int a, int d) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int degree = graph.degree(a);
    int offset = random.nextInt(degree);
    for (int k = 0, seen = 0; k < Math.min(degree, MOST_SLOTS) && seen < CANDIDATES; k++) {
      int slot = graph.start(a) + (offset + k) % degree;
      int b = graph.neighbour(slot);
      if (graph.isMovable(slot) && blocks.mayReplace(b, d)) {
        seen++;
        if (worth(a, b) < least) {
          least = worth(a, b);
          best = slot;
        }
      }
    }
    return best;
  }

  private void trySwitch(int a, int slotOfB, int d) {
    int b = graph.neighbour(slotOfB);
    graph.spread(b, nearB, 1);
    boolean noted = false;
    int best = -1;
    int bestTriangles = 0;
    double bestRecurrence = 0;
    double least = Math.nextUp(transitivity.lossAfter(0) + overlap.lossAfter(0));
    int degree = graph.degree(d);
    int offset = random.nextInt(degree);
    for (int k = 0, seen = 0; k < Math.min(degree, MOST_SLOTS) && seen < CANDIDATES; k++) {
      int slot = graph.start(d) + (offset + k) % degree;
      int c = graph.neighbour(slot);
      if (c != b && nearB[c] == 0 && graph.mirrors(slot, slotOfB) && blocks.allow(a, b, c, d)) {
        seen++;
        if (!noted) {
          noteTrade(b, d, 1);
          noted = true;
        }
        // Where b and d, or a and c, are joined, each new edge was counted with a triangle through
        // an old one.
        int triangles =
            shared[d] - shared[b] + graph.gather(c, traded) - 2 * (nearB[d] + adjacent[c]);
        double recurrence =
            earlier.worth(a, d) + earlier.worth(b, c) - earlier.worth(a, b) - earlier.worth(c, d);
        double loss =
            transitivity.lossAfter(perTriangle * triangles) + overlap.lossAfter(recurrence);
        if (loss < least) {
          least = loss;
          best = slot;
          bestTriangles = triangles;
          bestRecurrence = recurrence;
        }
      }
    }
    graph.spread(b, nearB, -1);
    if (noted) {
      noteTrade(b, d, -1);
    }
    if (best >= 0) {
      transitivity.add(perTriangle * bestTriangles);
      overlap.add(bestRecurrence);
      commit(a, slotOfB, d, best);
    }
  }

  private void noteTrade(int b, int d, int amount) {

    graph.spread(b, traded, amount);
    graph.spread(d, traded, -amount);
  }

  private void commit(int a, int slotOfB, int d, int slotOfC) {
    int b = graph.neighbour(slotOfB);
    int c = graph.neighbour(slotOfC);
    noteNeighbour(b, -1);
    shared[d] -= adjacent[c];
    shared[b] += adjacent[c];
    graph.switchEnds(a, slotOfB, d, slotOfC);
    noteNeighbour(d, 1);
  }
}
