package org.mesoplex.examples.plugin;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Communities turn over at a steady pace: the oldest label leaves as a new one joins. */
@Plugin(
    name = "sliding-window",
    description = "The labels that can be drawn move on by one every few layers.")
public record SlidingWindow(
    @Param(description = "The layers between two moves.", defaultValue = "1", min = 1) int every)
    implements Support {

  @Override
  public IntFunction<int[]> prepare(NullContext context, OptionalInt sets) {
    int width = Support.required(sets);
    return layer -> IntStream.range(layer / every, layer / every + width).toArray();
  }
}
