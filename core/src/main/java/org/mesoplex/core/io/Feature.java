package org.mesoplex.core.io;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;

/** Something that a network may have and a file format may be unable to hold. */
public enum Feature {
  /** Which layers are directed. */
  DIRECTION,
  WEIGHTS,
  TIMESTAMPS,
  INTERLAYER_EDGES,
  /** That interlayer edges are {@linkplain Network#switching() switches}. */
  SWITCHING,
  /** More aspects than one. */
  SEVERAL_ASPECTS,
  /** What the aspects are called, and which are ordered. */
  ASPECT_NAMES,
  /** Nodes and layers named otherwise than by their numbers from 0. */
  NAMES,
  /** Nodes without an edge in any layer. */
  ISOLATED_NODES,
  /** Elements of an aspect in which no edge lies. */
  EMPTY_LAYERS,
  /** That a node is absent from a layer. */
  ABSENT_STATE_NODES,
  /** That a node is in a layer where it has no edge. */
  ISOLATED_STATE_NODES,
  NODE_ATTRIBUTES;

  /**
   * Counts the nodes, layers or other things of a network that have this feature. O(m + state
   * nodes).
   */
  public long countIn(Network network) {
    Layers layers = network.layers();
    StateNodes states = network.stateNodes();
    return switch (this) {
      case DIRECTION -> edgesIn(network, list -> list.pair().directed());
      case WEIGHTS -> edgesIn(network, EdgeList::isWeighted);
      case TIMESTAMPS -> edgesIn(network, EdgeList::isTimestamped);
      case INTERLAYER_EDGES -> network.interlayerEdgeCount();
      case SWITCHING -> network.switching() ? network.interlayerEdgeCount() : 0;
      case SEVERAL_ASPECTS -> layers.aspects().size() > 1 ? layers.aspects().size() : 0;
      case ASPECT_NAMES ->
          layers.aspects().stream()
              .filter(a -> a.ordered() || !a.name().equals(Axes.LAYER))
              .count();
      case NAMES ->
          Stream.concat(
                  Stream.of(network.nodes()),
                  IntStream.range(0, layers.aspects().size()).mapToObj(layers::elements))
              .filter(names -> !names.isNumbered())
              .mapToLong(Names::size)
              .sum();
      case ISOLATED_NODES -> network.nodes().size() - linkedNodes(network);
      case EMPTY_LAYERS ->
          IntStream.range(0, layers.aspects().size())
              .mapToLong(a -> emptyElements(network, a))
              .sum();
      case ABSENT_STATE_NODES -> (long) network.nodes().size() * layers.count() - states.count();
      case ISOLATED_STATE_NODES -> states.count() - network.activeStateNodes().count();
      case NODE_ATTRIBUTES ->
          network.nodeAttributes().keySet().stream()
              .filter(name -> !name.equals(NetworkBuilder.FILE_ID))
              .count();
    };
  }

  private static long edgesIn(Network network, Predicate<EdgeList> test) {
    return network.edgeLists().stream().filter(test).mapToLong(EdgeList::size).sum();
  }

  private static long linkedNodes(Network network) {
    BitSet linked = new BitSet();
    for (EdgeList list : network.edgeLists()) {
      for (int e = 0; e < list.size(); e++) {
        linked.set(list.source(e));
        linked.set(list.target(e));
      }
    }
    return linked.cardinality();
  }

  private static long emptyElements(Network network, int aspect) {
    return network.layers().aspect(aspect).size()
        - network.edgeLists().stream()
            .filter(list -> list.size() > 0)
            .flatMapToInt(list -> IntStream.of(list.pair().source(), list.pair().target()))
            .map(layer -> network.layers().coordinate(layer, aspect))
            .distinct()
            .count();
  }
}
