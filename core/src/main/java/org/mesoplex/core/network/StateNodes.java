package org.mesoplex.core.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which nodes are in which layers. Absent is not isolated. At most a bit per pair. Immutable. */
public final class StateNodes {
  private final Names nodes;
  private final Layers layers;
  private final List<NodeSet> present;
  private final long count;

  private StateNodes(Names nodes, Layers layers, List<NodeSet> present, long count) {
    this.nodes = nodes;
    this.layers = layers;
    this.present = present;
    this.count = count;
  }

  /** Returns the state nodes with every node in every layer. */
  public static StateNodes all(Names nodes, Layers layers) {
    return new StateNodes(nodes, layers, List.of(), (long) nodes.size() * layers.count());
  }

  /** Returns the state nodes with, in each layer, the nodes whose bits are set. */
  public static StateNodes of(Names nodes, Layers layers, IntFunction<BitSet> nodesOfLayer) {
    List<NodeSet> present = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      BitSet own = nodesOfLayer.apply(layer);
      if (own.length() > nodes.size()) {
        throw new IllegalArgumentException("There is no node " + (own.length() - 1) + ".");
      }
      present.add(NodeSet.of(own, nodes.size()));
    }
    return ofSets(nodes, layers, present);
  }

  /**
   * Returns the state nodes at the ends of edges, and in each layer some more. Many layers of few
   * edges take little room.
   */
  public static StateNodes atEnds(
      Names nodes, Layers layers, List<EdgeList> lists, IntFunction<int[]> more) {
    Map<Integer, List<EdgeList>> touching = new HashMap<>();
    for (EdgeList list : lists) {
      touching.computeIfAbsent(list.pair().source(), layer -> new ArrayList<>(1)).add(list);
      if (list.pair().isInterlayer()) {
        touching.computeIfAbsent(list.pair().target(), layer -> new ArrayList<>(1)).add(list);
      }
    }
    return ofSets(
        nodes,
        layers,
        IntStream.range(0, layers.count())
            .mapToObj(
                layer ->
                    ends(
                        layer,
                        touching.getOrDefault(layer, List.of()),
                        more.apply(layer),
                        nodes.size()))
            .toList());
  }

  private static NodeSet ends(int layer, List<EdgeList> lists, int[] more, int nodes) {
    boolean few =
        NodeSet.areFew(more.length + 2 * lists.stream().mapToLong(EdgeList::size).sum(), nodes);
    IntStream.Builder listed = IntStream.builder();
    BitSet bits = new BitSet();
    IntConsumer found = few ? listed : bits::set;
    Arrays.stream(more).forEach(node -> found.accept(Objects.checkIndex(node, nodes)));
    for (EdgeList list : lists) {
      for (int e = 0; e < list.size() && list.pair().source() == layer; e++) {
        found.accept(list.source(e));
      }
      for (int e = 0; e < list.size() && list.pair().target() == layer; e++) {
        found.accept(list.target(e));
      }
    }
    return few ? NodeSet.ofFew(listed.build()) : NodeSet.of(bits, nodes);
  }

  private static StateNodes ofSets(Names nodes, Layers layers, List<NodeSet> present) {
    long count = present.stream().mapToLong(NodeSet::size).sum();
    StateNodes all = all(nodes, layers);
    return count == all.count ? all : new StateNodes(nodes, layers, present, count);
  }

  public Names nodes() {
    return nodes;
  }

  public Layers layers() {
    return layers;
  }

  /** Tells whether every node is in every layer. */
  public boolean isComplete() {
    return present.isEmpty();
  }

  public boolean contains(int node, int layer) {
    return node >= 0 && node < nodes.size() && (isComplete() || present.get(layer).contains(node));
  }

  public long count() {
    return count;
  }

  /** Returns the number of nodes in one layer. */
  public int count(int layer) {
    return isComplete() ? nodes.size() : present.get(layer).size();
  }

  /** Returns the nodes of one layer, in order. */
  public IntStream nodesIn(int layer) {
    return isComplete() ? IntStream.range(0, nodes.size()) : present.get(layer).stream();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateNodes that
        && nodes.equals(that.nodes)
        && layers.equals(that.layers)
        && present.equals(that.present);
  }

  @Override
  public int hashCode() {
    return Objects.hash(nodes, layers, present);
  }
}
