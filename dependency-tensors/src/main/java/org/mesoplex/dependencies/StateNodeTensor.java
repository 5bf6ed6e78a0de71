package org.mesoplex.dependencies;

import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Any tensor between state nodes. Where a node copies another within a class of layers, sampling
 * runs the literal process, whose time grows with the number of updates. It takes memory for each
 * entry. Immutable.
 */
@Plugin(
    name = "tensor",
    description = "Any copying probabilities between state nodes, listed in a file.")
public record StateNodeTensor(
    @Param(
            description =
                "The entries, with the columns source, target, source_<aspect>, target_<aspect> and"
                    + " p. The target copies from the source.")
        Table file)
    implements DependencyStructure {
  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    return ListedTensor.of(file, true, nodes, layers);
  }
}
