package org.mesoplex.core.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;

/**
 * A multilayer network in memory. Immutable. It takes the memory of its edge lists, and finds one
 * in O(log lists).
 *
 * @param edgeLists at most one list for each layer or ordered pair of layers; kept sorted by the
 *     later layer of the pair, then by source and target layer. An empty list still says whether
 *     its layer is directed
 * @param nodeAttributes for each attribute, a value per node, empty where it has none; the lists
 *     are not copied, and nobody may change them
 * @param switching whether interlayer edges are switches, as under Infomap's {@code *Inter}: a
 *     random walker crosses one on its way to a neighbour, where an ordinary edge takes a step
 * @param features numbers for each state node, or null
 */
public record Network(
    StateNodes stateNodes,
    List<EdgeList> edgeLists,
    Map<String, List<String>> nodeAttributes,
    boolean switching,
    @Nullable Features features) {
  private static final Comparator<LayerPair> ORDER =
      Comparator.<LayerPair>comparingInt(pair -> Math.max(pair.source(), pair.target()))
          .thenComparingInt(LayerPair::source)
          .thenComparingInt(LayerPair::target);

  /**
   * Checks the edges, in O(edges). One that stands twice is not looked for, and counts twice.
   *
   * @throws InputException if an edge ends at no state node, or its weight is not finite
   */
  public Network {
    edgeLists = edgeLists.stream().sorted(Comparator.comparing(EdgeList::pair, ORDER)).toList();
    for (int i = 0; i < edgeLists.size(); i++) {
      LayerPair pair = edgeLists.get(i).pair();
      Objects.checkIndex(pair.source(), stateNodes.layers().count());
      Objects.checkIndex(pair.target(), stateNodes.layers().count());
      requireSound(edgeLists.get(i), stateNodes);
      if (i > 0 && ORDER.compare(pair, edgeLists.get(i - 1).pair()) == 0) {
        throw new IllegalArgumentException("Two edge lists lie in " + pair + ".");
      }
    }
    nodeAttributes = Collections.unmodifiableMap(new LinkedHashMap<>(nodeAttributes));
    if (features != null && !features.fit(stateNodes)) {
      throw new IllegalArgumentException("The features are of other nodes or layers.");
    }
  }

  public Network(
      StateNodes stateNodes,
      List<EdgeList> edgeLists,
      Map<String, List<String>> nodeAttributes,
      boolean switching) {
    this(stateNodes, edgeLists, nodeAttributes, switching, null);
  }

  public Network(
      StateNodes stateNodes, List<EdgeList> edgeLists, Map<String, List<String>> nodeAttributes) {
    this(stateNodes, edgeLists, nodeAttributes, false);
  }

  public Network(StateNodes stateNodes, List<EdgeList> edgeLists) {
    this(stateNodes, edgeLists, Map.of());
  }

  private static void requireSound(EdgeList edges, StateNodes states) {
    LayerPair pair = edges.pair();
    boolean endsExist = states.isComplete() && edges.staysBelow(states.nodes().size());
    for (int e = 0; (!endsExist || edges.isWeighted()) && e < edges.size(); e++) {
      boolean joins =
          endsExist
              || (states.contains(edges.source(e), pair.source())
                  && states.contains(edges.target(e), pair.target()));
      if (!joins || !Double.isFinite(edges.weight(e))) {
        throw new InputException(
            "The edge ("
                + edges.source(e)
                + ", "
                + edges.target(e)
                + ") in "
                + states.layers().describe(pair.source())
                + (joins
                    ? " weighs " + edges.weight(e) + ". Weights must be finite."
                    : " ends at a node that is not there. Nodes run from 0 to "
                        + (states.nodes().size() - 1)
                        + ", and must be present in the layer."));
      }
    }
  }

  public Network withSwitching(boolean value) {
    return new Network(stateNodes, edgeLists, nodeAttributes, value, features);
  }

  public Network withFeatures(@Nullable Features value) {
    return new Network(stateNodes, edgeLists, nodeAttributes, switching, value);
  }

  public Names nodes() {
    return stateNodes.nodes();
  }

  public Layers layers() {
    return stateNodes.layers();
  }

  /** Returns the edges within a layer. */
  public EdgeList edges(int layer) {
    return edges(layer, layer);
  }

  /**
   * Returns the edges listed from one layer to another; an empty list if there are none. Undirected
   * ones may be listed either way.
   */
  public EdgeList edges(int sourceLayer, int targetLayer) {
    Objects.checkIndex(sourceLayer, layers().count());
    Objects.checkIndex(targetLayer, layers().count());
    EdgeList none = EdgeList.builder(new LayerPair(sourceLayer, targetLayer, false)).build();
    int found =
        Collections.binarySearch(edgeLists, none, Comparator.comparing(EdgeList::pair, ORDER));
    return found >= 0 ? edgeLists.get(found) : none;
  }

  public long edgeCount() {
    return edgeLists.stream().mapToLong(EdgeList::size).sum();
  }

  public long interlayerEdgeCount() {
    return edgeLists.stream().filter(l -> l.pair().isInterlayer()).mapToLong(EdgeList::size).sum();
  }

  /** Tells whether any layer or pair of layers is directed. */
  public boolean isDirected() {
    return edgeLists.stream().anyMatch(list -> list.pair().directed());
  }

  public boolean isWeighted() {
    return edgeLists.stream().anyMatch(EdgeList::isWeighted);
  }

  public boolean isTimestamped() {
    return edgeLists.stream().anyMatch(EdgeList::isTimestamped);
  }

  /** Returns the state nodes that are the end of an edge. */
  public StateNodes activeStateNodes() {
    return StateNodes.atEnds(nodes(), layers(), edgeLists, layer -> new int[0]);
  }
}
