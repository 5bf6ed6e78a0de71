package org.mesoplex.nullmodels;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Draws each label of a layer's support with the same probability. O(1) a draw. O(K) set-up a
 * layer. Immutable.
 */
@Plugin(name = "uniform", description = "All labels of the support are equally likely.")
public record Uniform(
    @Param(description = Sets.DESCRIPTION, min = 1, max = Sets.MAX) @Nullable Integer sets,
    @Param(description = "Which labels each layer can draw.", defaultValue = "full")
        Support support)
    implements NullDistribution {

  /** Makes the distribution over all labels. */
  public Uniform(int sets) {
    this(sets, new FullSupport());
  }

  @Override
  public IntFunction<LabelDistribution> prepare(NullContext context) {
    IntFunction<int[]> supports = context.prepare(support, Sets.of(sets));
    return layer -> {
      int[] labels = supports.apply(layer);
      double[] weights = new double[labels.length];
      Arrays.fill(weights, 1);
      return LabelDistribution.of(labels, weights);
    };
  }
}
