package org.mesoplex.detection.internal.infer.sampler;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Enumeration;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Potts;
import org.mesoplex.detection.internal.infer.likelihood.Factors;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.prior.Nulls;
import org.mesoplex.detection.internal.infer.prior.TruePrior;
import org.mesoplex.detection.internal.infer.prior.UpdateRules;

/** Three nodes with two labels, whose prior comes from running the copying process itself. */
final class TinyProcess {
  private static final int NODES = 3;
  private static final double REWARD = 1.2;
  private static final double CHARGE = 0.7;
  private static final int UPDATES = 1000;

  /** By layer, the ends of its edges. The second layer has one more if node 0 is linked there. */
  private static final int[][] EDGES = {{0, 1, 1, 2}, {1, 2}, {0, 2, 1, 2}, {0, 1, 0, 2}};

  /** What node 0 is in the second layer. */
  enum Gap {
    LINKED,
    WITHOUT_EDGE,
    ABSENT
  }

  /** The probability that one layer copies from another. */
  interface Copying {
    double of(int layer, int source);
  }

  final Labelling labelling;
  final Factors factors;
  private final Layers layers;
  private final Network network;
  private final Copying copying;
  private final double[] first;
  private double[] scales = {1, 1, 1};

  /** Takes by layer the null probability of label 0. */
  TinyProcess(Layers layers, Gap gap, Copying copying, double... first) {
    this.layers = layers;
    this.copying = copying;
    this.first = first.clone();
    StateNodes present =
        StateNodes.of(
            Names.numbered(NODES),
            layers,
            layer -> BitSet.valueOf(new long[] {gap == Gap.ABSENT && layer == 1 ? 0b110 : 0b111}));
    List<EdgeList> lists =
        IntStream.range(0, layers.count()).mapToObj(layer -> edges(layer, gap)).toList();
    network = new Network(present, lists);
    StateGraph graph = StateGraph.of(network);
    labelling = new Labelling(graph, new int[graph.states().size()], 2);
    factors = Law.of(new Potts(REWARD, CHARGE)).fit(labelling);
  }

  private static EdgeList edges(int layer, Gap gap) {
    EdgeList.Builder edges = EdgeList.builder(layer);
    for (int end = 0; end < EDGES[layer].length; end += 2) {
      edges.add(EDGES[layer][end], EDGES[layer][end + 1]);
    }
    if (layer == 1 && gap == Gap.LINKED) {
      edges.add(0, 2);
    }
    return edges.build();
  }

  /** Gives each node a factor on its copying probabilities. */
  TinyProcess scaled(double... byNode) {
    scales = byNode.clone();
    return this;
  }

  Nulls nulls() {
    return (layer, label) -> label == 0 ? first[layer] : 1 - first[layer];
  }

  UpdateRules rules() {
    DependencyTensor tensor =
        new DependencyTensor() {
          @Override
          public void row(int layer, Row row) {
            IntStream.range(0, layers.count())
                .filter(source -> source != layer)
                .forEach(source -> row.copy(source, copying.of(layer, source)));
          }

          @Override
          public double scale(int node) {
            return scales[node];
          }
        };
    return requireNonNull(TruePrior.rules(tensor, network.stateNodes()));
  }

  /** Returns the probability that an update gives a label, when a node's labels are these bits. */
  private double update(int node, int layer, int bits, int label) {
    double copied = 0;
    double rest = 1;
    for (int source = 0; source < layers.count(); source++) {
      if (source != layer && network.stateNodes().contains(node, source)) {
        double probability = scales[node] * copying.of(layer, source);
        copied += (bits >> source & 1) == label ? probability : 0;
        rest -= probability;
      }
    }
    return copied + rest * nulls().of(layer, label);
  }

  /** Updates the layers of each class at random, until one node's distribution is stationary. */
  private double[] prior(int node) {
    double[] law = new double[1 << layers.count()];
    law[0] = 1;
    int size = layers.classSize();
    for (int step = 0; step < UPDATES * layers.count() / size; step++) {
      int head = step / UPDATES * size;
      double[] next = new double[law.length];
      for (int layer = head; layer < head + size; layer++) {
        for (int bits = 0; bits < law.length; bits++) {
          next[bits & ~(1 << layer)] += law[bits] / size * update(node, layer, bits, 0);
          next[bits | 1 << layer] += law[bits] / size * update(node, layer, bits, 1);
        }
      }
      law = next;
    }
    return law;
  }

  double logLikelihood(int[][] labels) {
    double log = 0;
    for (int layer = 0; layer < layers.count(); layer++) {
      int[] row = labels[layer];
      EdgeList edges = network.edges(layer);
      for (int edge = 0; edge < edges.size(); edge++) {
        log += row[edges.source(edge)] == row[edges.target(edge)] ? REWARD : 0;
      }
      for (int node = 0; node < NODES; node++) {
        log -= row[node] == row[(node + 1) % NODES] ? CHARGE : 0;
      }
    }
    return log;
  }

  /** The labels of state nodes without an edge are summed out. */
  Enumeration posterior() {
    double[][] priors = new double[NODES][];
    Arrays.setAll(priors, this::prior);
    return new Enumeration(
        labelling,
        labels -> {
          double log = logLikelihood(labels);
          for (int node = 0; node < NODES; node++) {
            double sum = 0;
            for (int bits = 0; bits < priors[node].length; bits++) {
              sum += agree(labels, node, bits) ? priors[node][bits] : 0;
            }
            log += Math.log(sum);
          }
          return log;
        });
  }

  private static boolean agree(int[][] labels, int node, int bits) {
    return IntStream.range(0, labels.length)
        .noneMatch(layer -> labels[layer][node] == 1 - (bits >> layer & 1));
  }
}
