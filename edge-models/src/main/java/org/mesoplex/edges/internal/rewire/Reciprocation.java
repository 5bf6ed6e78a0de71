package org.mesoplex.edges.internal.rewire;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * Lets directed edges trade targets until a given share of them has a reverse. To answer an edge
 * (d, a), the edges (a, b) and (c, d) become (a, d) and (c, b). For one thread.
 */
final class Reciprocation {
  /** Most tries find no fitting pair of edges, and are cheap. */
  private static final int TRIES_PER_EDGE = 8;

  private final PairList edges;
  private final Blocks blocks;
  private final Goal goal;
  private final RandomStream random;
  private final LongOpenHashSet present;

  // The indices of each node's movable edges.
  private final IntArrayList[] leaving;
  private final IntArrayList[] arriving;

  /** Changes the edges in place, but for those whose indices are fixed. */
  Reciprocation(
      int nodes, PairList edges, BitSet fixed, Blocks blocks, Goal goal, RandomStream random) {
    this.edges = edges;
    this.blocks = blocks;
    this.goal = goal;
    this.random = random;
    present = new LongOpenHashSet(edges.size());
    edges.forEach(present::add);
    leaving = Stream.generate(IntArrayList::new).limit(nodes).toArray(IntArrayList[]::new);
    arriving = Stream.generate(IntArrayList::new).limit(nodes).toArray(IntArrayList[]::new);
    for (int e = fixed.nextClearBit(0); e < edges.size(); e = fixed.nextClearBit(e + 1)) {
      leaving[PairList.first(edges.get(e))].add(e);
      arriving[PairList.second(edges.get(e))].add(e);
    }
  }

  void run() {
    edges.forEach(
        edge -> goal.add((double) has(PairList.second(edge), PairList.first(edge)) / edges.size()));
    blocks.sweepTowards(
        List.of(goal),
        () -> {
          for (long tries = 0;
              tries < (long) TRIES_PER_EDGE * edges.size() && !goal.isMet();
              tries++) {
            int d = PairList.second(randomEdge());
            long edge = randomEdge();
            trySwitch(
                goal.pull() > 0 ? PairList.second(edge) : PairList.first(edge),
                goal.pull() > 0 ? PairList.first(edge) : d);
          }
        });
  }

  private long randomEdge() {
    return edges.get(random.nextInt(edges.size()));
  }

  private void trySwitch(int a, int d) {
    if (a == d || has(a, d) == 1 || leaving[a].isEmpty() || arriving[d].isEmpty()) {
      return;
    }
    int first = leaving[a].getInt(random.nextInt(leaving[a].size()));
    int place = random.nextInt(arriving[d].size());
    int second = arriving[d].getInt(place);
    int b = PairList.second(edges.get(first));
    int c = PairList.first(edges.get(second));
    if (c == b || !blocks.allow(a, b, c, d) || has(c, b) == 1) {
      return;
    }
    double change = 2.0 * (has(d, a) + has(b, c) - has(b, a) - has(d, c)) / edges.size();
    if (goal.lossAfter(change) <= goal.lossAfter(0)) {
      goal.add(change);
      replace(first, PairList.ordered(a, d));
      replace(second, PairList.ordered(c, b));
      arriving[d].set(place, first);
      arriving[b].set(arriving[b].indexOf(first), second);
    }
  }

  private void replace(int index, long edge) {
    present.remove(edges.get(index));
    present.add(edge);
    edges.set(index, edge);
  }

  private int has(int source, int target) {
    return present.contains(PairList.ordered(source, target)) ? 1 : 0;
  }
}
