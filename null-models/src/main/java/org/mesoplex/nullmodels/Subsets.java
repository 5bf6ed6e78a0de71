package org.mesoplex.nullmodels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.mesoplex.core.random.RandomStream;

/** Draws subsets that hold each index independently. Takes time per index drawn. */
final class Subsets {
  private Subsets() {}

  /**
   * Draws from 0 to {@code size - 1}, conditioned on drawing at least one.
   *
   * @param hazard minus the logarithm of the probability that an index is left out; above 0
   */
  static int[] nonEmpty(int size, double hazard, RandomStream random) {
    IntArrayList drawn = new IntArrayList();
    for (double index =
            Math.min(size - 1, Math.floor(arrivalBefore(size * hazard, random) / hazard));
        index < size;
        index += 1 + Math.floor(random.exponential() / hazard)) {
      drawn.add((int) index);
    }
    return drawn.toIntArray();
  }

  /** Draws an exponential time of mean 1, conditioned on its being less than {@code limit}. */
  static double arrivalBefore(double limit, RandomStream random) {
    return Math.min(limit, -StrictMath.log1p(random.nextDouble() * StrictMath.expm1(-limit)));
  }
}
