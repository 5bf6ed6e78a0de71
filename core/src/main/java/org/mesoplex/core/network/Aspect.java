package org.mesoplex.core.network;

import org.mesoplex.core.InputException;
import org.mesoplex.core.plugin.Param;

/**
 * One direction in which layers differ: ordered, like time, or unordered, like kind of tie.
 * Immutable.
 */
public record Aspect(
    @Param(description = "Its name, which heads its column in files.") String name,
    @Param(description = "The number of its elements.", min = 1) int size,
    @Param(description = "Whether its elements follow one another.", defaultValue = "false")
        boolean ordered) {

  public Aspect {
    if (name.isBlank()) {
      throw new InputException("An aspect needs a name, such as 'time' or 'layer'.");
    }
    if (size < 1) {
      throw new InputException(
          "Aspect '" + name + "' needs a size of at least 1, got " + size + ".");
    }
  }

  public static Aspect ordered(String name, int size) {
    return new Aspect(name, size, true);
  }

  public static Aspect unordered(String name, int size) {
    return new Aspect(name, size, false);
  }
}
