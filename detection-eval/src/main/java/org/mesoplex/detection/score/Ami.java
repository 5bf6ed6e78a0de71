package org.mesoplex.detection.score;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.plugin.Plugin;

/**
 * Adjusted mutual information (Vinh, Epps and Bailey 2010): 1 for a match, and 0 on average when
 * one labelling is shuffled. The expectation is exact to rounding. It takes one short sum for each
 * pair of distinct community sizes, of which there are at most twice the state nodes. Immutable.
 */
@Plugin(
    name = "ami",
    description =
        "Mutual information adjusted for chance, over the arithmetic mean of the entropies.")
public record Ami() implements Score {
  /** Terms of a hypergeometric law this far below its mode are lost in rounding. */
  private static final double NEGLIGIBLE = 1e-18;

  @Override
  public double of(Contingency table) {
    if (table.isMatch()) {
      return 1;
    }
    // Against one community, or against singletons, every shuffle scores the same.
    if (Math.min(table.rows(), table.columns()) == 1
        || Math.max(table.rows(), table.columns()) == table.total()) {
      return 0;
    }
    Entropies entropy = Entropies.of(table);
    double chance = expectedInformation(table);
    double most = (entropy.rows() + entropy.columns()) / 2;
    return Math.min(1, (entropy.mutualInformation() - chance) / (most - chance));
  }

  private static double expectedInformation(Contingency table) {
    Map<Long, Integer> columns = sizeCounts(table.columns(), table::columnSize);
    double sum = 0;
    for (Map.Entry<Long, Integer> row : sizeCounts(table.rows(), table::rowSize).entrySet()) {
      for (Map.Entry<Long, Integer> column : columns.entrySet()) {
        double cells = (double) row.getValue() * column.getValue();
        sum +=
            cells
                * expectedTerm(
                    row.getKey().doubleValue(),
                    column.getKey().doubleValue(),
                    (double) table.total());
      }
    }
    return sum / table.total() / Entropies.LN_2;
  }

  private static Map<Long, Integer> sizeCounts(int parts, IntToLongFunction size) {
    Map<Long, Integer> counts = new TreeMap<>();
    for (int part = 0; part < parts; part++) {
      counts.merge(size.applyAsLong(part), 1, Integer::sum);
    }
    return counts;
  }

  /**
   * Returns the mean of k ln(k n / (a b)), where k is the overlap of random sets of a and b in n.
   */
  private static double expectedTerm(double a, double b, double n) {
    double mean = a * b / n;
    double mode = Math.floor((a + 1) * (b + 1) / (n + 2));
    double mass = 0;
    double sum = 0;
    double weight = 1;
    for (double k = mode; weight > NEGLIGIBLE; k++) {
      mass += weight;
      sum += weight * term(k, mean);
      weight *= (a - k) * (b - k) / ((k + 1) * (n - a - b + k + 1));
    }
    weight = 1;
    for (double k = mode; weight > NEGLIGIBLE; k--) {
      weight *= k * (n - a - b + k) / ((a - k + 1) * (b - k + 1));
      mass += weight;
      sum += weight * term(k - 1, mean);
    }
    return sum / mass;
  }

  private static double term(double overlap, double mean) {
    return overlap > 0 ? overlap * StrictMath.log(overlap / mean) : 0;
  }
}
