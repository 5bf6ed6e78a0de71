package org.mesoplex.detection.score;

import java.util.function.IntToLongFunction;
import org.mesoplex.core.detect.Contingency;

/** The entropies of a table's rows, columns and cells, in bits. */
record Entropies(double rows, double columns, double joint) {
  static final double LN_2 = StrictMath.log(2);

  static Entropies of(Contingency table) {
    return new Entropies(
        entropy(table.rows(), table::rowSize, table.total()),
        entropy(table.columns(), table::columnSize, table.total()),
        entropy(table.cells(), table::count, table.total()));
  }

  private static double entropy(int parts, IntToLongFunction size, long total) {
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      double share = (double) size.applyAsLong(part) / total;
      sum -= share * StrictMath.log(share);
    }
    return sum / LN_2;
  }

  double mutualInformation() {
    return Math.max(0, Math.min(rows + columns - joint, Math.min(rows, columns)));
  }
}
