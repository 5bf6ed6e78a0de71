package org.mesoplex.core.model;

import java.util.function.IntFunction;
import org.mesoplex.core.plugin.PluginKind;

/**
 * Gives a state node its label when it does not copy one. Immutable: what belongs to one sample
 * lives in the function that it returns.
 */
@PluginKind("null distribution")
@FunctionalInterface
public interface NullDistribution {
  /**
   * Returns the distribution of each layer, for one sample. One thread asks for layers 0, 1, 2 and
   * so on, each once, so the function may carry state.
   */
  IntFunction<LabelDistribution> prepare(NullContext context);
}
