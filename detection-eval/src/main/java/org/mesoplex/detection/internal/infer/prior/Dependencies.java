package org.mesoplex.detection.internal.infer.prior;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.infer.Shrinkage;

/**
 * The copying probabilities: one for each step and each lag of an ordered aspect, and one for each
 * ordered pair of elements of an unordered one. Immutable.
 */
public final class Dependencies {
  /** A longer unordered aspect has one probability for each element, not for each pair. */
  public static final int MOST_PAIRED = 64;

  private static final double FIRST_GUESS = 0.8;
  private static final double MOST_COPYING = 1 - 1e-6;

  /** How much the prior expects a layer to copy from one outside its block, against one inside. */
  private static final double OUTSIDE_BLOCK = 0.02;

  /** The prior on how a layer spreads its copying weighs this share of the data, plus some. */
  private static final double PRIOR_SHARE = 0.03;

  private static final double PRIOR_COPIES = 10;

  private final StateNodes present;
  private final Layers layers;

  /** The longest ordered aspect, which alone may reach further back than one step; or -1. */
  private final int time;

  private final int pooledAspect;

  /** By aspect and element, the probability of copying along that aspect. */
  private final double[][] totals;

  /** By aspect, element and source element, its share of the total. Empty if there are no pairs. */
  private final double[][][] shares;

  /** The share of lag 1, lag 2 and so on. */
  private final double[] lags;

  /** By kind of gap, the probability of keeping a label over it. */
  private final double[] bridges;

  private Dependencies(
      StateNodes present, double[][] totals, double[][][] shares, double[] lags, double[] bridges) {
    this.present = present;
    this.totals = totals;
    this.shares = shares;
    this.lags = lags;
    this.bridges = bridges;
    layers = present.layers();
    time = RulesBuilder.longest(layers, true);
    pooledAspect = pooledAspect(layers);
  }

  private static int pooledAspect(Layers layers) {
    int longest = RulesBuilder.longest(layers, false);
    return longest >= 0 && layers.aspect(longest).size() > MOST_PAIRED ? longest : -1;
  }

  /** Returns a first guess, in which all aspects and sources count alike. */
  public static Dependencies even(StateNodes present) {
    return even(present, FIRST_GUESS);
  }

