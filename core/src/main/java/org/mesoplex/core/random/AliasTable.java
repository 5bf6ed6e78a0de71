package org.mesoplex.core.random;

/**
 * Draws index k with probability proportional to a weight, by the alias method (Vose 1991): O(K)
 * set-up, O(1) a draw. An index of weight 0 is never drawn. Immutable.
 */
public final class AliasTable {
  private static final double ONE = 0x1.0p63;

  private final long[] threshold;
  private final int[] alias;

  /** Takes finite weights that are not negative and not all 0. */
  public AliasTable(double[] weights) {
    int size = weights.length;
    double total = total(weights);
    threshold = new long[size];
    alias = new int[size];
    double[] share = new double[size];
    // Underfull columns stack up from the front, overfull ones from the back.
    int[] stacks = new int[size];
    int under = 0;
    int over = size;
    int heaviest = 0;
    for (int k = 0; k < size; k++) {
      share[k] = weights[k] / total * size;
      stacks[share[k] < 1 ? under++ : --over] = k;
      heaviest = weights[k] > weights[heaviest] ? k : heaviest;
      alias[k] = k;
    }
    while (under > 0) {
      int column = stacks[--under];
      threshold[column] = (long) (share[column] * ONE);
      // Rounding can leave an underfull column without a donor.
      int donor = over < size ? stacks[over] : heaviest;
      alias[column] = donor;
      share[donor] -= 1 - share[column];
      if (over < size && share[donor] < 1) {
        over++;
        stacks[under++] = donor;
      }
    }
  }

  private static double total(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      if (!(weight >= 0)) {
        throw new IllegalArgumentException("A weight must be at least 0, got " + weight);
      }
      total += weight;
    }
    if (!(total > 0 && total < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("Weights need a positive, finite sum, got " + total);
    }
    return total;
  }

  /** Returns the index that 64 uniform bits select. */
  public int pick(long bits) {
    long positive = bits >>> 1;
    long columns = 2L * alias.length;
    int column = (int) Math.multiplyHigh(positive, columns);
    long fraction = (positive * columns) >>> 1;
    // All ones if the column keeps the draw; a branch here would be mispredicted half the time.
    int keep = (int) ((fraction - threshold[column]) >> 63);
    return (column & keep) | (alias[column] & ~keep);
  }
}
