package org.mesoplex.dependencies;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

/** The exact law of the copying process on a tiny network, from its transition probabilities. */
final class MarkovChain {
  private final int nodes;
  private final Layers layers;
  private final double[][] nulls;
  private final int labels;
  private final Set<Integer> absent;

  /** By target and source state node, each numbered layer * nodes + node. */
  private final double[][] tensor;

  MarkovChain(
      int nodes,
      Layers layers,
      DependencyStructure structure,
      double[][] nulls,
      Set<Integer> absent) {
    this.nodes = nodes;
    this.layers = layers;
    this.nulls = nulls;
    this.absent = absent;
    labels = nulls[0].length;
    tensor = dense(structure, nodes, layers);
  }

  static double[][] dense(DependencyStructure structure, int nodes, Layers layers) {
    double[][] dense = new double[nodes * layers.count()][nodes * layers.count()];
    DependencyTensor stated = structure.tensor(nodes, layers);
    IntStream.range(0, layers.count())
        .forEach(
            layer ->
                stated.row(
                    layer,
                    new DependencyTensor.Row() {
                      @Override
                      public void copy(int source, double probability) {
                        IntStream.range(0, nodes)
                            .forEach(node -> copy(node, node, source, probability));
                      }

                      @Override
                      public void copy(int node, int sourceNode, int source, double probability) {
                        dense[layer * nodes + node][source * nodes + sourceNode] +=
                            probability * stated.scale(node);
                      }
                    }));
    return dense;
  }

  int states() {
    return place(tensor.length);
  }

  /** A state has one digit per state node, which is 0 for an absent one. */
  int stateOf(Partition partition) {
    return IntStream.range(0, tensor.length)
        .map(s -> Math.max(0, partition.label(s % nodes, s / nodes)) * place(s))
        .sum();
  }

  double[] law(int updates) {
    double[] law = new double[states()];
    law[0] = 1;
    for (int layer = 0; layer < layers.count(); layer++) {
      law = update(law, layer, false);
    }
    int size = layers.classSize();
    for (int first = 0; first < layers.count(); first += size) {
      for (int step = 0; step < updates * size; step++) {
        double[] mixed = new double[law.length];
        for (int layer = first; layer < first + size; layer++) {
          double[] next = update(law, layer, true);
          Arrays.setAll(mixed, state -> mixed[state] + next[state] / size);
        }
        law = mixed;
      }
    }
    return law;
  }

  private double[] update(double[] before, int layer, boolean copies) {
    double[] law = before;
    for (int target = layer * nodes; target < (layer + 1) * nodes; target++) {
      law = absent.contains(target) ? law : updateStateNode(law, target, copies);
    }
    return law;
  }

  private double[] updateStateNode(double[] law, int target, boolean copies) {
    double[] next = new double[law.length];
    for (int state = 0; state < law.length; state++) {
      int cleared = state - digit(state, target) * place(target);
      double rest = 1;
      for (int source = 0; copies && source < tensor.length; source++) {
        double probability = absent.contains(source) ? 0 : tensor[target][source];
        next[cleared + digit(state, source) * place(target)] += law[state] * probability;
        rest -= probability;
      }
      for (int label = 0; label < labels; label++) {
        next[cleared + label * place(target)] += law[state] * rest * nulls[target / nodes][label];
      }
    }
    return next;
  }

  private int digit(int state, int stateNode) {
    return state / place(stateNode) % labels;
  }

  private int place(int stateNode) {
    int place = 1;
    for (int s = 0; s < stateNode; s++) {
      place *= labels;
    }
    return place;
  }
}
