package org.mesoplex.detection.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.SimpleEdges;

/**
 * A truncated power law of expected degrees, fitted by moments. A degree is about Poisson around
 * its expectation, so its factorial moments are the law's plain ones. All layers share the law's
 * shape, and each has its own mean.
 */
final class DegreeFit {
  private static final double STEP = 0.05;
  private static final int STEPS = 80;
  private static final double WIDEST = StrictMath.log(1e4);
  private static final double MOST_WIDENING = 2;
  private static final double MOST_RAISING = 1.5;
  private static final int BISECTIONS = 40;
  private static final double LEAST_DEGREE = 1e-6;
  private static final double LEAST_CORRELATION = 0.1;

  /** Layer means that spread less than this many times what chance gives count as one. */
  private static final double NOTABLE_SPREAD = 1.5;

  private final double[] means;
  private final double mean;
  private final boolean meansDiffer;
  private final double correlation;

  /** The second and third moments of the law, when its mean is 1. */
  private final double second;

  private final double third;

  DegreeFit(Network network) {
    StateNodes present = network.stateNodes();
    means = new double[network.layers().count()];
    int[][] degrees = new int[means.length][];
    double[] observed = new double[4];
    double[] even = new double[4];
    for (int layer = 0; layer < means.length; layer++) {
      EdgeList edges = SimpleEdges.of(network, layer);
      degrees[layer] = SimpleEdges.degrees(edges, network.nodes().size());
      means[layer] = 2.0 * edges.size() / Math.max(1, present.count(layer));
      for (int degree : degrees[layer]) {
        observed[2] += degree * (degree - 1.0);
        observed[3] += degree * (degree - 1.0) * (degree - 2);
      }
      for (int order = 1; order < even.length; order++) {
        even[order] += present.count(layer) * StrictMath.pow(means[layer], order);
      }
    }
    mean = even[1] / Math.max(1, present.count());
    second = even[2] > 0 ? Math.max(1, observed[2] / even[2]) : 1;
    third = even[3] > 0 ? Math.max(1, observed[3] / even[3]) : 1;
    double signal = (second - 1) * mean * mean;
    double spread = even[2] - even[1] * mean;
    meansDiffer =
        spread > NOTABLE_SPREAD * NOTABLE_SPREAD * (signal + 2 * mean) * (means.length - 1);
    // The noise of a degree around its expectation dilutes the correlation.
    correlation =
        signal > 0 ? Math.min(1, rankCorrelation(degrees, present) * (signal + mean) / signal) : 0;
  }

  private DegreeFit(
      DegreeFit base, double factor, double correlation, double second, double third) {
    means = Arrays.stream(base.means).map(each -> factor * each).toArray();
    mean = factor * base.mean;
    meansDiffer = base.meansDiffer;
    this.correlation = correlation;
    this.second = second;
    this.third = third;
  }

  /**
   * Returns this law, widened by as much as the degrees drawn from it fell short. A simple graph
   * has no room for all of a hub's edges, so it comes out more even than its expected degrees.
   */
  DegreeFit corrected(DegreeFit wanted, DegreeFit drawn) {
    return new DegreeFit(
        this,
        1,
        correlation,
        Math.max(1, Math.min(MOST_WIDENING * wanted.second, second * wanted.second / drawn.second)),
        Math.max(1, third * wanted.third / drawn.third));
  }

  /**
   * Returns this law, with the mean and correlation corrected too. A fresh edge may fall on a kept
   * one, and kept edges correlate a node's degrees by themselves.
   */
  DegreeFit correctedForLasting(DegreeFit wanted, DegreeFit drawn) {
    double raised = Math.min(MOST_RAISING * wanted.mean, mean * wanted.mean / drawn.mean);
    return new DegreeFit(
        this,
        raised / mean,
        Math.max(0, Math.min(1, correlation + wanted.correlation - drawn.correlation)),
        second,
        third);
  }

  /** Tells whether the layers differ in mean degree by more than chance. */
  boolean meansDiffer() {
    return meansDiffer;
  }

  /** Returns the mean Spearman correlation of a node's degrees in two layers that have edges. */
  private static double rankCorrelation(int[][] degrees, StateNodes present) {
    double[] sums = new double[present.nodes().size()];
    double[] squares = new double[sums.length];
    double[] counts = new double[sums.length];
    for (int layer = 0; layer < degrees.length; layer++) {
      int in = layer;
      int[] nodes =
          IntStream.range(0, sums.length).filter(node -> present.contains(node, in)).toArray();
      if (nodes.length < 2) {
        continue;
      }
      double[] ranks =
          new NaturalRanking()
              .rank(Arrays.stream(nodes).mapToDouble(node -> degrees[in][node]).toArray());
      double deviation = Math.sqrt(StatUtils.populationVariance(ranks));
      for (int i = 0; deviation > 0 && i < nodes.length; i++) {
        double score = (ranks[i] - (nodes.length + 1) / 2.0) / deviation;
        sums[nodes[i]] += score;
        squares[nodes[i]] += score * score;
        counts[nodes[i]]++;
      }
    }
    double products = StatUtils.sumSq(sums) - StatUtils.sum(squares);
    return products / Math.max(1, StatUtils.sumSq(counts) - StatUtils.sum(counts));
  }

  /** Returns E[x^order] on [1, e^logRange]. */
  private static double moment(int order, double exponent, double logRange) {
    return integral(order + 1 - exponent, logRange) / integral(1 - exponent, logRange);
  }

  private static double integral(double power, double logRange) {
    return Math.abs(power) < 1e-9 ? logRange : StrictMath.expm1(power * logRange) / power;
  }

  private static double relativeMoment(int order, double exponent, double logRange) {
    return moment(order, exponent, logRange) / StrictMath.pow(moment(1, exponent, logRange), order);
  }

  /** Returns the log of max / min that gives the second moment, or comes nearest. */
  private double logRange(double exponent) {
    double low = 0;
    double high = WIDEST;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (relativeMoment(2, exponent, middle) < second) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double misfit(double exponent) {
    double logRange = logRange(exponent);
    // The second moment is known far better than the third.
    return 10 * Math.abs(StrictMath.log(relativeMoment(2, exponent, logRange) / second))
        + Math.abs(StrictMath.log(relativeMoment(3, exponent, logRange) / third));
  }

  /** Returns the key {@code degrees} with its value. */
  String yaml() {
    double exponent =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(step -> step * STEP)
            .min(Comparator.comparingDouble(this::misfit))
            .orElseThrow();
    double logRange = logRange(exponent);
    double least = 1 / moment(1, exponent, logRange);
    String law =
        "type: power-law\nexponent: "
            + Yaml.number(exponent)
            + "\nmin: "
            + scaled(least)
            + "\nmax: "
            + scaled(least * StrictMath.exp(logRange));
    if (correlation >= LEAST_CORRELATION) {
      law =
          "type: correlated\ncorrelation: "
              + Yaml.probability(correlation)
              + "\nbase:\n"
              + law.indent(2);
    }
    return "degrees:\n" + law.indent(2);
  }

  private String scaled(double factor) {
    DoubleFunction<String> bound = each -> Yaml.number(Math.max(LEAST_DEGREE, factor * each));
    return meansDiffer
        ? Yaml.list(Arrays.stream(means).mapToObj(bound).toList())
        : bound.apply(mean);
  }
}
