package org.mesoplex.detection.infer;

import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;

/**
 * How far the labels of two layers are from independent, whatever they are called. Sums of pairs of
 * layers add up.
 *
 * @param statistic the G statistic of their contingency table
 * @param freedom its degrees of freedom, which are its mean under independence
 * @param most the statistic if one labelling decided the other
 * @param pairs the number of pairs of layers in the sum
 */
record Dependence(double statistic, double freedom, double most, int pairs) {
  static final Dependence NONE = new Dependence(0, 0, 0, 0);

  /** Smaller communities would make the statistic stray from its chi-square law. */
  private static final int SMALLEST = 4;

  private static final double SIGNIFICANT_DEVIATIONS = 4;
  private static final double SHORT_DEVIATIONS = 3;

  /** Sums over the pairs of layers that differ only in having these two elements of an aspect. */
  static Dependence along(Labelling labelling, int aspect, int first, int second) {
    Layers layers = labelling.graph().layers();
    int stride = layers.stride(aspect);
    Dependence sum = NONE;
    for (int block = 0; block < layers.count(); block += stride * layers.aspect(aspect).size()) {
      for (int head = block; head < block + stride; head++) {
        sum = sum.plus(between(labelling, head + first * stride, head + second * stride));
      }
    }
    return sum;
  }

  private static Dependence between(Labelling labelling, int first, int second) {
    int count = labelling.count();
    int[] cells = new int[count * count];
    int[] rows = new int[count];
    int[] columns = new int[count];
    int total = 0;
    SimpleLayers graph = labelling.graph();
    for (int node = 0; node < graph.nodes(); node++) {
      int row = labelling.label(graph.state(node, first));
      int column = labelling.label(graph.state(node, second));
      if (row != Labels.ABSENT
          && column != Labels.ABSENT
          && labelling.size(first, row) >= SMALLEST
          && labelling.size(second, column) >= SMALLEST) {
        cells[row * count + column]++;
        rows[row]++;
        columns[column]++;
        total++;
      }
    }
    double ofRows = entropy(rows, total);
    double ofColumns = entropy(columns, total);
    int freedom = Math.max(0, used(rows) - 1) * Math.max(0, used(columns) - 1);
    return freedom == 0
        ? NONE
        : new Dependence(
            2 * (ofRows + ofColumns - entropy(cells, total)),
            freedom,
            2 * Math.min(ofRows, ofColumns),
            1);
  }

  private static int used(int[] counts) {
    int used = 0;
    for (int each : counts) {
      used += each > 0 ? 1 : 0;
    }
    return used;
  }

  /** Returns the entropy of all the items together. */
  private static double entropy(int[] counts, int total) {
    double sum = 0;
    for (int each : counts) {
      sum += each > 0 ? each * Tabulated.log((double) total / each) : 0;
    }
    return sum;
  }

  Dependence plus(Dependence other) {
    return new Dependence(
        statistic + other.statistic,
        freedom + other.freedom,
        most + other.most,
        pairs + other.pairs);
  }

  /** Tells whether both layers had several communities, without which nothing can be said. */
  boolean isKnown() {
    return freedom > 0;
  }

  /** Returns about 0 for independent layers, and 1 where one decides the other. */
  double strength() {
    return most > freedom ? (statistic - freedom) / (most - freedom) : 0;
  }

  boolean isSignificant() {
    return isKnown() && statistic - freedom > SIGNIFICANT_DEVIATIONS * Math.sqrt(2 * freedom);
  }

  /** Tells whether a typical pair here is weaker than one there by more than chance allows. */
  boolean fallsShortOf(Dependence usual) {
    if (!isKnown()) {
      return false;
    }
    double expected = usual.strength() * (most - freedom) / pairs;
    double deviation = Math.sqrt(2 * freedom / pairs + 4 * Math.max(0, expected));
    return expected - (statistic - freedom) / pairs > SHORT_DEVIATIONS * deviation;
  }
}
