package org.mesoplex.edges;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.internal.shared.GivesWay;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/**
 * A complete, signed layer of sample correlations, as of time series. Node i has {@code samples}
 * values √ρ f(label) + √(1 − ρ) noise, where f and the noise are standard normal and drawn anew in
 * each layer. With k labels, f is their sum over √k. A weight is Pearson's r of two nodes. O(nodes²
 * × samples) a layer. Immutable.
 */
@GivesWay
@Plugin(
    name = "correlation",
    description =
        "Complete, signed layers: the correlations of series that share a factor in each"
            + " community.")
public record Correlation(
    @Param(description = "The true correlation of two nodes in one community.", min = 0, max = 1)
        PerLayer rho,
    @Param(
            description = "The length of each node's series; fewer give noisier weights.",
            defaultValue = "100",
            min = 3,
            max = 1e6)
        int samples)
    implements EdgeModel {
  /** Takes one correlation for all layers. */
  public Correlation(double rho, int samples) {
    this(PerLayer.of(rho), samples);
  }

  @Override
  public EdgeShape shape() {
    return new EdgeShape(false, true, false);
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.empty();
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    IntToDoubleFunction rhos = rho.over(context.layers(), "rho");
    return new EdgeSampler() {
      @Override
      public void sample(int layer, EdgeSink sink) {
        Labels labels = context.labels(layer);
        Seed seed = context.layers().derive(context.seed(), layer);
        int[] nodes = IntStream.range(0, labels.size()).filter(labels::isPresent).toArray();
        double[][] series =
            Arrays.stream(nodes)
                .mapToObj(
                    node -> standardised(series(node, labels, rhos.applyAsDouble(layer), seed)))
                .toArray(double[][]::new);
        sink.add(correlations(layer, nodes, series));
      }

      @Override
      public double expectedEdges(int layer) {
        return context.nodes() * (context.nodes() - 1.0) / 2;
      }

      @Override
      public double workingBytes(int layer, int nodes) {
        return (8.0 * samples + 24) * nodes;
      }
    };
  }

  private double[] series(int node, Labels labels, double shared, Seed seed) {
    double[] values = new double[samples];
    add(values, Math.sqrt(1 - shared), seed.derive("noise").derive(node).stream());
    for (int k = 0; k < labels.count(node); k++) {
      add(
          values,
          Math.sqrt(shared / labels.count(node)),
          seed.derive("factor").derive(labels.get(node, k)).stream());
    }
    return values;
  }

  private static void add(double[] values, double scale, RandomStream random) {
    for (int t = 0; t < values.length; t++) {
      values[t] += scale * random.normal();
    }
  }

  /** Centres a series and gives it length 1, so that r is a dot product. */
  private static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).reduce(0, Double::sum) / values.length;
    Arrays.setAll(values, t -> values[t] - mean);
    double length = Math.sqrt(dot(values, values));
    Arrays.setAll(values, t -> values[t] / length);
    return values;
  }

  private static EdgeList correlations(int layer, int[] nodes, double[][] series) {
    EdgeList.Builder edges =
        EdgeList.builder(layer).reserve(nodes.length * (nodes.length - 1L) / 2);
    for (int i = 0; i < nodes.length; i++) {
      for (int j = i + 1; j < nodes.length; j++) {
        edges.add(nodes[i], nodes[j]).weight(Math.max(-1, Math.min(1, dot(series[i], series[j]))));
      }
    }
    return edges.build();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int t = 0; t < a.length; t++) {
      sum += a[t] * b[t];
    }
    return sum;
  }
}
