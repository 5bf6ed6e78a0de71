package org.mesoplex.nullmodels;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Plugin;

/**
 * Group g can draw the {@code sets} labels from {@code g * sets} on. O(sets) a layer. Immutable.
 */
@Plugin(
    name = "disjoint",
    description =
        "Each group of layers, such as a block or a stretch between change points, has labels of"
            + " its own.")
public record DisjointSupport() implements Support {
  @Override
  public IntFunction<int[]> prepare(NullContext context, OptionalInt sets) {
    int count = Support.required(sets);
    return layer -> {
      long first = (long) context.group(layer) * count;
      if (first + count > Integer.MAX_VALUE) {
        throw new InputException(
            "the groups need more than 2^31 - 1 labels. Use fewer sets or groups.");
      }
      return IntStream.range((int) first, (int) first + count).toArray();
    };
  }
}
