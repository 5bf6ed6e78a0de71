package org.mesoplex.edges;

import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.edges.internal.spatial.Decay;

/** How the chance of an edge falls with the distance d between its ends. */
public enum Kernel {
  /** As exp(-d / range). */
  EXPONENTIAL,
  /** As (1 + d / range)^(-exponent). */
  GRAVITY;

  static final String DESCRIPTION =
      "How edges thin out with distance d: exp(-d / range), or for gravity (1 + d /"
          + " range)^(-exponent).";
  static final String EXPONENT = "The exponent of the gravity kernel, by default 2.";
  static final String MU = "The probability that the second end is drawn from the whole layer.";
  static final String RANGE = "The distance over which edges thin out.";

  Decay decay(double range, @Nullable Double exponent) {
    return this == GRAVITY
        ? Decay.gravity(range, exponent == null ? 2 : exponent)
        : Decay.exponential(range);
  }

  void requireFit(@Nullable Double exponent) {
    if (exponent != null && this != GRAVITY) {
      throw new InputException("'exponent' needs 'kernel: gravity'. Add that, or remove it.");
    }
  }
}
