package org.mesoplex.core.model;

import java.util.Arrays;

/** The expected degrees of one network. Many threads ask for layers, in any order. */
@FunctionalInterface
public interface ExpectedDegrees {
  /** The largest expected degree. */
  double MAX = 1e12;

  /**
   * Returns a new array with a degree from 0 to {@link #MAX} for each node, absent ones included.
   * Each call for a layer gives the same values.
   */
  double[] layer(int layer);

  /** Returns the mean degree, from which memory is planned. Override it if a formula is known. */
  default double mean(int layer) {
    return Arrays.stream(layer(layer)).average().orElse(0);
  }
}
