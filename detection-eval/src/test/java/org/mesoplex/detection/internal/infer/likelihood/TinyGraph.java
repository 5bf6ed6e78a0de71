package org.mesoplex.detection.internal.infer.likelihood;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.graph.StateIndex;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Networks;

/** A few edges as plain matrices, with each law written out pair by pair. */
final class TinyGraph {
  private final int nodes;
  private final int layers;
  private final boolean directed;

  // These go by layer, source and target. An undirected edge stands once, with the lower node
  // first.
  private final double[][][] credits;
  private final double[][][] weights;

  /** Takes for each layer its edges, such as "01 12". Their weights all differ. */
  TinyGraph(boolean directed, boolean credited, String... edges) {
    this.directed = directed;
    layers = edges.length;
    nodes = String.join("", edges).chars().max().orElseThrow() - '0' + 1;
    credits = new double[layers][nodes][nodes];
    weights = new double[layers][nodes][nodes];
    for (int layer = 0; layer < layers; layer++) {
      String[] pairs = edges[layer].split(" ", -1);
      for (int edge = 0; edge < pairs.length; edge++) {
        int i = pairs[edge].charAt(0) - '0';
        int j = pairs[edge].charAt(1) - '0';
        credits[layer][i][j] = credited ? 1 - edge % 3 / 8.0 : 1;
        weights[layer][i][j] = (1 + 9 * layer) * (i % 2 == j % 2 ? 8 + edge : 1 + edge / 4.0);
      }
    }
  }

  /** Returns the starting labels, to which parameters are fitted: the parity of each node. */
  Labelling labelling(int labelCount) {
    Networks.Pairs pairs = (i, j, layer) -> weights[layer][i][j];
    StateGraph full =
        StateGraph.of(
            directed
                ? Networks.directed(nodes, Networks.times(layers), pairs)
                : Networks.undirected(nodes, Networks.times(layers), pairs));
    StateIndex states = full.states();
    StateGraph graph =
        full.credited(
            edge ->
                credits[full.layer(edge)][states.node(full.source(edge))][
                    states.node(full.target(edge))]);
    return new Labelling(
        graph, Networks.labelled(graph, (node, layer) -> node % 2).labels(), labelCount);
  }

  /** A term for two nodes of a layer. */
  interface Term {
    double of(int layer, int i, int j);
  }

