package org.mesoplex.dependencies;

import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Each of l layers copies from each other one with probability p / (l - 1). A row takes O(l).
 * Immutable.
 */
@Plugin(name = "multiplex", description = "Each layer copies from all the others alike.")
public record Multiplex(
    @Param(description = "The probability of copying from some other layer.", min = 0, max = 1)
        double p)
    implements DependencyStructure {
  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    return (layer, row) -> {
      for (int source = 0; source < layers.count(); source++) {
        if (source != layer) {
          row.copy(source, p / (layers.count() - 1));
        }
      }
    };
  }
}
