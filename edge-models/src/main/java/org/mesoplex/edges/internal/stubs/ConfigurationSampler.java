package org.mesoplex.edges.internal.stubs;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.PairDegrees;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;

/**
 * Samples {@code Configuration}.
 *
 * @param in null if the edges are undirected
 */
public record ConfigurationSampler(
    EdgeContext context,
    IntToDoubleFunction mu,
    @Nullable Matrix affinity,
    ExpectedDegrees out,
    @Nullable ExpectedDegrees in)
    implements EdgeSampler {
  @Override
  public void sample(int layer, EdgeSink sink) {
    new ConfigurationLayer(
            context.labels(layer), whole(layer), mu.applyAsDouble(layer), context.random(layer))
        .sample(affinity, sink);
  }

  @Override
  public List<PairDegrees> degrees(int layer) {
    return List.of(whole(layer));
  }

  private PairDegrees whole(int layer) {
    Labels labels = context.labels(layer);
    if (in == null) {
      return PairDegrees.within(layer, WholeDegrees.even(out.layer(layer), labels));
    }
    double[] sources = WholeDegrees.of(out.layer(layer), labels);
    return PairDegrees.of(
        new LayerPair(layer, layer, true),
        sources,
        WholeDegrees.summingTo(WholeDegrees.total(sources, labels), in.layer(layer), labels));
  }

  @Override
  public double expectedEdges(int layer) {
    return context.nodes() * Math.min(out.mean(layer), context.nodes() - 1) / (in == null ? 2 : 1);
  }

  @Override
  public double workingBytes(int layer, int nodes) {
    return 48 * expectedEdges(layer) + 56.0 * nodes;
  }
}
