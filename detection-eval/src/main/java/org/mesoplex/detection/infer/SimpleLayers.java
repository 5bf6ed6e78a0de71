package org.mesoplex.detection.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.EdgeWeights;
import org.mesoplex.detection.internal.SimpleEdges;

/** What the likelihood sees of a network: a simple undirected graph in each layer. Immutable. */
final class SimpleLayers {
  private static final long MOST_STATE_NODES = 10_000_000;
  private static final long MOST_EDGES = 1_000_000_000;

  private final StateNodes stateNodes;
  private final List<EdgeList> edges;
  private final int layerCount;
  private final int[] start;
  private final int[] neighbours;
  private final int[] neighbourDegrees;

  /** Chooses pairs of nodes, given with the smaller one first. */
  interface PairFilter {
    boolean test(int first, int second);
  }

  private SimpleLayers(StateNodes stateNodes, List<EdgeList> edges) {
    this.stateNodes = stateNodes;
    this.edges = edges;
    layerCount = edges.size();
    start = new int[stateNodes.nodes().size() * layerCount + 1];
    for (int layer = 0; layer < layerCount; layer++) {
      EdgeList list = edges.get(layer);
      for (int edge = 0; edge < list.size(); edge++) {
        start[state(list.source(edge), layer) + 1]++;
        start[state(list.target(edge), layer) + 1]++;
      }
    }
    Arrays.parallelPrefix(start, Integer::sum);
    neighbours = new int[start[start.length - 1]];
    int[] next = start.clone();
    for (int layer = 0; layer < layerCount; layer++) {
      EdgeList list = edges.get(layer);
      for (int edge = 0; edge < list.size(); edge++) {
        int source = state(list.source(edge), layer);
        int target = state(list.target(edge), layer);
        neighbours[next[source]++] = target;
        neighbours[next[target]++] = source;
      }
    }
    neighbourDegrees = Arrays.stream(neighbours).map(this::degree).toArray();
  }

  static boolean canHold(Network network) {
    return (long) network.nodes().size() * network.layers().count() <= MOST_STATE_NODES
        && network.edgeCount() <= MOST_EDGES;
  }

  /** Leaves out loops, repeats, directions, edges between layers and edges of weight 0. */
  static SimpleLayers of(Network network) {
    if (!canHold(network)) {
      throw new InputException(
          "Inference takes at most 1e7 nodes times layers, and 1e9 edges. Use leiden.");
    }
    EdgeWeights.requireUsable(network);
    return new SimpleLayers(
        network.stateNodes(),
        IntStream.range(0, network.layers().count())
            .mapToObj(layer -> SimpleEdges.of(network, layer))
            .toList());
  }

  SimpleLayers keeping(PairFilter filter) {
    List<EdgeList> kept = new ArrayList<>();
    for (EdgeList list : edges) {
      EdgeList.Builder builder = EdgeList.builder(list.pair());
      for (int edge = 0; edge < list.size(); edge++) {
        if (filter.test(list.source(edge), list.target(edge))) {
          builder.add(list.source(edge), list.target(edge));
        }
      }
      kept.add(builder.build());
    }
    return new SimpleLayers(stateNodes, kept);
  }

  StateNodes stateNodes() {
    return stateNodes;
  }

  Layers layers() {
    return stateNodes.layers();
  }

  int layerCount() {
    return layerCount;
  }

  int nodes() {
    return stateNodes.nodes().size();
  }

  /** Returns the number of state nodes, absent ones included. */
  int size() {
    return start.length - 1;
  }

  int state(int node, int layer) {
    return node * layerCount + layer;
  }

  /** Returns the label of each state node, and {@link Labels#ABSENT} for the absent. */
  int[] labelEach(IntBinaryOperator labelOfNodeInLayer) {
    int[] labels = new int[size()];
    for (int node = 0; node < nodes(); node++) {
      for (int layer = 0; layer < layerCount; layer++) {
        labels[state(node, layer)] =
            stateNodes.contains(node, layer)
                ? labelOfNodeInLayer.applyAsInt(node, layer)
                : Labels.ABSENT;
      }
    }
    return labels;
  }

  EdgeList edges(int layer) {
    return edges.get(layer);
  }

  int edgeCount() {
    return neighbours.length / 2;
  }

  int degree(int state) {
    return start[state + 1] - start[state];
  }

  /**
   * Returns where a state node's {@link #neighbour}s begin. They end where the next one's begin.
   */
  int start(int state) {
    return start[state];
  }

  int neighbour(int entry) {
    return neighbours[entry];
  }

  int neighbourDegree(int entry) {
    return neighbourDegrees[entry];
  }

  /** Returns for each entry the one that leads back. */
  int[] reverseEntries() {
    int[] reverse = new int[neighbours.length];
    int[] next = start.clone();
    for (int layer = 0; layer < layerCount; layer++) {
      EdgeList list = edges.get(layer);
      for (int edge = 0; edge < list.size(); edge++) {
        int out = next[state(list.source(edge), layer)]++;
        int back = next[state(list.target(edge), layer)]++;
        reverse[out] = back;
        reverse[back] = out;
      }
    }
    return reverse;
  }
}
