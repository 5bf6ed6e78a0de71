package org.mesoplex.nullmodels;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.Seed;

/**
 * Draws label k with probability w[k], where w ~ Dirichlet(theta) over the layer's support, anew
 * for each sample. The weights are normalised Gamma variables, drawn in log space so that a tiny
 * theta gives no NaN. O(K) set-up a layer, O(1) a draw. Immutable.
 */
@Plugin(
    name = "dirichlet",
    description =
        "Each layer draws its label probabilities from a Dirichlet distribution over its support.")
public record Dirichlet(
    @Param(description = Sets.DESCRIPTION, min = 1, max = Sets.MAX) @Nullable Integer sets,
    @Param(
            key = "theta",
            description =
                "The concentration; small values give unequal communities. One number; one per set,"
                    + " where label k takes entry k modulo sets; or one per layer, like {time: [1,"
                    + " 0.1]}.",
            defaultValue = "1",
            min = 1e-100,
            max = 1e100)
        Concentration concentration,
    @Param(description = "Whether a label has one weight in all layers.", defaultValue = "false")
        boolean shared,
    @Param(description = "Which labels each layer can draw.", defaultValue = "full")
        Support support)
    implements NullDistribution {

  public Dirichlet {
    if (concentration.sets() > 1 && sets != null && concentration.sets() != sets) {
      throw new InputException(
          "theta has "
              + concentration.sets()
              + " values. Give one, or one for each of the sets. For one per layer, write {layers:"
              + " [...]}.");
    }
    if (shared && concentration.isByLayer()) {
      throw new InputException(
          "with 'shared', all layers have the same weights, so theta cannot differ by layer. Remove"
              + " one of the two.");
    }
  }

  /** Makes the distribution with one θ, or one for each set. */
  public Dirichlet(@Nullable Integer sets, List<Double> theta, boolean shared, Support support) {
    this(sets, Concentration.perSet(theta), shared, support);
  }

  /** Makes the symmetric distribution over all labels, drawn anew for each layer. */
  public Dirichlet(int sets, double theta) {
    this(sets, theta, new FullSupport());
  }

  /** Makes the symmetric distribution over a support, drawn anew for each layer. */
  public Dirichlet(int sets, double theta, Support support) {
    this(sets, List.of(theta), false, support);
  }

  /** Returns the values of θ, as {@link #concentration()} has them. */
  public List<Double> theta() {
    return concentration.values().values();
  }

  @Override
  public IntFunction<LabelDistribution> prepare(NullContext context) {
    IntFunction<int[]> supports =
        context.prepare(
            support,
            concentration.sets() > 1 ? OptionalInt.of(concentration.sets()) : Sets.of(sets));
    IntFunction<IntToDoubleFunction> thetas = concentration.over(context.layers());
    return layer -> {
      int[] labels = supports.apply(layer);
      Seed seed =
          shared ? context.seed().derive("shared") : context.layers().derive(context.seed(), layer);
      double[] weights = new double[labels.length];
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < labels.length; k++) {
        weights[k] =
            seed.derive(labels[k]).stream()
                .logOfGamma(thetas.apply(layer).applyAsDouble(labels[k]));
        largest = Math.max(largest, weights[k]);
      }
      for (int k = 0; k < labels.length; k++) {
        weights[k] = StrictMath.exp(weights[k] - largest);
      }
      return LabelDistribution.of(labels, weights);
    };
  }
}
