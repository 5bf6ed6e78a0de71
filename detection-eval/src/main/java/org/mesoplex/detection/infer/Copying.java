package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.network.Layers;

/**
 * The copying probabilities while they are learned: one for each step of an ordered aspect, and one
 * for each ordered pair of elements of an unordered one. For one thread.
 */
final class Copying {
  /** A longer unordered aspect has one probability for each element, not for each pair. */
  static final int MOST_PAIRED = 64;

  private static final double FIRST_GUESS = 0.8;
  private static final double MOST_COPYING = 1 - 1e-6;

  /** How much the prior expects a layer to copy from one outside its block, against one inside. */
  private static final double OUTSIDE_BLOCK = 0.02;

  /**
   * The prior on how a layer spreads its copying weighs this share of the data, plus some copies.
   */
  private static final double PRIOR_SHARE = 0.03;

  private static final double PRIOR_COPIES = 10;

  private final Layers layers;
  private final int pathAspect;
  private final int pooledAspect;

  /** By aspect and element, the probability of copying along that aspect. */
  private final double[][] total;

  /** By aspect, element and source element, its share of the total. Empty if there are no pairs. */
  private final double[][][] share;

  Copying(Layers layers) {
    this.layers = layers;
    pathAspect = RulesBuilder.longest(layers, true);
    int longest = RulesBuilder.longest(layers, false);
    pooledAspect = longest >= 0 && layers.aspect(longest).size() > MOST_PAIRED ? longest : -1;

    total = new double[layers.aspects().size()][];
    share = new double[total.length][][];
    for (int aspect = 0; aspect < total.length; aspect++) {
      int size = layers.aspect(aspect).size();
      total[aspect] = new double[size];

      int paired = layers.aspect(aspect).ordered() || aspect == pooledAspect ? 0 : size;
      share[aspect] = new double[paired][paired];
      for (int element = 0; element < paired; element++) {
        Arrays.fill(share[aspect][element], 1.0 / Math.max(1, size - 1));
        share[aspect][element][element] = 0;
      }
    }
    setTotals(FIRST_GUESS);
  }

  Copying copy() {
    Copying copy = new Copying(layers);
    for (int aspect = 0; aspect < total.length; aspect++) {
      copy.total[aspect] = total[aspect].clone();
      copy.share[aspect] =
          Arrays.stream(share[aspect]).map(double[]::clone).toArray(double[][]::new);
    }
    return copy;
  }

  /** Returns how many elements of an aspect have a probability for each pair: all or none. */
  int paired(int aspect) {
    return share[aspect].length;
  }

  /** Divides one copying probability evenly among the aspects. */
  void setTotals(double probability) {
    long coupled = Arrays.stream(total).filter(row -> row.length > 1).count();
    for (double[] row : total) {
      Arrays.fill(row, row.length > 1 ? probability / coupled : 0);
    }
  }

  /** Returns the mean probability of copying along an aspect. */
  double usual(int aspect) {
    return Arrays.stream(total[aspect]).average().orElseThrow();
  }

  /** Returns the probability that an element of an aspect copies along it. */
  double total(int aspect, int element) {
    return layers.aspect(aspect).ordered() && element == 0 ? 0 : total[aspect][element];
  }

  /** Returns the probability that one element of an unordered aspect copies from another. */
  double pair(int aspect, int element, int source) {

    return total[aspect][element] * share[aspect][element][source];
  }

  CopyRules rules() {
    RulesBuilder builder = new RulesBuilder(layers, pathAspect);
    for (int layer = 0; layer < layers.count(); layer++) {
      double sum = 0;
      for (int aspect = 0; aspect < total.length; aspect++) {
        sum += total(aspect, layers.coordinate(layer, aspect));
      }
      double fit = Math.min(1, MOST_COPYING / sum);
      for (int aspect = 0; aspect < total.length; aspect++) {
        int element = layers.coordinate(layer, aspect);
        if (aspect == pooledAspect) {
          builder.pool(layer, aspect, fit * total[aspect][element]);
        } else if (layers.aspect(aspect).ordered() && element > 0) {
          builder.copy(layer, layer - layers.stride(aspect), fit * total[aspect][element]);
        }
        for (int source = 0; source < share[aspect].length; source++) {
          if (source != element) {
            builder.copy(
                layer, layers.moved(layer, aspect, source), fit * pair(aspect, element, source));
          }
        }
      }
    }
    return builder.build(node -> 1);
  }

  /** Lowers all probabilities by a factor, to leave the fixed point where copying is certain. */
  void loosen(double factor) {
    for (double[] row : total) {
      Arrays.setAll(row, element -> row[element] * factor);
    }
  }

  /** Takes the maximisation step for what a sweep under {@code rules} saw. */
  void learn(CopyRules rules, Statistics seen, LayerGroups groups) {
    for (int aspect = 0; aspect < total.length; aspect++) {
      int size = total[aspect].length;
      double[] copied = new double[size];
      double[] trials = new double[size];
      double[][] byPair = new double[share[aspect].length][share[aspect].length];
      for (int layer = 0; size > 1 && layer < layers.count(); layer++) {
        int element = layers.coordinate(layer, aspect);
        trials[element] +=
            layers.aspect(aspect).ordered() && element == 0 ? 0 : seen.present[layer];
        copied[element] += aspect == pathAspect ? seen.fromPrevious[layer] : 0;
        copied[element] += aspect == pooledAspect ? seen.fromPool[layer] : 0;
        int[] sources = rules.of(layer).sources();
        for (int i = 0; i < sources.length; i++) {
          int source = layers.coordinate(sources[i], aspect);
          if (source != element) {
            copied[element] += seen.fromSource[layer][i];
            if (byPair.length > 0) {
              byPair[element][source] += seen.fromSource[layer][i];
            }
          }
        }
      }
      if (size > 1) {
        total[aspect] = Shrinkage.rates(copied, trials);
        for (int element = 0; element < byPair.length; element++) {
          spread(aspect, element, byPair[element], copied[element], groups);
        }
      }
    }
  }

  private void spread(int aspect, int element, double[] copies, double sum, LayerGroups groups) {
    double[] expected = new double[copies.length];
    Arrays.setAll(
        expected,
        source -> groups.of(aspect, source) == groups.of(aspect, element) ? 1 : OUTSIDE_BLOCK);
    expected[element] = 0;
    double weight = PRIOR_COPIES + PRIOR_SHARE * sum;
    double unit = weight / Arrays.stream(expected).sum();
    Arrays.setAll(
        share[aspect][element],
        source -> (copies[source] + unit * expected[source]) / (sum + weight));
  }
}
