package org.mesoplex.detection.internal.infer.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.detection.internal.infer.prior.LayerGroups;

/**
 * The copying along one aspect. The chain gives the pattern over steps and pairs, and {@link
 * CopyMoments} its level. Immutable.
 */
public final class LearnedCopying {
  private final LayerGroups groups;
  private final int aspect;
  private final double[] byLag;
  private final double[] errorByLag;
  private final double error;
  private final double[] totals;
  private final double[][] pairs;

  /** By element, the part of its total that comes from outside its group. */
  private final double[] outside;

  private final double across;
  private final double level;

  // What turns the chain's probabilities within and across groups into the reported ones.
  private final double withinUnit;
  private final double acrossUnit;

  LearnedCopying(
      LayerGroups groups,
      int aspect,
      double[] byLag,
      double[] errorByLag,
      double error,
      double[] totals,
      double[][] pairs) {
    this.groups = groups;
    this.aspect = aspect;
    this.byLag = byLag;
    this.errorByLag = errorByLag;
    this.error = error;
    this.totals = totals;
    this.pairs = pairs;
    boolean ordered = groups.layers().aspect(aspect).ordered();
    int[][] members = groups.elements(aspect);
    DoubleSummaryStatistics within = new DoubleSummaryStatistics();
    DoubleSummaryStatistics between = new DoubleSummaryStatistics();
    outside = new double[totals.length];
    for (int element = ordered ? 1 : 0; element < totals.length; element++) {
      boolean changes = ordered && !together(element, element - 1);
      outside[element] = changes ? totals[element] : 0;
      for (int source = 0; source < pairs.length; source++) {
        outside[element] += together(element, source) ? 0 : pairs[element][source];
      }
      if (outside[element] > 0) {
        between.accept(outside[element]);
      }
      if (!changes && (ordered || members[groups.of(aspect, element)].length > 1)) {
        within.accept(totals[element] - outside[element]);
      }
    }
    acrossUnit = groups.areIndependent(aspect) ? 0 : 1;
    across = acrossUnit * between.getAverage();
    double p = Arrays.stream(byLag).sum();
    level = Math.min(p, ordered ? 1 : 1 - across);
    withinUnit = within.getAverage() > 0 ? level / within.getAverage() : 0;
  }

  private boolean together(int first, int second) {
    return groups.of(aspect, first) == groups.of(aspect, second);
  }

  /** Returns the probability of copying within a stretch or block. */
  public double p() {
    return level;
  }

  /** Returns the half-width of a 95% interval for {@link #p}. */
  public double error() {
    return error;
  }

  /** Returns the probability of copying at a change point, or from outside the block. */
  public double across() {
    return across;
  }

  /** Returns the longest lag, or 1 on an unordered aspect. */
  public int memory() {
    return byLag.length;
  }

  public double atLag(int lag) {
    return byLag[lag - 1];
  }

  public double errorAtLag(int lag) {
    return errorByLag[lag - 1];
  }

  public List<Integer> groups() {
    return IntStream.range(0, totals.length)
        .mapToObj(element -> groups.of(aspect, element))
        .toList();
  }

  private double total(int element) {
    return (totals[element] - outside[element]) * withinUnit + outside[element] * acrossUnit;
  }

  public List<Double> perElement() {
    return IntStream.range(0, totals.length)
        .mapToObj(element -> Math.min(1, total(element)))
        .toList();
  }

  /** Returns by element the probability of copying from each other, if the chain knows them. */
  public List<List<Double>> pairs() {
    List<List<Double>> rows = new ArrayList<>();
    for (int element = 0; element < pairs.length; element++) {
      List<Double> row = new ArrayList<>();
      for (int source = 0; source < pairs.length; source++) {
        double unit = together(element, source) ? withinUnit : acrossUnit;
        row.add(pairs[element][source] * unit / Math.max(1, total(element)));
      }
      rows.add(row);
    }
    return rows;
  }
}
