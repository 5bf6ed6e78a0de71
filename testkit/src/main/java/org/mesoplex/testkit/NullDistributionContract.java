package org.mesoplex.testkit;

import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Layers;

/** What every {@link NullDistribution} must do. Extend it, and give your distribution. */
public abstract class NullDistributionContract extends ModelContract {
  /** Returns the distribution, with settings that fit these nodes and layers. */
  protected abstract NullDistribution nullDistribution(int nodes, Layers layers);

  @Override
  final Model model(int nodes, Layers layers) {
    return Model.of(nodes, layers.aspects(), CHAIN, nullDistribution(nodes, layers), NO_EDGES);
  }
}
