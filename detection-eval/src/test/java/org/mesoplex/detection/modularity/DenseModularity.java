package org.mesoplex.detection.modularity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.internal.graph.LayerOrder;
import org.mesoplex.detection.internal.graph.StateLabels;

/** The modularity matrix, written out entry by entry from its definition. */
final class DenseModularity {
  private final LayerOrder states;
  private final double[][] matrix;
  private double norm;

  DenseModularity(Network network, double[] omega, double[] gamma) {
    states = LayerOrder.all(network.stateNodes());
    matrix = new double[states.size()][states.size()];
    int layers = network.layers().count();
    for (int a = 0; a < layers; a++) {
      for (int b = 0; b < layers; b++) {
        double resolution = (gamma[a] + gamma[b]) / 2;
        addBlock(a, b, adjacency(network, a, b, true), resolution);
        addBlock(a, b, adjacency(network, a, b, false), resolution);
        for (int node = 0; node < states.nodes(); node++) {
          addCoupling(node, a, b, coupling(network.layers(), a, b, omega));
        }
      }
    }
  }

  private static double coupling(Layers layers, int a, int b, double[] omega) {
    int[] differing =
        IntStream.range(0, omega.length)
            .filter(aspect -> layers.coordinate(a, aspect) != layers.coordinate(b, aspect))
            .toArray();
    if (differing.length != 1) {
      return 0;
    }
    int aspect = differing[0];
    int gap = Math.abs(layers.coordinate(a, aspect) - layers.coordinate(b, aspect));
    return gap == 1 || !layers.aspect(aspect).ordered() ? omega[aspect] : 0;
  }

  private double[][] adjacency(Network network, int a, int b, boolean directed) {
    double[][] block = new double[states.nodes()][states.nodes()];
    EdgeList forward = network.edges(a, b);
    for (int e = 0; forward.pair().directed() == directed && e < forward.size(); e++) {
      block[forward.source(e)][forward.target(e)] += forward.weight(e);
    }
    EdgeList backward = network.edges(b, a);
    for (int e = 0; !directed && !backward.pair().directed() && e < backward.size(); e++) {
      block[backward.target(e)][backward.source(e)] += backward.weight(e);
    }
    return block;
  }

  private void addCoupling(int node, int a, int b, double weight) {
    if (states.of(node, a) >= 0 && states.of(node, b) >= 0) {
      matrix[states.of(node, a)][states.of(node, b)] += weight;
      norm += weight;
    }
  }

  private void addBlock(int a, int b, double[][] block, double gamma) {
    int n = block.length;
    for (int node = 0; a != b && node < n; node++) {
      addCoupling(node, a, b, block[node][node]);
      block[node][node] = 0;
    }
    double total = Arrays.stream(block).flatMapToDouble(Arrays::stream).sum();
    norm += total;
    for (int i = 0; total > 0 && i < n; i++) {
      for (int j = 0; j < n; j++) {
        int column = j;
        double out = Arrays.stream(block[i]).sum();
        double in = Arrays.stream(block).mapToDouble(row -> row[column]).sum();
        if (states.of(i, a) >= 0 && states.of(j, b) >= 0) {
          matrix[states.of(i, a)][states.of(j, b)] += block[i][j] - gamma * out * in / total;
        }
      }
    }
  }

  double norm() {
    return norm;
  }

  double sum(Partition partition) {
    return sum(StateLabels.of(states, partition, state -> false));
  }

  double sum(int[] labels) {
    double sum = 0;
    for (int u = 0; u < labels.length; u++) {
      for (int v = 0; v < labels.length; v++) {
        sum += labels[u] == labels[v] ? matrix[u][v] : 0;
      }
    }
    return sum;
  }

  /** Returns the highest sum of any partition. */
  double optimum() {
    return optimum(new int[matrix.length], 0, 0);
  }

  private double optimum(int[] labels, int next, int used) {
    if (next == labels.length) {
      return sum(labels);
    }
    double best = Double.NEGATIVE_INFINITY;
    for (int label = 0; label <= used; label++) {
      labels[next] = label;
      best = Math.max(best, optimum(labels, next + 1, Math.max(used, label + 1)));
    }
    return best;
  }
}
