package org.mesoplex.detection.internal.infer.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Cells;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.sampler.Chain;

/**
 * How the degrees spread within and between blocks. Held-out edges are judged given the degrees, so
 * they cannot see a core that shows in the degrees alone. Immutable.
 */
final class DegreeSpread {
  /** Blocks explain the degrees if those vary by at most this many times what chance gives. */
  private static final double MOST_DISPERSION = 1.2;

  /** Three standard deviations of the square root of a Poisson count. */
  private static final double LEAST_GAP = 1.5;

  private static final double STANDARD_ERRORS = 3;
  private static final int STEPS = 5;

  private final Labelling labelling;
  private final StateGraph graph;
  private final Cells cells;

  DegreeSpread(Labelling labelling) {
    this.labelling = labelling;
    graph = labelling.graph();
    cells = labelling.sizes();
  }

  /** Returns the start for a core and its periphery, if the degrees fall in two. */
  static Optional<int[]> core(StateGraph graph) {
    int[] labels = new int[graph.states().size()];
    DegreeSpread spread = new DegreeSpread(new Labelling(graph, labels));
    // These are Lloyd's steps towards two means in each layer.
    for (int step = 0; step < STEPS; step++) {
      Range range = spread.range();
      Arrays.setAll(
          labels,
          state ->
              Math.sqrt(graph.degree(state)) > range.middle(graph.states().layer(state)) ? 0 : 1);
      spread = new DegreeSpread(new Labelling(graph, labels.clone()));
    }
    return spread.hasValley() ? Optional.of(labels) : Optional.empty();
  }

  /** By layer, the lowest and the highest of the blocks' mean roots of degrees. */
  private static final class Range {
    final double[] low;
    final double[] high;

    Range(int layers) {
      low = new double[layers];
      high = new double[layers];
      Arrays.fill(low, Double.POSITIVE_INFINITY);
    }

    double middle(int layer) {
      return (low[layer] + high[layer]) / 2;
    }

    double gap(int layer) {
      return high[layer] - low[layer];
    }
  }

  private Range range() {
    double[] means = means(state -> Math.sqrt(graph.degree(state)));
    Range range = new Range(graph.layerCount());
    for (int cell : cells.occupied()) {
      int layer = cells.row(cell);
      range.low[layer] = Math.min(range.low[layer], means[cell]);
      range.high[layer] = Math.max(range.high[layer], means[cell]);
    }
    return range;
  }

  private int cell(int state) {
    return cells.find(labelling.layer(state), labelling.label(state));
  }

  private double[] means(IntToDoubleFunction value) {
    double[] means = new double[cells.capacity()];
    for (int state = 0; state < labelling.size(); state++) {
      means[cell(state)] += value.applyAsDouble(state) / cells.count(cell(state));
    }
    return means;
  }

  /** Tells whether the blocks have no hubs. */
  boolean isExplained() {
    double[] means = means(graph::degree);
    double squares = 0;
    for (int state = 0; state < labelling.size(); state++) {
      double deviation = graph.degree(state) - means[cell(state)];
      squares += deviation * deviation;
    }
    double byChance =
        IntStream.range(0, graph.edgeCount())
            .mapToDouble(edge -> 2 * graph.credit(edge) * graph.credit(edge))
            .sum();
    return squares < MOST_DISPERSION * byChance;
  }

  /**
   * Tells whether fewer state nodes have a degree halfway between a layer's lowest and highest
   * block than near either. No cut through a distribution with one peak leaves such a valley.
   */
  private boolean hasValley() {
    Range range = range();
    int[] near = new int[3];
    for (int state = 0; state < labelling.size(); state++) {
      int layer = labelling.layer(state);
      double gap = range.gap(layer);
      double place = 2 * (Math.sqrt(graph.degree(state)) - range.low[layer]) / gap;
      int nearest = (int) Math.rint(place);
      if (gap > LEAST_GAP && nearest >= 0 && nearest <= 2 && Math.abs(place - nearest) < 1.0 / 3) {
        near[nearest]++;
      }
    }
    int peak = Math.min(near[0], near[2]);
    return peak - near[1] > STANDARD_ERRORS * Math.sqrt(peak + near[1]);
  }

  /** Tells whether a chain holds a core and its periphery. */
  static boolean showsCore(Chain chain) {
    if (chain.law().degreeCorrected()) {
      return false;
    }
    DegreeSpread spread = new DegreeSpread(chain.labelling());
    return spread.hasValley() && spread.isExplained();
  }
}
