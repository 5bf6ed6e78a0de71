package org.mesoplex.nullmodels;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Plugin;

/** Every layer can draw the labels 0 to {@code sets - 1}. O(sets) a layer. Immutable. */
@Plugin(name = "full", description = "Every layer can draw all the labels.")
public record FullSupport() implements Support {
  @Override
  public IntFunction<int[]> prepare(NullContext context, OptionalInt sets) {
    int count = Support.required(sets);
    return layer -> IntStream.range(0, count).toArray();
  }
}
