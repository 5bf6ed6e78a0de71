package org.mesoplex.edges;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.Layers;

/**
 * The sampler of a model with memory that wraps another. Its parts span the aspects along which
 * either carries state, and within a part it keeps the chains of the two apart.
 *
 * @param aspect the aspect along which the wrapper carries state, or -1 if there is none
 * @param chains starts the wrapper's state for one run along that aspect
 * @param growth the wrapper's edges in a layer for each wrapped one, roughly
 */
record Wrapper(
    Layers layers, EdgeSampler base, int aspect, Supplier<Chain> chains, IntToDoubleFunction growth)
    implements EdgeSampler {
  /** Turns the wrapped model's layers into the wrapper's. It may ask for each layer once. */
  interface Chain {
    void sample(int layer, IntFunction<EdgeSink> wrapped, EdgeSink sink);
  }

  @Override
  public void sample(int layer, EdgeSink sink) {
    startPart().sample(layer, sink);
  }

  private Set<Integer> ownAspects() {
    return aspect < 0 ? Set.of() : Set.of(aspect);
  }

  @Override
  public Set<Integer> chainedAspects() {
    Set<Integer> aspects = new TreeSet<>(base.chainedAspects());
    aspects.addAll(ownAspects());
    return aspects;
  }

  @Override
  public EdgeSampler startPart() {
    IntFunction<Chain> own = perChain(ownAspects(), chains);
    IntFunction<EdgeSampler> parts = perChain(base.chainedAspects(), base::startPart);
    IntFunction<EdgeSink> wrapped =
        layer -> {
          EdgeSink sink = new EdgeSink(layer);
          parts.apply(layer).sample(layer, sink);
          return sink;
        };
    return (layer, sink) -> own.apply(layer).sample(layer, wrapped, sink);
  }

  /** Gives layers that differ only in some aspects one state, and drops it after the last. */
  private <T> IntFunction<T> perChain(Set<Integer> aspects, Supplier<T> start) {
    Map<Integer, T> byLastLayer = new HashMap<>();
    return layer -> {
      int last = layer;
      for (int along : aspects) {
        last = layers.moved(last, along, layers.aspect(along).size() - 1);
      }
      T state = byLastLayer.computeIfAbsent(last, key -> start.get());
      byLastLayer.remove(layer);
      return state;
    };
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
  public double expectedEdges(int layer) {
    return base.expectedEdges(layer) * growth.applyAsDouble(layer);
  }

  /** The wrapped model's work, its edges, and as many again as state. */
  @Override
  public double workingBytes(int layer, int nodes) {
    return base.workingBytes(layer, nodes) + (aspect < 0 ? 0 : 32 * base.expectedEdges(layer));
  }

  /** Passes a report on, if the wrapped model made one. */
  static void report(EdgeRequest request, EdgeSink sink) {
    if (request.isKnown()) {
      sink.report(request);
    }
  }
}
