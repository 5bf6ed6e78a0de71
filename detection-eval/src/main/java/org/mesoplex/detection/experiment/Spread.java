package org.mesoplex.detection.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * One figure over several runs. Each part is NaN where there are too few runs for it. Immutable.
 *
 * @param deviation the standard deviation of single runs
 * @param low the lowest mean of one partition's runs, which is the band of Bazzi et al.
 * @param high the highest such mean
 */
public record Spread(double mean, double deviation, double low, double high) {
  static Spread of(List<Outcome> cell, int partitions, ToDoubleFunction<Outcome> figure) {
    // A ceiling over some of the networks is none for the mean of them all.
    if (cell.stream().anyMatch(Outcome::isNoCeiling)) {
      return new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    SummaryStatistics all = new SummaryStatistics();
    SummaryStatistics means = new SummaryStatistics();
    int each = cell.size() / partitions;
    for (int first = 0; first < cell.size(); first += each) {
      double[] values =
          cell.subList(first, first + each).stream()
              .filter(Outcome::isOk)
              .mapToDouble(figure)
              .toArray();
      Arrays.stream(values).forEach(all::addValue);
      Arrays.stream(values).average().ifPresent(means::addValue);
    }
    return new Spread(
        all.getMean(),
        all.getN() < 2 ? Double.NaN : all.getStandardDeviation(),
        means.getMin(),
        means.getMax());
  }
}
