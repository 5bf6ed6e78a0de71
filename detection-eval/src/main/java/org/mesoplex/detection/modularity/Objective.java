package org.mesoplex.detection.modularity;

import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Network;
import org.mesoplex.detection.internal.EdgeWeights;
import org.mesoplex.detection.internal.StateIndex;
import org.mesoplex.detection.internal.louvain.Clustering;
import org.mesoplex.detection.internal.louvain.Graph;
import org.mesoplex.detection.internal.louvain.GraphBuilder;

/** The modularity of one network under fixed parameters, ready to be optimised. Immutable. */
final class Objective {
  private final Network network;
  private final StateIndex states;
  private final double[] omega;
  private final double[] gamma;
  private final Graph graph;
  private final double norm;

  Objective(Network network, Modularity parameters) {
    EdgeWeights.requireUsable(network);
    this.network = network;
    omega = parameters.omega().perAspect(network.layers());
    gamma = parameters.gamma().perLayer(network.layers());
    for (int aspect = 0; aspect < omega.length; aspect++) {
      omega[aspect] = network.layers().aspect(aspect).size() > 1 ? omega[aspect] : 0;
    }
    states = new StateIndex(network.stateNodes());
    GraphBuilder builder = new GraphBuilder(network.edgeLists(), gamma, states.size(), states::of);
    graph = builder.coupled(states, omega);
    norm = graph.weight() + builder.loopWeight();
  }

  StateIndex states() {
    return states;
  }

  /** Returns the coupling of each aspect, which is 0 for an aspect of one element. */
  double[] omega() {
    return omega.clone();
  }

  /** Returns the graph whose vertices are the state nodes. */
  Graph graph() {
    return graph;
  }

  /**
   * Returns the graph of the sum of some layers, whose vertices are the nodes. Its one null term
   * only approximates theirs, which is good enough for a start and far cheaper.
   */
  Graph tied(int[] layers) {
    List<EdgeList> lists =
        Arrays.stream(layers)
            .mapToObj(network::edges)
            .map(edges -> edges.in(new LayerPair(0, 0, edges.pair().directed())))
            .toList();
    double[] mean = {
      Arrays.stream(layers).mapToDouble(layer -> gamma[layer]).sum() / layers.length
    };
    return new GraphBuilder(lists, mean, states.nodes(), (node, layer) -> node).uncoupled();
  }

  /** Returns the mean weight of an edge, times the root of the mean degree. */
  double edgeNoise() {
    double weight = 0;
    for (EdgeList edges : network.edgeLists()) {
      for (int edge = 0; edge < edges.size(); edge++) {
        weight += edges.weight(edge);
      }
    }
    double count = (double) network.edgeCount();
    return count == 0 ? 0 : weight / count * Math.sqrt(2 * count / states.size());
  }

  boolean hasInterlayerEdges() {
    return network.interlayerEdgeCount() > 0;
  }

  /** Returns by how much the sum of a labelling falls short of the norm. */
  double loss(int[] labels) {
    return new Clustering(graph, labels).loss();
  }

  Modularity.Value valueOf(int[] labels) {
    return new Modularity.Value(norm - loss(labels), norm);
  }

  Detection report(int[] labels) {
    Modularity.Value value = valueOf(labels);
    return Detection.of(states.partitionOf(labels))
        .withMerit(value.sum())
        .withFigures(value.figures());
  }
}
