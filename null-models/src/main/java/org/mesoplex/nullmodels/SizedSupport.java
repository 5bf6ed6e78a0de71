package org.mesoplex.nullmodels;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.GivesWay;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;

/**
 * Each layer has a given number of labels: the first so many, or a uniformly drawn subset of the
 * sets (Floyd's algorithm). O(size) a layer. Immutable.
 */
@GivesWay
@Plugin(name = "sized", description = "Each layer can draw a given number of labels.")
public record SizedSupport(
    @Param(description = "The number of labels in a layer.", min = 1, max = Sets.MAX) PerLayer size,
    @Param(
            description =
                "Whether each layer picks them at random among the sets. Otherwise it has the"
                    + " first.",
            defaultValue = "false")
        boolean random)
    implements Support {
  public SizedSupport {
    if (size.values().stream().anyMatch(value -> value != Math.rint(value))) {
      throw new InputException(
          "size counts labels, so give whole numbers; got " + size.values() + ".");
    }
  }

  @Override
  public IntFunction<int[]> prepare(NullContext context, OptionalInt sets) {
    IntToDoubleFunction sizes = size.over(context.layers(), "size");
    int largest = Collections.max(size.values()).intValue();
    int available = random ? Support.required(sets) : sets.orElse(largest);
    if (largest > available) {
      throw new InputException(
          "a layer cannot have "
              + largest
              + " of "
              + available
              + " sets. Raise 'sets', or lower 'size'.");
    }
    return layer -> {
      int count = (int) sizes.applyAsDouble(layer);
      return random
          ? subset(count, available, context.random(layer))
          : IntStream.range(0, count).toArray();
    };
  }

  private static int[] subset(int count, int available, RandomStream stream) {
    IntOpenHashSet chosen = new IntOpenHashSet();
    for (int top = available - count; top < available; top++) {
      if (!chosen.add(stream.nextInt(top + 1))) {
        chosen.add(top);
      }
    }
    return chosen.intStream().sorted().toArray();
  }
}
