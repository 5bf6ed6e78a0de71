package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.random.RandomStream;

/**
 * The prior on null distributions: in each group of layers they are Dirichlet around a common mean,
 * with one concentration for all groups. Both are estimated from the null draws.
 */
final class Nulls {
  private static final double LEAST_CONCENTRATION = 1;
  private static final double MOST_CONCENTRATION = 1000;
  private static final double LEAST_PROBABILITY = 1e-12;

  /** The draws by which an unseen label stays possible in a group's mean. */
  private static final double UNSEEN = 0.1;

  /** Layers with many more draws than this count alike, since their own variation then rules. */
  private static final double AMPLE_DRAWS = 8;

  private final int[] draws;
  private final int count;
  private final LayerGroups groups;
  private final double[] totals;
  private final double[][] mean;
  private final double concentration;

  /** Takes the draws by layer and label. */
  Nulls(int[] draws, int count, LayerGroups groups) {
    this.draws = draws;
    this.count = count;
    this.groups = groups;
    totals = new double[draws.length / count];
    for (int cell = 0; cell < draws.length; cell++) {
      totals[cell / count] += draws[cell];
    }
    mean = new double[groups.count()][count];
    for (int cell = 0; cell < draws.length; cell++) {
      int layer = cell / count;
      mean[groups.ofLayer(layer)][cell % count] += draws[cell] * damping(layer);
    }
    for (double[] row : mean) {
      double sum = Arrays.stream(row).sum() + UNSEEN;
      Arrays.setAll(row, label -> (row[label] + UNSEEN / count) / sum);
    }
    concentration = estimateConcentration();
  }

  /** Takes every state node for a draw, which serves until the true draws have been traced. */
  static Nulls ofSizes(Labelling labelling, LayerGroups groups) {
    int count = labelling.count();
    int[] sizes = new int[labelling.graph().layerCount() * count];
    Arrays.setAll(sizes, cell -> labelling.size(cell / count, cell % count));
    return new Nulls(sizes, count, groups);
  }

  private double damping(int layer) {
    return AMPLE_DRAWS / (AMPLE_DRAWS + totals[layer]);
  }

  /**
   * Two draws of a layer agree with probability z + (1 - z) / (1 + a), z being that of the mean.
   */
  private double estimateConcentration() {
    double excess = 0;
    double room = 0;
    for (int layer = 0; layer < totals.length; layer++) {
      double agreeing = 0;
      double chance = 0;
      for (int label = 0; label < count; label++) {
        double drawn = draws[layer * count + label];
        double usual = mean[groups.ofLayer(layer)][label];
        agreeing += drawn * (drawn - 1);
        chance += usual * usual;
      }
      double pairs = totals[layer] * (totals[layer] - 1);
      double weight = damping(layer) * damping(layer);
      excess += weight * (agreeing - pairs * chance);
      room += weight * pairs * (1 - chance);
    }
    return excess * MOST_CONCENTRATION <= room
        ? MOST_CONCENTRATION
        : Math.max(LEAST_CONCENTRATION, room / excess - 1);
  }

  /** Returns the Dirichlet parameter of a label in a group. */
  double theta(int group, int label) {
    return concentration * mean[group][label];
  }

  /** Draws every layer's distribution from its posterior, and spreads a share evenly. */
  double[] draw(double evenShare, RandomStream random) {
    double[] nulls = new double[draws.length];
    for (int layer = 0; layer < totals.length; layer++) {
      double[] usual = mean[groups.ofLayer(layer)];
      double sum = 0;
      for (int label = 0; label < count; label++) {
        int cell = layer * count + label;
        nulls[cell] = Tabulated.exp(random.logOfGamma(draws[cell] + concentration * usual[label]));
        sum += nulls[cell];
      }
      for (int cell = layer * count; cell < (layer + 1) * count; cell++) {
        nulls[cell] = (1 - evenShare) * nulls[cell] / sum + evenShare / count + LEAST_PROBABILITY;
      }
    }
    return nulls;
  }
}
