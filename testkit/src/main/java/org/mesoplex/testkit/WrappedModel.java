package org.mesoplex.testkit;

import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.random.RandomStream;

/**
 * A random graph with all that a wrapper could lose.
 *
 * @param chained the aspects along which it wants its layers in order, as a model with memory does
 */
record WrappedModel(EdgeShape shape, boolean directed, Set<Integer> chained) implements EdgeModel {
  static final WrappedModel PLAIN = new WrappedModel(EdgeShape.PLAIN, false, Set.of());
  static final String ATTRIBUTE = "height";
  static final int LOOKBACK = 2;
  private static final double DENSITY = 0.1;

  @Override
  public String advice() {
    return "Change the wrapped model.";
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    return new Sampler(this, context);
  }

  private record Sampler(WrappedModel model, EdgeContext context) implements EdgeSampler {
    @Override
    public void sample(int layer, EdgeSink sink) {
      RandomStream random = context.random(layer);
      sink.add(draw(new LayerPair(layer, layer, model.directed), random));
      if (model.shape.interlayer() && layer > 0) {
        sink.add(draw(new LayerPair(layer - 1, layer, model.directed), random));
      }
    }

    private EdgeList draw(LayerPair pair, RandomStream random) {
      Labels sources = context.labels(pair.source());
      Labels targets = context.labels(pair.target());
      EdgeList.Builder edges = EdgeList.builder(pair);
      for (int i = 0; i < context.nodes(); i++) {
        for (int j = i + 1; j < context.nodes(); j++) {
          if (sources.isPresent(i) && targets.isPresent(j) && random.bernoulli(DENSITY)) {
            edges.add(i, j);
            if (model.shape.weighted()) {
              edges.weight(2 + random.nextInt(5));
            }
            if (model.shape.timestamped()) {
              edges.timestamp(random.nextInt(8) / 8.0);
            }
          }
        }
      }
      return edges.build();
    }

    @Override
    public Set<Integer> chainedAspects() {
      return model.chained;
    }

    @Override
    public EdgeSampler startPart() {
      return model.chained.isEmpty() ? this : new Sampler(model, context);
    }

    @Override
    public int lookback() {
      return LOOKBACK;
    }

    @Override
    public Map<String, IntToDoubleFunction> nodeAttributes() {
      return Map.of(ATTRIBUTE, node -> 100 + node);
    }

    @Override
    public double expectedEdges(int layer) {
      return DENSITY * context.nodes() * (context.nodes() - 1) / 2;
    }
  }
}
