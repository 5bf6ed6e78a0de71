package org.mesoplex.edges.internal.block;

import java.util.List;
import java.util.function.IntFunction;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.PairDegrees;

/** The sampler of a model that draws each undirected layer on its own, from expected degrees. */
public record DegreeSampler(
    EdgeContext context, ExpectedDegrees expected, IntFunction<Memberships.DegreeCorrected> models)
    implements EdgeSampler {
  @Override
  public void sample(int layer, EdgeSink sink) {
    Memberships.sample(
        layer, context.labels(layer), expected.layer(layer), models.apply(layer), sink);
  }

  @Override
  public List<PairDegrees> degrees(int layer) {
    return List.of(PairDegrees.within(layer, expected.layer(layer)));
  }

  @Override
  public double expectedEdges(int layer) {
    return context.nodes() * Math.min(expected.mean(layer), context.nodes() - 1) / 2;
  }

  @Override
  public double workingBytes(int layer, int nodes) {
    return (8 * expectedEdges(layer) + 48.0 * nodes) * (context.overlaps() ? 4 : 1);
  }
}
