package org.mesoplex.core.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** What {@link EdgeSampler#andThen} returns. */
record SteppedSampler(EdgeSampler base, EdgeSampler.Step step) implements EdgeSampler {
  @Override
  public void sample(int layer, EdgeSink sink) {
    EdgeSink drawn = new EdgeSink(layer);
    base.sample(layer, drawn);
    step.apply(layer, drawn, sink);
  }

  @Override
  public Set<Integer> chainedAspects() {
    return base.chainedAspects();
  }

  /** A base that has no new part must not seem to have one. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public EdgeSampler startPart() {
    EdgeSampler part = base.startPart();
    return part == base ? this : new SteppedSampler(part, step);
  }

  @Override
  public int lookback() {
    return base.lookback();
  }

  @Override
  public Map<String, IntToDoubleFunction> nodeAttributes() {
    return base.nodeAttributes();
  }

  @Override
  public List<PairDegrees> degrees(int layer) {
    return base.degrees(layer);
  }

  @Override
  public double expectedEdges(int layer) {
    return base.expectedEdges(layer);
  }

  @Override
  public double workingBytes(int layer, int nodes) {
    return base.workingBytes(layer, nodes);
  }
}
