package org.mesoplex.core.model;

import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.PluginKind;

/**
 * Says who copies labels from whom. It states probabilities, and leaves sampling to Mesoplex.
 * Immutable; the tensor may be asked for more than once.
 */
@PluginKind("dependency structure")
@FunctionalInterface
public interface DependencyStructure {
  /**
   * Returns the tensor for a network of this size.
   *
   * @throws InputException if the settings do not fit these nodes or layers
   */
  DependencyTensor tensor(int nodes, Layers layers);
}
