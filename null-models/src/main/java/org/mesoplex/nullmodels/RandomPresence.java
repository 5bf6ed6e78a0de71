package org.mesoplex.nullmodels;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Each of the {@code sets} labels is in each layer independently with probability q, conditioned on
 * the layer's holding a label. Takes time per label present, however small q is. Immutable.
 */
@Plugin(
    name = "random-presence",
    description = "Each label is in each layer with some probability. No layer is left empty.")
public record RandomPresence(
    @Param(
            description = "The probability that a label is in a layer.",
            positive = true,
            max = 1,
            hint = "With 0, no layer could have a label.")
        PerLayer q)
    implements Support {
  /** Takes one probability for all layers. */
  public RandomPresence(double q) {
    this(PerLayer.of(q));
  }

  @Override
  public IntFunction<int[]> prepare(NullContext context, OptionalInt sets) {
    int count = Support.required(sets);
    IntToDoubleFunction shares = q.over(context.layers(), "q");
    return layer ->
        Subsets.nonEmpty(
            count, -StrictMath.log1p(-shares.applyAsDouble(layer)), context.random(layer));
  }
}
