package org.mesoplex.core.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which nodes are in which layers. Absent is not isolated. At most a bit per pair. Immutable. */
public final class StateNodes {
  private final Names nodes;
  private final Layers layers;
  private final List<BitSet> present;
  private final long count;

  private StateNodes(Names nodes, Layers layers, List<BitSet> present, long count) {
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
    List<BitSet> present = new ArrayList<>();
    long count = 0;
    for (int layer = 0; layer < layers.count(); layer++) {
      BitSet copy = (BitSet) nodesOfLayer.apply(layer).clone();
      if (copy.length() > nodes.size()) {
        throw new IllegalArgumentException("There is no node " + (copy.length() - 1) + ".");
      }
      present.add(copy);
      count += copy.cardinality();
    }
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
    return node >= 0 && node < nodes.size() && (isComplete() || present.get(layer).get(node));
  }

  public long count() {
    return count;
  }

  /** Returns the number of nodes in one layer. */
  public int count(int layer) {
    return isComplete() ? nodes.size() : present.get(layer).cardinality();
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
