package org.mesoplex.examples.plugin;

import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Every layer copies from layer 0. It states probabilities; Mesoplex checks and samples them. */
@Plugin(name = "star", description = "All layers are noisy copies of the first.")
public record Star(@Param(description = "The probability of copying.", min = 0, max = 1) double p)
    implements DependencyStructure {

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    return (layer, row) -> {
      if (layer > 0) {
        row.copy(0, p);
      }
    };
  }
}
