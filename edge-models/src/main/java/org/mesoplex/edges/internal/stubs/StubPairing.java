package org.mesoplex.edges.internal.stubs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * Joins two shuffled lists of stubs, place by place, into a simple graph. A pair that would be a
 * loop or a repeat stays open, and is then switched with a random edge. The stubs that never find a
 * place are left in their lists.
 */
final class StubPairing {
  /**
   * After so many failures in a row, a switch may also just pass an open stub to a smaller node.
   */
  private static final int STRICT_TRIES = 8;

  /** It gives up after failing so many times for each edge, in a row or in all. */
  private static final int PATIENCE = 8;

  private static final int BUDGET = 200;

  /** The open stubs at one end of the edges, and each node's degree at that end. */
  record Side(IntArrayList open, IntUnaryOperator degree) {}

  private final Side sources;
  private final Side targets;
  private final boolean directed;
  private final LongPredicate taken;
  private final RandomStream random;
  private LongOpenHashSet present = new LongOpenHashSet(0);
  private int first;

  /** The predicate knows the edges that exist elsewhere, and cannot move. */
  StubPairing(
      Side sources, Side targets, boolean directed, LongPredicate taken, RandomStream random) {
    this.sources = sources;
    this.targets = targets;
    this.directed = directed;
    this.taken = taken;
    this.random = random;
  }

  /** Adds to a list of edges, and leaves alone those that it has. */
  void addTo(PairList edges) {
    addTo(edges, edges.size());
  }

  /** Adds to a list of edges, of which those from an index on may be switched. */
  void addTo(PairList edges, int firstMovable) {
    first = firstMovable;
    int count = sources.open.size();
    present = new LongOpenHashSet(edges.size() - first + count);
    IntStream.range(first, edges.size()).forEach(e -> present.add(edges.get(e)));
    for (int k = count - 1; k >= 0; k--) {
      join(k, edges);
    }
    long size = present.size() + sources.open.size() + 8L;
    long failures = 0;
    for (long tries = 0;
        !sources.open.isEmpty() && failures < PATIENCE * size && tries < BUDGET * size;
        tries++) {
      int k = pickOpen();
      failures = join(k, edges) || switchWith(k, edges, failures > STRICT_TRIES) ? 0 : failures + 1;
    }
  }

  /** Returns an open pair, after trading one of its stubs with another. */
  private int pickOpen() {
    int k = random.nextInt(sources.open.size());
    int other = random.nextInt(sources.open.size());
    IntArrayList partner = directed || random.nextBoolean() ? targets.open : sources.open;
    targets.open.set(k, partner.set(other, targets.open.getInt(k)));
    return k;
  }

  private boolean join(int k, PairList edges) {
    int source = sources.open.getInt(k);
    int target = targets.open.getInt(k);
    long pair = pair(source, target);
    if (source == target || taken.test(pair) || !present.add(pair)) {
      return false;
    }
    edges.add(pair);
    close(sources.open, k);
    close(targets.open, k);
    return true;
  }

  private static void close(IntArrayList open, int k) {
    open.set(k, open.topInt());
    open.popInt();
  }

  /** Tries to turn the open pair (u, v) and an edge (x, y) into (u, y) and (x, v). */
  private boolean switchWith(int k, PairList edges, boolean mayPassOn) {
    if (edges.size() == first) {
      return false;
    }
    int index = first + random.nextInt(edges.size() - first);
    long edge = edges.get(index);
    boolean flip = !directed && random.nextBoolean();
    int x = flip ? PairList.second(edge) : PairList.first(edge);
    int y = flip ? PairList.first(edge) : PairList.second(edge);
    int u = sources.open.getInt(k);
    int v = targets.open.getInt(k);
    boolean firstFree = isFree(u, y);
    boolean second = isFree(x, v);
    if (firstFree
        && (second || (mayPassOn && sources.degree.applyAsInt(x) < sources.degree.applyAsInt(u)))) {
      replace(edges, index, pair(u, y));
      sources.open.set(k, x);
    } else if (second && mayPassOn && targets.degree.applyAsInt(y) < targets.degree.applyAsInt(v)) {
      replace(edges, index, pair(x, v));
      targets.open.set(k, y);
    } else {
      return false;
    }
    return join(k, edges);
  }

  private void replace(PairList edges, int index, long pair) {
    present.remove(edges.get(index));
    present.add(pair);
    edges.set(index, pair);
  }

  private boolean isFree(int source, int target) {
    return source != target
        && !present.contains(pair(source, target))
        && !taken.test(pair(source, target));
  }

  private long pair(int source, int target) {
    return directed ? PairList.ordered(source, target) : PairList.unordered(source, target);
  }
}
