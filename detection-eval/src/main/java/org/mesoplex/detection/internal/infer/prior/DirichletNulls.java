package org.mesoplex.detection.internal.infer.prior;

import java.util.Arrays;
import org.mesoplex.detection.internal.infer.Cells;

/**
 * The prior on null distributions: in each group of layers they are Dirichlet around a common mean,
 * with one concentration for all groups. Both are estimated from the null draws. Immutable.
 */
public final class DirichletNulls {
  private static final double LEAST_CONCENTRATION = 1;
  private static final double MOST_CONCENTRATION = 1000;

  /** The draws by which an unseen label stays possible in a group's mean. */
  private static final double UNSEEN = 0.1;

  /** Layers with many more draws than this count alike, since their own variation then rules. */
  private static final double AMPLE_DRAWS = 8;

  private final Cells draws;
  private final int count;
  private final LayerGroups groups;
  private final double[] drawsOfLayer;

  /** By group and label, the damped draws; and their sums by group. */
  private final Cells pooled;

  private final double[] weights;
  private final double[] weightOfGroup;
  private final double concentration;

  /** Takes the draws by layer and label, with labels below {@code count}. */
  public DirichletNulls(Cells draws, int count, LayerGroups groups) {
    this.draws = draws;
    this.count = count;
    this.groups = groups;
    int[] occupied = draws.occupied();
    drawsOfLayer = new double[groups.layers().count()];
    for (int cell : occupied) {
      drawsOfLayer[draws.row(cell)] += draws.count(cell);
    }
    pooled = new Cells(groups.count(), count, occupied.length);
    weights = new double[pooled.capacity()];
    weightOfGroup = new double[groups.count()];
    for (int cell : occupied) {
      int group = groups.ofLayer(draws.row(cell));
      double weight = draws.count(cell) * damping(draws.row(cell));
      weights[pooled.add(group, draws.label(cell))] += weight;
      weightOfGroup[group] += weight;
    }
    concentration = estimateConcentration(occupied);
  }

  private double damping(int layer) {
    return AMPLE_DRAWS / (AMPLE_DRAWS + drawsOfLayer[layer]);
  }

  private double mean(int group, int label) {
    return (weights[pooled.find(group, label)] + UNSEEN / count) / (weightOfGroup[group] + UNSEEN);
  }

  /**
   * Two draws of a layer agree with probability z + (1 - z) / (1 + a), z being that of the mean.
   */
  private double estimateConcentration(int[] occupied) {
    double[] chance = new double[groups.count()];
    for (int cell : pooled.occupied()) {
      double usual = mean(pooled.row(cell), pooled.label(cell));
      chance[pooled.row(cell)] += usual * usual;
    }
    double excess = 0;
    for (int cell : occupied) {
      double damping = damping(draws.row(cell));
      excess += damping * damping * draws.count(cell) * (draws.count(cell) - 1.0);
    }
    double room = 0;
    for (int layer = 0; layer < drawsOfLayer.length; layer++) {
      double pairs =
          damping(layer) * damping(layer) * drawsOfLayer[layer] * (drawsOfLayer[layer] - 1);
      excess -= pairs * chance[groups.ofLayer(layer)];
      room += pairs * (1 - chance[groups.ofLayer(layer)]);
    }
    return excess * MOST_CONCENTRATION <= room
        ? MOST_CONCENTRATION
        : Math.max(LEAST_CONCENTRATION, room / excess - 1);
  }

  /** Returns the Dirichlet parameter of a label in a group. */
  public double theta(int group, int label) {
    return concentration * mean(group, label);
  }

  /** Returns the posterior means, with a share of each spread evenly over the labels. */
  public Nulls expected(double evenShare) {
    double[] unit = new double[drawsOfLayer.length];
    Arrays.setAll(unit, layer -> (1 - evenShare) / (drawsOfLayer[layer] + concentration));
    double even = evenShare / count;
    Nulls nulls =
        (layer, label) ->
            even + unit[layer] * (draws.count(layer, label) + theta(groups.ofLayer(layer), label));
    if ((long) unit.length * count > draws.capacity()) {
      return nulls;
    }
    double[] table = new double[unit.length * count];
    Arrays.setAll(table, cell -> nulls.of(cell / count, cell % count));
    return (layer, label) -> table[layer * count + label];
  }
}
