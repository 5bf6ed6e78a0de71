package org.mesoplex.detection.internal.infer.search;

import java.util.Arrays;

/**
 * How strongly {@link Propagation} couples each two layers of an unordered aspect. The total stays
 * as given, and goes to the pairs whose own edges say the same of a node, so that blocks can emerge
 * before any one layer is clear. For one thread.
 */
final class PairStrengths {
  static final int MOST_ELEMENTS = 32;

  /** The standard deviations of agreement that every pair is credited with. */
  private static final double CREDIT = 0.5;

  private static final double STRONGEST = 0.9;

  private final double budget;
  private final double[][] strength;
  private final double[][] sums;
  private final double[][] squares;

  PairStrengths(int size, double each) {
    budget = Math.sqrt(size - 1) * each;
    strength = new double[size][size];
    sums = new double[size][size];
    squares = new double[size][size];
    Arrays.stream(strength).forEach(row -> Arrays.fill(row, each));
  }

  /** Lets some copies of a node inform one another's beliefs, given the element of each. */
  void couple(double[] local, double[] belief, int[] copies, int[] elements, int size, int count) {
    for (int i = 0; i < size; i++) {
      int a = elements[i];
      int one = copies[i] * count;
      for (int j = 0; j < i; j++) {
        int b = elements[j];
        int other = copies[j] * count;
        double pull = strength[a][b] * count;
        double rest = 1 - strength[a][b];
        double overlap = 0;
        for (int label = 0; label < count; label++) {
          overlap += local[one + label] * local[other + label];
          belief[one + label] *= rest + pull * local[other + label];
          belief[other + label] *= rest + pull * local[one + label];
        }
        double excess = count * overlap - 1;
        sums[a][b] += excess;
        squares[a][b] += excess * excess;
      }
    }
  }

  /** Moves the strengths halfway to what the last pass suggests. */
  void learn() {
    int size = strength.length;
    double[][] weights = new double[size][size];
    double[] norms = new double[size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        double deviations = squares[a][b] > 0 ? sums[a][b] / Math.sqrt(squares[a][b]) : 0;
        weights[a][b] = Math.max(0, CREDIT + deviations);
        norms[a] += weights[a][b] * weights[a][b];
        norms[b] += weights[a][b] * weights[a][b];
      }
      Arrays.fill(sums[a], 0);
      Arrays.fill(squares[a], 0);
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        double wanted =
            weights[a][b] > 0 ? budget * weights[a][b] / Math.sqrt((norms[a] + norms[b]) / 2) : 0;
        strength[a][b] = (strength[a][b] + Math.min(STRONGEST, wanted)) / 2;
      }
    }
  }
}
