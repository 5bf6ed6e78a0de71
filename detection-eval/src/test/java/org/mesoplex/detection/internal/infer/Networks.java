package org.mesoplex.detection.internal.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.graph.StateIndex;

/** Networks and labels that the tests of inference spell out pair by pair. */
public final class Networks {
  private Networks() {}

  /** The weight of the edge between two nodes of a layer, or 0 for none. */
  public interface Pairs {
    double weight(int source, int target, int layer);
  }

  public static Layers times(int count) {
    return Layers.of(Aspect.ordered("time", count));
  }

  /** Asks about each pair once, layer by layer. */
  public static Network undirected(int nodes, Layers layers, Pairs pairs) {
    return of(nodes, layers, false, (i, j, layer) -> i < j ? pairs.weight(i, j, layer) : 0);
  }

  /** Asks about each pair once in each direction. */
  public static Network directed(int nodes, Layers layers, Pairs pairs) {
    return of(nodes, layers, true, (i, j, layer) -> i != j ? pairs.weight(i, j, layer) : 0);
  }

  private static Network of(int nodes, Layers layers, boolean directed, Pairs pairs) {
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      EdgeList.Builder edges = EdgeList.builder(new LayerPair(layer, layer, directed));
      for (int i = 0; i < nodes; i++) {
        for (int j = 0; j < nodes; j++) {
          double weight = pairs.weight(i, j, layer);
          if (weight > 0) {
            edges.add(i, j).weight(weight);
          }
        }
      }
      lists.add(edges.build());
    }
    return new Network(StateNodes.all(Names.numbered(nodes), layers), lists);
  }

  /** Links pairs independently, by whether they have one label. Takes labels by layer and node. */
  public static Pairs assortative(
      int[][] labels, double inside, double between, RandomStream random) {
    return (i, j, layer) ->
        random.bernoulli(labels[layer][i] == labels[layer][j] ? inside : between) ? 1 : 0;
  }

  /**
   * Returns labels by layer and node, each copied with probability p from {@code lag} steps back.
   */
  public static int[][] copied(
      int nodes, int steps, int sets, double p, int lag, RandomStream random) {
    int[][] labels = new int[steps][nodes];
    for (int time = 0; time < steps; time++) {
      for (int node = 0; node < nodes; node++) {
        labels[time][node] =
            time >= lag && random.bernoulli(p) ? labels[time - lag][node] : random.nextInt(sets);
      }
    }
    return labels;
  }

  /**
   * Returns labels by layer and node, from the stationary law of unordered layers that copy from
   * one another with probability p in all. That is the Chinese restaurant process.
   */
  public static int[][] exchangeable(
      int nodes, int layers, int sets, double p, RandomStream random) {
    double concentration = (1 - p) * (layers - 1) / p;
    int[][] labels = new int[layers][nodes];
    for (int layer = 0; layer < layers; layer++) {
      for (int node = 0; node < nodes; node++) {
        boolean copies = random.bernoulli(layer / (layer + concentration));
        labels[layer][node] = copies ? labels[random.nextInt(layer)][node] : random.nextInt(sets);
      }
    }
    return labels;
  }

  /** Returns the same partition of each layer, with its labels shuffled. */
  public static int[][] renamed(int[][] labels, int sets, RandomStream random) {
    int[][] renamed = new int[labels.length][];
    for (int layer = 0; layer < labels.length; layer++) {
      int[] names = random.permutation(sets);
      renamed[layer] = IntStream.of(labels[layer]).map(label -> names[label]).toArray();
    }
    return renamed;
  }

  /** Labels the state nodes of a graph by node and layer. */
  public static Labelling labelled(StateGraph graph, IntBinaryOperator labelOf) {
    StateIndex states = graph.states();
    return new Labelling(
        graph,
        IntStream.range(0, states.size())
            .map(state -> labelOf.applyAsInt(states.node(state), states.layer(state)))
            .toArray());
  }

  /** Puts labels, by layer and node, on a path in each layer, for tests that ignore the edges. */
  public static Labelling onPaths(Layers layers, int[][] labels) {
    Network paths = undirected(labels[0].length, layers, (i, j, layer) -> j == i + 1 ? 1 : 0);
    return labelled(StateGraph.of(paths), (node, layer) -> labels[layer][node]);
  }
}