  /** Returns the same, with a given probability of copying, over a step or a gap. */
  static Dependencies even(StateNodes present, double p) {
    Layers layers = present.layers();
    double[][] totals = new double[layers.aspects().size()][];
    double[][][] shares = new double[totals.length][][];
    for (int aspect = 0; aspect < totals.length; aspect++) {
      int size = layers.aspect(aspect).size();
      totals[aspect] = new double[size];
      int paired = layers.aspect(aspect).ordered() || aspect == pooledAspect(layers) ? 0 : size;
      shares[aspect] = new double[paired][paired];
      for (int element = 0; element < paired; element++) {
        Arrays.fill(shares[aspect][element], 1.0 / Math.max(1, size - 1));
        shares[aspect][element][element] = 0;
      }
    }
    double[] bridges = filled(CopyCounts.KINDS_OF_GAP, p);
    return new Dependencies(present, totals, shares, new double[] {1}, bridges).withTotal(p);
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** Returns these with one probability of copying, divided evenly among the aspects. */
  public Dependencies withTotal(double probability) {
    long coupled = Arrays.stream(totals).filter(row -> row.length > 1).count();
    return withTotals(row -> filled(row.length, row.length > 1 ? probability / coupled : 0));
  }

  /** Lowers all probabilities by a factor, to leave the fixed point where copying is certain. */
  public Dependencies loosened(double factor) {
    return withTotals(row -> Arrays.stream(row).map(total -> total * factor).toArray());
  }

  /** Returns these with the given share of each lag. */
  public Dependencies withLags(double[] shareOfLag) {
    return new Dependencies(present, totals, shares, shareOfLag.clone(), bridges);
  }

  private Dependencies withTotals(UnaryOperator<double[]> change) {
    double[][] changed = Arrays.stream(totals).map(change).toArray(double[][]::new);
    return new Dependencies(present, changed, shares, lags, bridges);
  }

  /** Returns the share of each lag along an ordered aspect. */
  public double[] lags(int aspect) {
    return aspect == time ? lags.clone() : new double[] {1};
  }

  /** Returns the longest lag along any aspect. */
  public int memory() {
    return lags.length;
  }

  /** Returns how many elements of an aspect have a probability for each pair: all or none. */
  public int paired(int aspect) {
    return shares[aspect].length;
  }

  /** Returns the mean probability of copying along any aspect. */
  public double total() {
    return IntStream.range(0, totals.length).mapToDouble(this::usual).sum();
  }

  /** Returns the mean probability of copying along an aspect. */
  public double usual(int aspect) {
    return Arrays.stream(totals[aspect]).average().orElseThrow();
  }

  /** Returns the probability that an element of an aspect copies along it. */
  public double total(int aspect, int element) {
    return layers.aspect(aspect).ordered() && element == 0 ? 0 : totals[aspect][element];
  }

  /** Returns the probability that one element of an unordered aspect copies from another. */
  public double pair(int aspect, int element, int source) {
    return totals[aspect][element] * shares[aspect][element][source];
  }

  public UpdateRules rules() {
    // Filtering along a path needs each layer to hear of that path through its last layer alone.
    RulesBuilder builder = new RulesBuilder(layers, lags.length == 1 ? time : -1);
    for (int layer = 0; layer < layers.count(); layer++) {
      double sum = 0;
      for (int aspect = 0; aspect < totals.length; aspect++) {
        sum += total(aspect, layers.coordinate(layer, aspect));
      }
      for (int aspect = 0; aspect < totals.length; aspect++) {
        addSources(builder, layer, aspect, Math.min(1, MOST_COPYING / sum));
      }
    }
    return builder.build(
        (node, earlier, layer) ->
            bridges[CopyCounts.kindOfGap(present, time, node, earlier, layer)],
        node -> 1,
        false);
  }

  private void addSources(RulesBuilder builder, int layer, int aspect, double fit) {
    int element = layers.coordinate(layer, aspect);
    double total = fit * totals[aspect][element];
    if (aspect == pooledAspect) {
      builder.pool(layer, aspect, total);
    } else if (layers.aspect(aspect).ordered()) {
      double[] byLag = lags(aspect);
      for (int lag = 1; lag <= Math.min(element, byLag.length); lag++) {
        builder.copy(layer, layer - lag * layers.stride(aspect), total * byLag[lag - 1]);
      }
    }
    for (int source = 0; source < paired(aspect); source++) {
      if (source != element) {
        builder.copy(
            layer, layers.moved(layer, aspect, source), total * shares[aspect][element][source]);
      }
    }
  }

  /** Takes the maximisation step for what a sweep under {@code rules} saw. */
  Dependencies learned(UpdateRules rules, CopyCounts seen, LayerGroups groups) {
    double[][] newTotals = totals.clone();
    double[][][] newShares = shares.clone();
    double[] byLag = filled(lags.length, 1);
    for (int aspect = 0; aspect < totals.length; aspect++) {
      if (totals[aspect].length > 1) {
        Along along = new Along(aspect, byLag);
        for (int layer = 0; layer < layers.count(); layer++) {
          along.add(layer, rules, seen);
        }
        newTotals[aspect] = Shrinkage.rates(along.copied, along.tries);
        newShares[aspect] = along.shares(groups);
      }
    }
    double lagged = Arrays.stream(byLag).sum();
    double[] newBridges = new double[bridges.length];
    // Gaps that are seldom seen go by the steps.
    Arrays.setAll(
        newBridges,
        kind -> (seen.bridged[kind] + Math.min(FIRST_GUESS, total())) / (seen.gaps[kind] + 1));
    return new Dependencies(
        present,
        newTotals,
        newShares,
        Arrays.stream(byLag).map(n -> n / lagged).toArray(),
        newBridges);
  }

  /** The copies and tries along one aspect, by element. */
  private final class Along {
    private final int aspect;
    private final double[] copied;
    private final double[] tries;
    private final double[][] byPair;
    private final double[] byLag;

    Along(int aspect, double[] byLag) {
      this.aspect = aspect;
      this.byLag = byLag;
      copied = new double[totals[aspect].length];
      tries = new double[copied.length];
      byPair = new double[paired(aspect)][paired(aspect)];
    }

    void add(int layer, UpdateRules rules, CopyCounts seen) {
      UpdateRules.Rule rule = rules.of(layer);
      int element = layers.coordinate(layer, aspect);
      if (layers.aspect(aspect).ordered() && element < lags(aspect).length) {
        return;
      }
      double tried = aspect == rules.pathAspect() ? seen.triesOnPath[layer] : seen.tries[layer];
      tries[element] += tried;
      if (aspect == rules.pathAspect()) {
        copied[element] += seen.fromPrevious[layer] + rule.previous() * tried;
      } else if (aspect == pooledAspect) {
        copied[element] += seen.fromPool[layer] + rule.poolWeight() * (copied.length - 1) * tried;
      }
      for (int i = 0; i < rule.sources().length; i++) {
        int source = layers.coordinate(rule.sources()[i], aspect);
        if (source != element) {
          double copies = Math.max(0, seen.fromSource[layer][i] + rule.weights()[i] * tried);
          copied[element] += copies;
          if (byPair.length > 0) {
            byPair[element][source] += copies;
          } else if (aspect == time) {
            byLag[element - source - 1] += copies;
          }
        }
      }
      copied[element] = Math.max(0, Math.min(tries[element], copied[element]));
    }

    double[][] shares(LayerGroups groups) {
      double[][] spread = new double[byPair.length][];
      Arrays.setAll(spread, element -> shares(element, groups));
      return spread;
    }

    private double[] shares(int element, LayerGroups groups) {
      double[] expected = new double[byPair.length];
      Arrays.setAll(
          expected,
          source -> groups.of(aspect, source) == groups.of(aspect, element) ? 1 : OUTSIDE_BLOCK);
      expected[element] = 0;
      double sum = Arrays.stream(byPair[element]).sum();
      double weight = PRIOR_COPIES + PRIOR_SHARE * sum;
      double unit = weight / Arrays.stream(expected).sum();
      Arrays.setAll(
          expected, source -> (byPair[element][source] + unit * expected[source]) / (sum + weight));
      return expected;
    }
  }
}
