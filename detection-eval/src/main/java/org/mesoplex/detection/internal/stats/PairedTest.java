package org.mesoplex.detection.internal.stats;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Student's paired test of whether one detector's best setting differs from another's.
 *
 * <p>Which setting is best is not known, and to test the one that looks best would reject too
 * often. Choosing it by leave-one-out does not mend that, since a clear winner wins in every fold.
 * So a detector is ahead only if one of its settings beats each of the other's, at the level
 * divided by the number of its own settings. With one setting each this is the usual two-sided
 * test; with more it errs less often than its level. Takes O(settings² x observations). For one
 * thread.
 */
public final class PairedTest {
  private final double[][] means;
  private final double[][] errors;
  private final Student student;

  /** Takes the observations of each setting of the two detectors, and the law for their number. */
  public PairedTest(List<double[]> one, List<double[]> other, Student student) {
    int count = one.get(0).length;
    this.student = student;
    means = new double[one.size()][other.size()];
    errors = new double[one.size()][other.size()];
    double[] differences = new double[count];
    for (int a = 0; a < one.size(); a++) {
      for (int b = 0; b < other.size(); b++) {
        for (int i = 0; i < count; i++) {
          differences[i] = one.get(a)[i] - other.get(b)[i];
          // Equal partitions under other labels give scores that differ by rounding.
          differences[i] = Math.abs(differences[i]) < 1e-12 ? 0 : differences[i];
        }
        means[a][b] = StatUtils.mean(differences);
        errors[a][b] = Math.sqrt(StatUtils.variance(differences) / count);
      }
    }
  }

  /** Returns the two-sided p-value, which is 1 if no observation differs. */
  public double p() {
    DoubleBinaryOperator t = (mean, error) -> mean == 0 ? 0 : mean / error;
    double ahead = ones() * student.tail(ahead(t));
    double behind = others() * student.tail(behind(t));
    return Math.min(1, 2 * Math.min(ahead, behind));
  }

  /** Returns the lower end of the interval that misses the difference with this probability. */
  public double low(double level) {
    double quantile = student.quantile(level / 2 / ones());
    return ahead((mean, error) -> mean - quantile * error);
  }

  /** Returns the upper end of that interval. */
  public double high(double level) {
    double quantile = student.quantile(level / 2 / others());
    return 0 - behind((mean, error) -> mean - quantile * error);
  }

  /** Returns the largest lead that a setting of the first has over all settings of the other. */
  private double ahead(DoubleBinaryOperator lead) {
    return maximin(ones(), others(), (a, b) -> lead.applyAsDouble(means[a][b], errors[a][b]));
  }

  private double behind(DoubleBinaryOperator lead) {
    return maximin(others(), ones(), (b, a) -> lead.applyAsDouble(-means[a][b], errors[a][b]));
  }

  private static double maximin(int rows, int columns, ToDoubleBiFunction<Integer, Integer> cell) {
    return IntStream.range(0, rows)
        .mapToDouble(
            row ->
                IntStream.range(0, columns)
                    .mapToDouble(column -> cell.applyAsDouble(row, column))
                    .min()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  private int ones() {
    return means.length;
  }

  private int others() {
    return means[0].length;
  }
}
