package org.mesoplex.edges;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.model.WrappingSampler;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.edges.internal.wrap.PersistentChain;
import org.mesoplex.edges.internal.wrap.Reviser;

/**
 * A layer is the union of the edges of the layer before, or of a reference layer, each kept with
 * probability {@code keep}, and the wrapped model's edges, each kept with probability 1 - {@code
 * keep}. The first or reference layer is the wrapped model's own. A kept edge keeps its weight, and
 * ends when one of its nodes is absent. Edges between layers pass unchanged. O(edges) a layer.
 * Immutable.
 */
@Plugin(
    name = "persistent",
    description = "Wraps a model, and lets edges last from layer to layer.")
public record Persistent(
    @Param(description = "The model that draws fresh edges.") EdgeModel base,
    @Param(description = "The probability that an edge is kept.", min = 0, max = 1) PerLayer keep,
    @Param(
            description =
                "The element, counted from 0, whose edges all others keep. By default each keeps"
                    + " those of the one before.",
            min = 0)
        @Nullable Integer reference,
    @Param(
            description =
                "The aspect along which edges last. By default the first ordered one, or else the"
                    + " first.")
        @Nullable String aspect)
    implements EdgeWrapper {
  public Persistent {
    if (base.shape().timestamped()) {
      throw new InputException(
          "an event happens once, so it cannot persist. Put 'bursty' around 'persistent', not"
              + " inside it.");
    }
  }

  /** Makes the model in which each layer keeps edges of the one before. */
  public Persistent(EdgeModel base, double keep) {
    this(base, PerLayer.of(keep), null, null);
  }

  // Released here, and the API comparison does not follow a method into a new interface.
  @Override
  public EdgeShape shape() {
    return EdgeWrapper.super.shape();
  }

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
    return sampler(context, null);
  }

  /** Lets a reviser without state change each layer before the next keeps from it. */
  EdgeSampler sampler(EdgeContext context, @Nullable Reviser reviser) {
    Layers layers = context.layers();
    int along = aspect == null ? Math.max(0, layers.firstOrdered()) : layers.aspectNamed(aspect);
    EdgeSampler wrapped = context.prepare(base);
    requireFit(layers.aspect(along), wrapped.chainedAspects().contains(along));
    IntToDoubleFunction keeps = keep.over(layers, "keep");
    return new WrappingSampler(
        layers,
        wrapped,
        along,
        () -> new PersistentChain(context, along, reference, keeps, reviser));
  }

  private void requireFit(Aspect along, boolean baseHasMemory) {
    if (reference == null) {
      if (!along.ordered()) {
        throw new InputException(
            "'"
                + along.name()
                + "' is not ordered, so no layer comes before another. Give a 'reference' layer, or"
                + " mark it 'ordered: true'.");
      }
    } else if (reference >= along.size()) {
      throw new InputException(
          "reference is "
              + reference
              + ", but '"
              + along.name()
              + "' runs from 0 to "
              + (along.size() - 1)
              + ".");
    } else if (reference > 0 && baseHasMemory) {
      throw new InputException(
          "the wrapped model remembers along '"
              + along.name()
              + "' too, so the reference must be 0.");
    }
  }
}
