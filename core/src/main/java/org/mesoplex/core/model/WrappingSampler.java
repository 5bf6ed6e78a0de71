package org.mesoplex.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.mesoplex.core.network.Layers;

/**
 * The sampler of an {@link EdgeWrapper} with memory. It passes on the wrapped sampler's memory,
 * node attributes and estimates, so the wrapper supplies only a {@link Chain}. Its parts span the
 * aspects along which either carries state. Immutable.
 */
public final class WrappingSampler implements EdgeSampler {
  /**
   * The wrapper's state for the layers that differ only in its aspect. It gets them in order, one
   * at a time.
   */
  @FunctionalInterface
  public interface Chain {
    /**
     * Adds the wrapper's edges of a layer to {@code sink}.
     *
     * @param wrapped draws a layer of the wrapped model; if that has memory, ask for every layer
     *     once and in order
     */
    void sample(int layer, IntFunction<EdgeSink> wrapped, EdgeSink sink);
  }

  private final Layers layers;
  private final EdgeSampler base;
  private final Set<Integer> ownAspects;
  private final Supplier<Chain> chains;
  private final IntToDoubleFunction growth;

  /**
   * Makes the sampler of a wrapper that has about as many edges as the wrapped model.
   *
   * @param base what {@link EdgeContext#prepare} returned for the wrapped model
   * @param aspect the aspect along which the wrapper remembers; with -1, which is what {@link
   *     Layers#firstOrdered()} gives if there is none, each layer is a chain of its own
   * @param chains returns a new chain on each call, from any thread
   */
  public WrappingSampler(Layers layers, EdgeSampler base, int aspect, Supplier<Chain> chains) {
    this(layers, base, aspect == -1 ? Set.of() : Set.of(aspect), chains, layer -> 1);
  }

  private WrappingSampler(
      Layers layers,
      EdgeSampler base,
      Set<Integer> ownAspects,
      Supplier<Chain> chains,
      IntToDoubleFunction growth) {
    this.layers = layers;
    this.base = base;
    this.ownAspects = ownAspects;
    this.chains = chains;
    this.growth = growth;
  }

  /**
   * Returns this sampler for a wrapper that makes about {@code growth(layer)} edges of each wrapped
   * one. Memory is planned from that.
   */
  public WrappingSampler withGrowth(IntToDoubleFunction growth) {
    return new WrappingSampler(layers, base, ownAspects, chains, growth);
  }

  @Override
  public void sample(int layer, EdgeSink sink) {
    if (!chainedAspects().isEmpty()) {
      throw new IllegalStateException(
          "its WrappingSampler was asked for a layer without those before. Return that sampler"
              + " from prepare()");
    }
    startPart().sample(layer, sink);
  }

  @Override
  public Set<Integer> chainedAspects() {
    Set<Integer> aspects = new TreeSet<>(base.chainedAspects());
    aspects.addAll(ownAspects);
    return aspects;
  }

  @Override
  public EdgeSampler startPart() {
    IntFunction<Chain> own = perChain(ownAspects, chains);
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
  public List<PairDegrees> degrees(int layer) {
    return base.degrees(layer);
  }

  @Override
  public double expectedEdges(int layer) {
    return base.expectedEdges(layer) * growth.applyAsDouble(layer);
  }

  /** The wrapped model's work, its edges, and as many again as state. */
  @Override
  public double workingBytes(int layer, int nodes) {
    double state = ownAspects.isEmpty() ? 0 : 32 * base.expectedEdges(layer);
    return base.workingBytes(layer, nodes) + state;
  }
}
