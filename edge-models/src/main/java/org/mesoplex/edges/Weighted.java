package org.mesoplex.edges;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;

/**
 * Gives each edge of the wrapped model an independent weight, from one distribution if its ends
 * share a label and from another if not. The edges are those that the model draws unwrapped.
 * O(edges) a layer. Immutable.
 */
@Plugin(
    name = "weighted",
    description =
        "Wraps a model, and draws weights from one distribution inside communities and another"
            + " between them.")
public record Weighted(
    @Param(description = "The model that draws the edges.") EdgeModel base,
    @Param(description = "The weights inside communities.") WeightLaw inside,
    @Param(description = "The weights between communities.") WeightLaw between)
    implements EdgeWrapper {
  public Weighted {
    if (base.shape().weighted()) {
      throw new InputException("the wrapped model already has weights. Use 'weighted' once.");
    }
  }

  @Override
  public EdgeShape shape() {
    return new EdgeShape(base.shape().interlayer(), true, base.shape().timestamped());
  }

  // Released here, and the API comparison does not follow a method into a new interface.
  @Override
  public String advice() {
    return EdgeWrapper.super.advice();
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.empty();
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    IntFunction<ToDoubleFunction<RandomStream>> insideLaws = inside.over(context.layers());
    IntFunction<ToDoubleFunction<RandomStream>> betweenLaws = between.over(context.layers());
    EdgeSampler.Step weigh =
        (layer, drawn, sink) -> {
          RandomStream random = context.random(layer);
          for (EdgeList edges : drawn.edges()) {
            sink.add(
                weigh(edges, context, insideLaws.apply(layer), betweenLaws.apply(layer), random));
          }
          sink.report(drawn.request());
        };
    return context.prepare(base).andThen(weigh);
  }

  private static EdgeList weigh(
      EdgeList edges,
      EdgeContext context,
      ToDoubleFunction<RandomStream> inside,
      ToDoubleFunction<RandomStream> between,
      RandomStream random) {
    Labels sources = context.labels(edges.pair().source());
    Labels targets = context.labels(edges.pair().target());
    double[] weights = new double[edges.size()];
    for (int e = 0; e < weights.length; e++) {
      boolean isInside = sources.shares(edges.source(e), targets, edges.target(e));
      weights[e] = (isInside ? inside : between).applyAsDouble(random);
    }
    return edges.withWeights(weights);
  }
}
