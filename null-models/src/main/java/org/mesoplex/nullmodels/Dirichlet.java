package org.mesoplex.nullmodels;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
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
            description =
                "The concentration; small values give unequal communities. One number, or one per"
                    + " set: label k takes entry k modulo sets.",
            defaultValue = "1",
            min = 1e-100,
            max = 1e100)
        List<Double> theta,
    @Param(description = "Whether a label has one weight in all layers.", defaultValue = "false")
        boolean shared,
    @Param(description = "Which labels each layer can draw.", defaultValue = "full")
        Support support)
    implements NullDistribution {

  public Dirichlet {
    theta = List.copyOf(theta);
    if (theta.isEmpty() || (theta.size() > 1 && sets != null && theta.size() != sets)) {
      throw new InputException(
          "theta has " + theta.size() + " values. Give one, or one for each of the sets.");
    }
  }

  /** Makes the symmetric distribution over all labels, drawn anew for each layer. */
  public Dirichlet(int sets, double theta) {
    this(sets, theta, new FullSupport());
  }

  /** Makes the symmetric distribution over a support, drawn anew for each layer. */
  public Dirichlet(int sets, double theta, Support support) {
    this(sets, List.of(theta), false, support);
  }

  @Override
  public IntFunction<LabelDistribution> prepare(NullContext context) {
    IntFunction<int[]> supports =
        context.prepare(support, theta.size() > 1 ? OptionalInt.of(theta.size()) : Sets.of(sets));
    return layer -> {
      int[] labels = supports.apply(layer);
      Seed seed =
          shared ? context.seed().derive("shared") : context.layers().derive(context.seed(), layer);
      double[] weights = new double[labels.length];
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < labels.length; k++) {
        weights[k] =
            seed.derive(labels[k]).stream().logOfGamma(theta.get(labels[k] % theta.size()));
        largest = Math.max(largest, weights[k]);
      }
      for (int k = 0; k < labels.length; k++) {
        weights[k] = StrictMath.exp(weights[k] - largest);
      }
      return LabelDistribution.of(labels, weights);
    };
  }
}
