package org.mesoplex.edges.internal.stubs;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.network.Communities;

/** Scales the rows and columns of an affinity until they sum to the communities' stubs. */
final class BlockTotals {
  private static final int ROUNDS = 200;

  private BlockTotals() {}

  /**
   * Returns the stubs that each community sends to each. Zeros may keep the sums from being met.
   */
  static double[][] of(
      Matrix affinity, Communities communities, IntToDoubleFunction out, IntToDoubleFunction in) {
    int count = communities.count();
    double[][] totals = new double[count][count];
    for (int r = 0; r < count; r++) {
      if (!affinity.hasRow(communities.label(r))) {
        throw new InputException(
            "'affinity' has no row for the label "
                + communities.label(r)
                + ". Give it a row and a column for each label.");
      }
    }
    for (int r = 0; r < count; r++) {
      int label = communities.label(r);
      Arrays.setAll(totals[r], s -> affinity.get(label, communities.label(s)));
    }
    for (int round = 0; round < ROUNDS; round++) {
      rescale(totals, out, in);
    }
    return totals;
  }

  /** Rows and columns go half way at once, which keeps a symmetric matrix symmetric. */
  private static void rescale(double[][] totals, IntToDoubleFunction out, IntToDoubleFunction in) {
    double[] rows = new double[totals.length];
    double[] columns = new double[totals.length];
    for (int r = 0; r < totals.length; r++) {
      for (int s = 0; s < totals.length; s++) {
        rows[r] += totals[r][s];
        columns[s] += totals[r][s];
      }
    }
    Arrays.setAll(
        rows, r -> rows[r] > 0 ? Math.sqrt(out.applyAsDouble(r)) / Math.sqrt(rows[r]) : 0);
    Arrays.setAll(
        columns, s -> columns[s] > 0 ? Math.sqrt(in.applyAsDouble(s)) / Math.sqrt(columns[s]) : 0);
    for (int r = 0; r < totals.length; r++) {
      for (int s = 0; s < totals.length; s++) {
        totals[r][s] = totals[r][s] * rows[r] * columns[s];
      }
    }
  }
}
