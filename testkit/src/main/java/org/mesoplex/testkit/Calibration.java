package org.mesoplex.testkit;

import java.util.Arrays;

/**
 * Whether scores, times some factor, would predict the true labels better with a larger factor or a
 * smaller one. It sums the slope of their log-probability, whose mean is 0 at the right factor.
 */
final class Calibration {
  private static final double STANDARD_ERRORS = 4;

  private final double factor;
  private double slope;
  private double squares;

  Calibration(double factor) {
    this.factor = factor;
  }

  /** Takes the scores of equally likely labels, and the label that was drawn. */
  void add(double[] scores, int truth) {
    double best = Arrays.stream(scores).max().orElseThrow();
    double total = 0;
    double weighted = 0;
    for (double score : scores) {
      double odds = StrictMath.exp(factor * (score - best));
      total += odds;
      weighted += odds * (score - best);
    }
    double term = scores[truth] - best - weighted / total;
    slope += term;
    squares += term * term;
  }

  boolean wantsSharper() {
    return slope > margin();
  }

  boolean wantsFlatter() {
    return slope < -margin();
  }

  /** The added 1 keeps labels that are all but certain from passing for a trend. */
  private double margin() {
    return STANDARD_ERRORS * Math.sqrt(1 + squares);
  }
}
