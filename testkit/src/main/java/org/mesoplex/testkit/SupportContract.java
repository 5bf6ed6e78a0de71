package org.mesoplex.testkit;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.network.Layers;

/** What every {@link Support} must do. Extend it, and give your support. */
public abstract class SupportContract extends ModelContract {
  /** Returns the support, with settings that fit these nodes and layers. It is given 5 sets. */
  protected abstract Support support(int nodes, Layers layers);

  @Override
  final Model model(int nodes, Layers layers) {
    Support support = support(nodes, layers);
    NullDistribution uniform =
        context -> {
          IntFunction<int[]> supports = context.prepare(support, OptionalInt.of(5));
          return layer -> {
            int[] labels = supports.apply(layer);
            return (node, bits) -> labels[Math.floorMod(bits, labels.length)];
          };
        };
    return Model.of(nodes, layers.aspects(), CHAIN, uniform, NO_EDGES);
  }
}
