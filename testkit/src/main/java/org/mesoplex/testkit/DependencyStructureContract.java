package org.mesoplex.testkit;

import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Layers;

/** What every {@link DependencyStructure} must do. Extend it, and give your structure. */
public abstract class DependencyStructureContract extends ModelContract {
  /** Returns the structure, with settings that fit these nodes and layers. */
  protected abstract DependencyStructure structure(int nodes, Layers layers);

  @Override
  final Model model(int nodes, Layers layers) {
    // Each group has labels of its own, so that groups are tested too.
    NullDistribution byGroup =
        context ->
            layer ->
                LabelDistribution.of(
                    new int[] {2 * context.group(layer), 2 * context.group(layer) + 1},
                    new double[] {1, 1});
    return Model.of(nodes, layers.aspects(), structure(nodes, layers), byGroup, NO_EDGES);
  }
}
