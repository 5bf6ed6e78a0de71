package org.mesoplex.detection.internal.stats;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Student's distribution for a number of observations. It remembers its quantiles. For one thread.
 */
public final class Student {
  private final TDistribution law;
  private final Map<Double, Double> quantiles = new HashMap<>();

  /** Takes at least two observations. */
  public Student(int observations) {
    law = new TDistribution(null, observations - 1.0);
  }

  /** Returns the probability of a value above this. */
  double tail(double t) {
    return law.cumulativeProbability(-t);
  }

  /** Returns the value above which lies this probability. */
  double quantile(double tail) {
    return quantiles.computeIfAbsent(tail, key -> -law.inverseCumulativeProbability(key));
  }
}
