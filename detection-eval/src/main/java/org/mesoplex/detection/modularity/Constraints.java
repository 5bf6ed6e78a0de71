package org.mesoplex.detection.modularity;

import it.unimi.dsi.fastutil.ints.IntCollection;
import java.util.Arrays;
import org.mesoplex.core.InputException;

/**
 * What a partition must have.
 *
 * @param communities the number of labels in the whole network, or 0 for any
 * @param min the fewest nodes of a community in each layer where it appears
 * @param max the most
 */
record Constraints(int communities, int min, int max) {
  static final Constraints NONE = new Constraints(0, 1, Integer.MAX_VALUE);

  Constraints {
    if (communities < 0 || min < 1 || max < min) {
      throw new InputException("min-size must be from 1 to max-size, and communities at least 1.");
    }
  }

  /** Counts the communities that have at least a tenth of the state nodes of an even share. */
  static long substantial(int[] sizes, int communities) {
    long all = Arrays.stream(sizes).asLongStream().sum();
    return Arrays.stream(sizes).filter(size -> 10.0 * size * communities >= (double) all).count();
  }

  /** Returns the fewest communities that so many nodes need. */
  int fewest(int nodes) {
    return (int) ((nodes + (long) max - 1) / max);
  }

  /**
   * Returns the most communities that a layer can have.
   *
   * @param fixedSizes how many of its nodes each fixed label has
   * @throws InputException if no number will do
   */
  int most(String layer, int nodes, IntCollection fixedSizes) {
    int largest = fixedSizes.intStream().max().orElse(0);
    if (largest > max) {
      throw new InputException(
          "A fixed community has "
              + largest
              + " nodes in "
              + layer
              + ", more than max-size="
              + max
              + ". Raise that, or fix fewer labels.");
    }
    long spare = nodes - fixedSizes.intStream().mapToLong(size -> Math.max(size, min)).sum();
    if (spare < 0) {
      throw new InputException(
          "The fixed communities in "
              + layer
              + " cannot all reach min-size="
              + min
              + ". Lower that, or fix fewer labels.");
    }
    int most =
        (int)
            Math.min(
                communities > 0 ? communities : Integer.MAX_VALUE, fixedSizes.size() + spare / min);
    if (most < fewest(nodes)) {
      throw new InputException(
          "The "
              + nodes
              + " nodes in "
              + layer
              + " cannot be divided into "
              + this
              + (fixedSizes.isEmpty() ? "" : ", beside the fixed labels")
              + ". Loosen one of these.");
    }
    return most;
  }

  InputException outOfReach(String why) {
    return new InputException(
        "There is no partition into " + this + ": " + why + ". Loosen one of these.");
  }

  @Override
  public String toString() {
    return (communities > 0 ? communities + " " : "")
        + "communities"
        + (max < Integer.MAX_VALUE
            ? " of " + min + " to " + max + " nodes"
            : min > 1 ? " of at least " + min + " nodes" : "");
  }
}
