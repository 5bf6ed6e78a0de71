package org.mesoplex.edges.internal.rewire;

import java.util.stream.IntStream;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Labels;
import org.mesoplex.edges.internal.pairs.PairList;

/** Places the nodes community by community, so that neighbours lie close together in memory. */
final class NodeOrder {
  private final int[] nodes;
  private final int[] places;

  NodeOrder(Labels labels) {
    Communities communities = new Communities(labels);
    IntStream present =
        IntStream.range(0, communities.count())
            .flatMap(
                r -> IntStream.range(0, communities.size(r)).map(k -> communities.member(r, k)));
    nodes =
        IntStream.concat(
                present, IntStream.range(0, labels.size()).filter(node -> !labels.isPresent(node)))
            .toArray();
    places = new int[nodes.length];
    for (int place = 0; place < nodes.length; place++) {
      places[nodes[place]] = place;
    }
  }

  int node(int place) {
    return nodes[place];
  }

  long placed(long pair) {
    return PairList.ordered(places[PairList.first(pair)], places[PairList.second(pair)]);
  }

  PairList placed(PairList edges) {
    PairList placed = new PairList(edges.size());
    edges.forEach(edge -> placed.add(placed(edge)));
    return placed;
  }

  /** Turns edges between places back into edges between nodes, in place, and sorts them. */
  PairList restored(PairList edges, boolean directed) {
    for (int e = 0; e < edges.size(); e++) {
      int source = nodes[PairList.first(edges.get(e))];
      int target = nodes[PairList.second(edges.get(e))];
      edges.set(
          e, directed ? PairList.ordered(source, target) : PairList.unordered(source, target));
    }
    edges.sort(nodes.length);
    return edges;
  }
}
