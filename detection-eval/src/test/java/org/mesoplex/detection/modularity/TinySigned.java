package org.mesoplex.detection.modularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.network.TwoMode;

/**
 * A random tiny network with signs, sides and weighted layers, and its modularity matrix in full.
 */
final class TinySigned {
  final int nodes;
  final int layers;
  final Network network;
  final Modularity modularity;
  final double[][] matrix;
  double norm;

  TinySigned(long seed, int nodes, int layers) {
    Random random = new Random(seed);
    this.nodes = nodes;
    this.layers = layers;
    boolean twoMode = random.nextBoolean();
    boolean signed = random.nextInt(3) > 0;
    boolean ordered = random.nextBoolean();
    double omega = random.nextInt(3) * 0.4;
    double gamma = 0.5 + random.nextDouble();
    double[] weights =
        random.doubles(layers).map(value -> seed % 3 == 0 ? 3 * value - 1 : 1).toArray();
    matrix = new double[nodes * layers][nodes * layers];
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < layers; layer++) {
      boolean directed = random.nextInt(3) == 0;
      EdgeList.Builder edges = EdgeList.builder(new LayerPair(layer, layer, directed));
      double[][] adjacency = new double[nodes][nodes];
      for (int u = 0; u < nodes; u++) {
        for (int v = 0; v < nodes; v++) {
          if ((directed || u <= v)
              && (!twoMode || u % 2 != v % 2)
              && random.nextInt(u == v ? 8 : 2) == 0) {
            double weight =
                (signed && random.nextInt(3) == 0 ? -1 : 1) * (0.5 + random.nextDouble());
            boolean turned = !directed && random.nextBoolean();
            edges.add(turned ? v : u, turned ? u : v).weight(weight);
            adjacency[u][v] += weight;
            adjacency[v][u] += directed ? 0 : weight;
          }
        }
      }
      lists.add(edges.build());
      for (int sign : new int[] {1, -1}) {
        // A two-mode layer is two directed networks, one from each side.
        for (int side = 0; side < (twoMode ? 2 : 1); side++) {
          addPart(layer, adjacency, sign, twoMode ? side : -1, gamma, weights[layer]);
        }
      }
      for (int other = 0; other < layers; other++) {
        for (int node = 0;
            other != layer && (!ordered || Math.abs(other - layer) == 1) && node < nodes;
            node++) {
          matrix[layer * nodes + node][other * nodes + node] += omega;
          norm += omega;
        }
      }
    }
    network =
        new Network(
            StateNodes.all(Names.numbered(nodes), Layers.of(new Aspect("layer", layers, ordered))),
            lists,
            twoMode
                ? Map.of(
                    TwoMode.ATTRIBUTE,
                    IntStream.range(0, nodes).mapToObj(node -> "" + node % 2).toList())
                : Map.of());
    modularity =
        new Modularity(Coupling.of(omega), Resolution.of(gamma), LayerWeights.of(weights), true);
  }

  private void addPart(
      int layer, double[][] adjacency, int sign, int side, double gamma, double weight) {
    ToDoubleBiFunction<Integer, Integer> part =
        (u, v) -> side < 0 || u % 2 == side ? Math.max(0, sign * adjacency[u][v]) : 0;
    double[] out =
        IntStream.range(0, nodes)
            .mapToDouble(
                u -> IntStream.range(0, nodes).mapToDouble(v -> part.applyAsDouble(u, v)).sum())
            .toArray();
    double[] in =
        IntStream.range(0, nodes)
            .mapToDouble(
                v -> IntStream.range(0, nodes).mapToDouble(u -> part.applyAsDouble(u, v)).sum())
            .toArray();
    double total = Arrays.stream(out).sum();
    norm += Math.abs(weight) * total;
    for (int u = 0; total > 0 && u < nodes; u++) {
      for (int v = 0; v < nodes; v++) {
        matrix[layer * nodes + u][layer * nodes + v] +=
            weight * sign * (part.applyAsDouble(u, v) - gamma * out[u] * in[v] / total);
      }
    }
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

  Partition partition(int[] labels) {
    return Detection.of(network.stateNodes(), (node, layer) -> labels[layer * nodes + node])
        .partition();
  }

  static int[] flat(Partition partition) {
    return partition.labels().stream()
        .flatMapToInt(layer -> Arrays.stream(layer.toArray()))
        .toArray();
  }

  /** Returns the highest sum of any partition that is allowed; nothing if none is. */
  OptionalDouble optimum(Predicate<int[]> allowed) {
    DoubleStream.Builder sums = DoubleStream.builder();
    visit(
        new int[nodes * layers],
        0,
        0,
        labels -> {
          if (allowed.test(labels)) {
            sums.add(sum(labels));
          }
        });
    return sums.build().max();
  }

  private static void visit(int[] labels, int at, int used, Consumer<int[]> each) {
    if (at == labels.length) {
      each.accept(labels);
      return;
    }
    for (int label = 0; label <= used; label++) {
      labels[at] = label;
      visit(labels, at + 1, Math.max(used, label + 1), each);
    }
  }

  Leiden leiden(Integer communities, Integer min, Integer max) {
    return new Leiden(
        modularity.omega(),
        modularity.gamma(),
        2,
        communities,
        min,
        max,
        modularity.layerWeights(),
        true);
  }
}