  /** Sums over the ordered pairs of nodes that have an edge in the layer, loops included. */
  private double sum(int layer, Term term) {
    double sum = 0;
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes && isLinked(layer, i); j++) {
        sum += isLinked(layer, j) ? term.of(layer, i, j) : 0;
      }
    }
    return sum;
  }

  private boolean isLinked(int layer, int node) {
    for (int other = 0; other < nodes; other++) {
      if (credits[layer][node][other] + credits[layer][other][node] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Sums over all layers and all pairs that could be an edge. */
  double overPairs(Term term) {
    return IntStream.range(0, layers)
        .mapToDouble(
            layer -> sum(layer, (in, i, j) -> i < j || (directed && i > j) ? term.of(in, i, j) : 0))
        .sum();
  }

  double credit(int layer, int i, int j) {
    return credits[layer][i][j];
  }

  private double arcs(int layer, int i, int j) {
    return directed ? credits[layer][i][j] : (credits[layer][i][j] + credits[layer][j][i]) / 2;
  }

  private double[] degrees(int layer, boolean out) {
    return IntStream.range(0, nodes)
        .mapToDouble(
            i ->
                IntStream.range(0, nodes)
                    .mapToDouble(j -> out ? arcs(layer, i, j) : arcs(layer, j, i))
                    .sum())
        .toArray();
  }

  /** Draws degrees towards their mean by the share of their variance that Poisson edges explain. */
  private double[] shrunk(int layer, double[] degrees) {
    int[] linked = IntStream.range(0, nodes).filter(node -> isLinked(layer, node)).toArray();
    double mean = Arrays.stream(degrees).sum() / linked.length;
    double variance = Arrays.stream(linked).mapToDouble(i -> Math.pow(degrees[i] - mean, 2)).sum();
    double noise = Math.min(1, sum(layer, (in, i, j) -> Math.pow(arcs(in, i, j), 2)) / variance);
    return IntStream.range(0, nodes)
        .mapToDouble(i -> isLinked(layer, i) ? degrees[i] + noise * (mean - degrees[i]) : 0)
        .toArray();
  }

  /** A log-likelihood of labels by layer and node. */
  interface LogLikelihood extends ToDoubleFunction<int[][]> {}

  /** A linked pair gives its rate, and any other e^-rate. A credit mixes the two logarithms. */
  LogLikelihood assortative(double... mu) {
    double[][] out = new double[layers][];
    double[][] in = new double[layers][];
    Arrays.setAll(out, layer -> shrunk(layer, degrees(layer, true)));
    Arrays.setAll(in, layer -> shrunk(layer, degrees(layer, false)));
    return labels ->
        IntStream.range(0, layers)
            .mapToDouble(
                layer -> assortative(layer, labels[layer], out[layer], in[layer], mu[layer]))
            .sum();
  }

  private double assortative(int layer, int[] labels, double[] out, double[] in, double mu) {
    double edges = Arrays.stream(out).sum();
    return sum(
        layer,
        (at, i, j) -> {
          double outs = 0;
          double ins = 0;
          for (int node = 0; node < nodes; node++) {
            outs += labels[node] == labels[i] ? out[node] : 0;
            ins += labels[node] == labels[i] ? in[node] : 0;
          }
          double inside = labels[i] == labels[j] ? (outs + ins) / (2 * outs * ins) : 0;
          double rate = out[i] * in[j] * (mu / edges + (1 - mu) * inside);
          double linked = arcs(layer, i, j);
          return linked * Math.log(rate) - (1 - linked * (directed ? 1 : 2)) * rate;
        });
  }

  /**
   * Poisson edges with degree correction, and Bernoulli ones without. A layer has the density at
   * which the starting labels yield its edges.
   */
  LogLikelihood blocks(double[][] rates, boolean degreeCorrected) {
    double[][] out = new double[layers][];
    double[][] in = new double[layers][];
    Arrays.setAll(out, layer -> degrees(layer, true));
    Arrays.setAll(in, layer -> degrees(layer, false));
    Term product = (layer, i, j) -> degreeCorrected ? out[layer][i] * in[layer][j] : 1;
    double[] density = new double[layers];
    Arrays.setAll(
        density,
        layer ->
            sum(layer, this::arcs)
                / sum(layer, (at, i, j) -> product.of(at, i, j) * rates[i % 2][j % 2]));
    return labels ->
        overPairs(
            (layer, i, j) -> {
              double mean =
                  (directed ? 1 : 2)
                      * density[layer]
                      * product.of(layer, i, j)
                      * rates[labels[layer][i]][labels[layer][j]];
              double linked = credits[layer][i][j];
              return (linked > 0 ? linked * Math.log(mean) : 0)
                  + (degreeCorrected ? -mean : (1 - linked) * Math.log(1 - mean));
            });
  }

  /** Log-normal weights, with both laws fitted to the starting labels and some typical edges. */
  LogLikelihood weights(double typicalEdges) {
    double[][][] laws = new double[layers][][];
    Arrays.setAll(
        laws,
        layer ->
            new double[][] {normal(layer, true, typicalEdges), normal(layer, false, typicalEdges)});
    return labels ->
        overPairs(
            (layer, i, j) -> {
              double[] law = laws[layer][labels[layer][i] == labels[layer][j] ? 0 : 1];
              return -credits[layer][i][j]
                  * (Math.pow(log(layer, i, j) - law[0], 2) / law[1] + Math.log(law[1]))
                  / 2;
            });
  }

  private double log(int layer, int i, int j) {
    return weights[layer][i][j] > 0 ? Math.log(weights[layer][i][j]) : 0;
  }

  /** Returns a mean and a variance. */
  private double[] normal(int layer, boolean inside, double typicalEdges) {
    double[] all = moments(layer, this::credit);
    double[] own = moments(layer, (at, i, j) -> (i % 2 == j % 2) == inside ? credit(at, i, j) : 0);
    double share = own[2] / (own[2] + typicalEdges);
    return new double[] {
      share * own[0] + (1 - share) * all[0], share * own[1] + (1 - share) * all[1]
    };
  }

  /** Returns the mean, variance and number of the logarithms. */
  private double[] moments(int layer, Term counts) {
    double count = sum(layer, counts);
    double mean = sum(layer, (at, i, j) -> counts.of(at, i, j) * log(at, i, j)) / count;
    double squares =
        sum(layer, (at, i, j) -> counts.of(at, i, j) * Math.pow(log(at, i, j) - mean, 2));
    return new double[] {mean, squares / count, count};
  }
}
