package org.mesoplex.examples.plugin;

import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;

/**
 * Labels lie on a ring, and edges between labels side by side are likelier and heavier than the
 * rest. No built-in likelihood has weights of that kind. This model brings its own, which gives it
 * {@code infer} and {@code oracle}.
 */
@Plugin(name = "ring", description = "Labels lie on a ring, and link to the two beside them.")
public record Ring(
    @Param(description = "The labels on the ring.", defaultValue = "5", min = 2) int sets,
    @Param(
            description = "The probability of an edge between labels side by side.",
            defaultValue = "0.15",
            min = 1e-9,
            max = 0.99)
        double p,
    @Param(
            description = "That of any other edge, as a share of p.",
            defaultValue = "0.2",
            min = 1e-9,
            max = 1)
        double noise,
    @Param(
            description = "The mean weight of the first kind of edge. The other has 1.",
            defaultValue = "10",
            min = 1,
            max = 1e9)
        double weight)
    implements EdgeModel, Likelihood {

  @Override
  public EdgeShape shape() {
    return new EdgeShape(false, true, false);
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    return (layer, sink) -> sink.add(sample(layer, context.labels(layer), context.random(layer)));
  }

  /** Proposes each pair with probability p, by skipping the others, and thins out the noise. */
  private EdgeList sample(int layer, Labels labels, RandomStream random) {
    EdgeList.Builder edges = EdgeList.builder(layer);
    double meanGap = -1 / StrictMath.log1p(-p);
    for (int node = 0; node < labels.size(); node++) {
      long other = node + 1 + (long) (meanGap * random.exponential());
      while (labels.isPresent(node) && other < labels.size()) {
        int apart = Math.floorMod(labels.get(node) - labels.get((int) other), sets);
        boolean beside = apart == 1 || apart == sets - 1;
        if (labels.isPresent((int) other) && (beside || random.bernoulli(noise))) {
          edges.add(node, (int) other).weight((beside ? weight : 1) * random.exponential());
        }
        other += 1 + (long) (meanGap * random.exponential());
      }
    }
    return edges.build();
  }

  @Override
  public Factor factor(LabelledGraph graph) {
    return new RingFactor(graph, this);
  }
}
