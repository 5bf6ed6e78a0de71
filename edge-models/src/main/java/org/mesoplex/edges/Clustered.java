package org.mesoplex.edges;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.GivesWay;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.model.WrappingSampler;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.edges.internal.rewire.Rewiring;

/**
 * Rewires each layer of its base towards a transitivity, the share of closed triples in the simple
 * undirected graph. Edges trade ends two at a time, which keeps every degree, in and out, and the
 * number of edges in every block. It reports the layers that end over 0.02 from a target. Edges
 * between layers pass unchanged. A layer costs a few times the sum of its squared degrees.
 * Immutable.
 */
@GivesWay
@Plugin(
    name = "clustered",
    description =
        "Wraps a model, and rewires it towards a share of triangles, keeping degrees and blocks.")
public record Clustered(
    @Param(description = "The model that draws the edges. Over persistent, only new edges move.")
        EdgeModel base,
    @Param(
            description = "The share of paths of two edges whose ends are joined too.",
            min = 0,
            max = 1)
        @Nullable PerLayer transitivity,
    @Param(
            description = "For a directed base, the share of edges that have a reverse.",
            min = 0,
            max = 1)
        @Nullable PerLayer reciprocity,
    @Param(
            description =
                "The Jaccard index of a layer's edges with those of the layer before; without an"
                    + " ordered aspect, its mean over all earlier layers.",
            min = 0,
            max = 1)
        @Nullable PerLayer edgeOverlap)
    implements EdgeWrapper {
  public Clustered {
    if (transitivity == null && reciprocity == null && edgeOverlap == null) {
      throw new InputException(
          "'transitivity' is missing. Give it, 'reciprocity' or 'edge-overlap'.");
    }
    if (base.shape().timestamped()) {
      throw new InputException(
          "it rewires edges, not events. Put 'bursty' around 'clustered', not inside it.");
    }
    if (base instanceof Persistent && edgeOverlap != null) {
      throw new InputException(
          "'keep' and 'edge-overlap' both say how edges last. Remove 'edge-overlap', or"
              + " 'persistent'.");
    }
    if (!(base instanceof Persistent) && persists(base)) {
      throw new InputException(
          "it would move the edges that 'persistent' keeps. Put 'clustered' directly around"
              + " 'persistent', and other wrappers around that.");
    }
  }

  /** Takes one transitivity for all layers. */
  public Clustered(EdgeModel base, double transitivity) {
    this(base, PerLayer.of(transitivity), null, null);
  }

  private static boolean persists(EdgeModel model) {
    return model instanceof Persistent
        || (model instanceof EdgeWrapper wrapper && persists(wrapper.base()));
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.empty();
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    Layers layers = context.layers();
    Rewiring.Targets targets =
        new Rewiring.Targets(
            over(layers, transitivity, "transitivity"),
            over(layers, reciprocity, "reciprocity"),
            over(layers, edgeOverlap, "edge-overlap"));
    if (base instanceof Persistent persistent) {
      return persistent.sampler(context, new Rewiring(context, targets));
    }
    return new WrappingSampler(
        layers,
        context.prepare(base),
        edgeOverlap == null ? -1 : Math.max(0, layers.firstOrdered()),
        () -> {
          Rewiring rewiring = new Rewiring(context, targets);
          return (layer, wrapped, sink) -> rewiring.reviseAll(layer, wrapped.apply(layer), sink);
        });
  }

  private static IntToDoubleFunction over(Layers layers, @Nullable PerLayer target, String key) {
    return target == null ? layer -> Double.NaN : target.over(layers, key);
  }
}
