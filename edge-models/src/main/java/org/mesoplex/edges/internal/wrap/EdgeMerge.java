package org.mesoplex.edges.internal.wrap;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * Walks two lists of one layer's edges side by side, pair by pair in increasing order. Both must
 * come from {@link #sorted}. For one thread.
 */
public final class EdgeMerge {
  private final EdgeList earlier;
  private final EdgeList current;
  private int nextEarlier;
  private int nextCurrent;
  private boolean inEarlier;
  private boolean inCurrent;
  private long pair;

  public EdgeMerge(EdgeList earlier, EdgeList current) {
    this.earlier = earlier;
    this.current = current;
  }

  /** Returns the edges within a layer, sorted, with the lower end first if they are undirected. */
  public static EdgeList sorted(EdgeSink drawn, int layer) {
    EdgeList edges =
        drawn.edges().stream()
            .filter(list -> !list.pair().isInterlayer())
            .findFirst()
            .orElseGet(() -> EdgeList.builder(layer).build());
    if (isSorted(edges)) {
      return edges;
    }
    int[] order = IntStream.range(0, edges.size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(key(edges, a), key(edges, b)));
    EdgeList.Builder sorted = EdgeList.builder(edges.pair()).reserve(order.length);
    for (int edge : order) {
      sorted.add(PairList.first(key(edges, edge)), PairList.second(key(edges, edge)));
      if (edges.isWeighted()) {
        sorted.weight(edges.weight(edge));
      }
    }
    return sorted.build();
  }

  private static boolean isSorted(EdgeList edges) {
    long before = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      long pair = pairAt(edges, edge);
      if (pair < before || pair != key(edges, edge)) {
        return false;
      }
      before = pair;
    }
    return true;
  }

  private static long key(EdgeList edges, int edge) {
    return edges.pair().directed()
        ? pairAt(edges, edge)
        : PairList.unordered(edges.source(edge), edges.target(edge));
  }

  private static long pairAt(EdgeList edges, int edge) {
    return edge < edges.size()
        ? PairList.ordered(edges.source(edge), edges.target(edge))
        : Long.MAX_VALUE;
  }

  /** Returns where the merged edges lie. A model may leave a layer without a list. */
  public LayerPair where() {
    return new LayerPair(
        current.pair().source(),
        current.pair().target(),
        current.pair().directed() || (current.size() == 0 && earlier.pair().directed()));
  }

  /** Moves to the next pair, and tells whether there is one. */
  public boolean next() {
    long first = pairAt(earlier, nextEarlier);
    long second = pairAt(current, nextCurrent);
    pair = Math.min(first, second);
    inEarlier = first == pair;
    inCurrent = second == pair;
    nextEarlier += inEarlier ? 1 : 0;
    nextCurrent += inCurrent ? 1 : 0;
    return pair != Long.MAX_VALUE;
  }

  public int source() {
    return PairList.first(pair);
  }

  public int target() {
    return PairList.second(pair);
  }

  /** Returns the pair's index in the earlier list, or -1. */
  public int earlierEdge() {
    return inEarlier ? nextEarlier - 1 : -1;
  }

  /** Returns the pair's index in the current list, or -1. */
  public int currentEdge() {
    return inCurrent ? nextCurrent - 1 : -1;
  }
}
