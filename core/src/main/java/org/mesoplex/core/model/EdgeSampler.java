package org.mesoplex.core.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Draws the edges of one network, layer by layer.
 *
 * <p>The work is split into independent <em>parts</em>, which threads or machines run in any order.
 * By default each layer is a part, and {@link #sample} must be safe for many threads. A model with
 * memory names its {@link #chainedAspects()}, and keeps its state in what {@link #startPart()}
 * returns.
 */
@FunctionalInterface
public interface EdgeSampler {
  /** Draws the edges within a layer, and those between it and layers of a lower number. */
  void sample(int layer, EdgeSink sink);

  /** Returns the aspects along which state is carried. Layers that differ only there are a part. */
  default Set<Integer> chainedAspects() {
    return Set.of();
  }

  /**
   * Returns the sampler for one part, a new one if it has state. It gets that part's layers in
   * order, one at a time.
   */
  default EdgeSampler startPart() {
    return this;
  }

  /**
   * Returns a sampler that passes each of this one's layers through a step, and has this one's
   * parts, attributes and estimates. That is how a model without memory of its own wraps another.
   * One with memory returns a {@link WrappingSampler}.
   */
  default EdgeSampler andThen(Step step) {
    return new SteppedSampler(this, step);
  }

  /** Turns a wrapped model's layer into the wrapper's. Many threads call it at once. */
  @FunctionalInterface
  interface Step {
    /**
     * Adds to {@code sink} what the wrapper makes of the edges and the request in {@code drawn}.
     */
    void apply(int layer, EdgeSink drawn, EdgeSink sink);
  }

  /**
   * Returns how many steps back along the first ordered aspect it reads labels. A stream keeps that
   * many at hand, and computes older ones again.
   */
  default int lookback() {
    return 0;
  }

  /** Returns numbers that the model gave each node, such as its position, by name and in order. */
  default Map<String, IntToDoubleFunction> nodeAttributes() {
    return Map.of();
  }

  /** Returns the degrees that {@link #sample} aims at for a layer, or nothing if it has none. */
  default List<PairDegrees> degrees(int layer) {
    return List.of();
  }

  /** Returns about how many edges a layer gets, without sampling. Memory is planned from it. */
  default double expectedEdges(int layer) {
    return 0;
  }

  /**
   * Returns about how many bytes it needs to draw a layer of some nodes, beside the finished edges.
   */
  default double workingBytes(int layer, int nodes) {
    double edges = expectedEdges(layer);
    return edges == 0 ? 0 : 16 * edges + 72.0 * nodes;
  }
}
