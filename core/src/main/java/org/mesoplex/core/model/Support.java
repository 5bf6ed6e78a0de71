package org.mesoplex.core.model;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.mesoplex.core.InputException;
import org.mesoplex.core.plugin.PluginKind;

/**
 * Says which labels the null distribution of a layer can draw. Immutable: what belongs to one
 * sample lives in the function that it returns.
 */
@PluginKind("support")
@FunctionalInterface
public interface Support {
  /**
   * Returns the labels of each layer, for one sample: at least one, distinct, and none negative.
   * One thread asks for layers 0, 1, 2 and so on, each once, so the function may carry state.
   *
   * @param sets the number of labels that the null distribution was given, if any
   */
  IntFunction<int[]> prepare(NullContext context, OptionalInt sets);

  /** Returns {@code sets}, or throws the error for a support that cannot do without it. */
  static int required(OptionalInt sets) {
    return sets.orElseThrow(
        () -> new InputException("'sets' is missing. Give null-model.sets, the number of labels."));
  }
}
