package org.mesoplex.edges;

import org.mesoplex.core.random.RandomStream;

/**
 * Weights laid end to end, so that a uniform point on the line picks an index in proportion to its
 * weight. A guide table (Chen and Asau 1974) finds the index in O(1) expected time. Immutable.
 */
final class WeightLine {
  private final double[] weights;

  /** Where each index starts, then the total, then infinity to stop any search. */
  private final double[] starts;

  private final int[] guide;
  private final double bucketsPerUnit;

  /** Takes over the array. */
  WeightLine(double[] weights) {
    this.weights = weights;
    int size = weights.length;
    starts = new double[size + 2];
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += weights[i];
      starts[i + 1] = total;
    }
    starts[size + 1] = Double.POSITIVE_INFINITY;
    bucketsPerUnit = Double.isFinite(size / total) ? size / total : 0;
    guide = new int[size + 2];
    for (int i = 0; i < size; i++) {
      guide[(int) (starts[i + 1] * bucketsPerUnit) + 1]++;
    }
    for (int bucket = 0; bucket <= size; bucket++) {
      guide[bucket + 1] += guide[bucket];
    }
  }

  double weight(int index) {
    return weights[index];
  }

  double start(int index) {
    return starts[index];
  }

  double total() {
    return starts[weights.length];
  }

  /** Draws from {@code from} to {@code to - 1}, whose weights must not all be 0. */
  int draw(int from, int to, RandomStream random) {
    while (true) {
      double point = starts[from] + random.nextDouble() * (starts[to] - starts[from]);
      if (point < starts[to]) {
        return advance(guide[(int) (point * bucketsPerUnit)], point);
      }
    }
  }

  /**
   * Finds the index at each point. Two passes let the processor wait for many cache misses at once.
   */
  void locate(double[] points, int count, int[] indices) {
    for (int k = 0; k < count; k++) {
      indices[k] = guide[(int) (points[k] * bucketsPerUnit)];
    }
    for (int k = 0; k < count; k++) {
      indices[k] = step(indices[k], points[k]);
    }
    for (int k = 0; k < count; k++) {
      indices[k] = advance(step(indices[k], points[k]), points[k]);
    }
  }

  /** Moves on by one if the point lies past the index, without a branch. */
  private int step(int index, double point) {
    return index + 1 + (int) (Double.doubleToRawLongBits(point - starts[index + 1]) >> 63);
  }

  private int advance(int from, double point) {
    int index = from;
    while (starts[index + 1] <= point) {
      index++;
    }
    return index;
  }
}
