package org.mesoplex.dependencies;

import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Plugin;

/** P = 0: every label is a null draw. Each layer is a group of its own. Immutable. */
@Plugin(
    name = "independent",
    description = "No layer copies from another. Each layer is a group of its own.")
public record Independent() implements DependencyStructure {
  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    return new DependencyTensor() {
      @Override
      public void row(int layer, Row row) {}

      @Override
      public int group(int layer) {
        return layer;
      }

      @Override
      public int memory() {
        return 0;
      }
    };
  }
}
