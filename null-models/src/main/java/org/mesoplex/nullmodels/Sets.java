package org.mesoplex.nullmodels;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The parameter {@code sets}, which several null distributions share. */
final class Sets {
  static final String DESCRIPTION = "The number of labels. Most supports need it.";
  static final double MAX = 1e7;

  private Sets() {}

  static OptionalInt of(@Nullable Integer sets) {
    return sets == null ? OptionalInt.empty() : OptionalInt.of(sets);
  }
}
