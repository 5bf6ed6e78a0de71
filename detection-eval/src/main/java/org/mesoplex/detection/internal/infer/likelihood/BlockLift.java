package org.mesoplex.detection.internal.infer.likelihood;

import java.util.Arrays;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.graph.StateIndex;
import org.mesoplex.detection.internal.infer.Marginals;

/**
 * The lift of free rates between labels. In each layer the rates are scaled, by row and column,
 * until every label gets the degrees that it has (Sinkhorn and Knopp 1967). So a model gains
 * nothing by predicting degrees, and all models are judged on the same question.
 */
final class BlockLift implements Lift {
  private static final int SCALING_STEPS = 12;

  /** Less probable labels are not worth the square of their number. */
  private static final double NEGLIGIBLE = 1e-3;

  private final double[] rates;
  private final Marginals marginals;
  private final StateIndex states;
  private final int count;

  // These go by layer * count + label.
  private final double[] ofSource;
  private final double[] ofTarget;

  BlockLift(double[] rates, Marginals marginals, StateGraph degrees) {
    this.rates = rates;
    this.marginals = marginals;
    states = degrees.states();
    count = marginals.labelCount();
    ofSource = new double[degrees.layerCount() * count];
    ofTarget = new double[ofSource.length];
    Arrays.fill(ofTarget, 1);
    Volumes volumes = new Volumes(marginals, degrees);
    double[] out = new double[count];
    double[] in = new double[count];
    for (int layer = 0; layer < degrees.layerCount(); layer++) {
      for (int label = 0; label < count; label++) {
        out[label] = volumes.out[volumes.cells.find(layer, label)] / degrees.total(layer);
        in[label] = volumes.in[volumes.cells.find(layer, label)] / degrees.total(layer);
      }
      for (int step = 0; step < SCALING_STEPS && degrees.total(layer) > 0; step++) {
        scale(layer * count, ofSource, ofTarget, in, count, 1);
        scale(layer * count, ofTarget, ofSource, out, 1, count);
      }
    }
  }

  private void scale(int at, double[] own, double[] other, double[] shares, int row, int column) {
    for (int r = 0; r < count; r++) {
      double sum = 0;
      for (int s = 0; s < count; s++) {
        sum += rates[r * row + s * column] * other[at + s] * shares[s];
      }
      own[at + r] = 1 / sum;
    }
  }

  @Override
  public double of(int source, int target) {
    int at = states.layer(source) * count;
    double sum = 0;
    for (int slot = 0; slot < marginals.slots(); slot++) {
      double probability = marginals.probability(source, slot);
      int r = marginals.label(source, slot);
      for (int other = 0; probability > NEGLIGIBLE && other < marginals.slots(); other++) {
        int s = marginals.label(target, other);
        sum +=
            probability
                * marginals.probability(target, other)
                * ofSource[at + r]
                * rates[r * count + s]
                * ofTarget[at + s];
      }
    }
    return sum;
  }

  @Override
  public double signal(int layer) {
    return 1;
  }

  @Override
  public double inside(int source, int target) {
    int at = states.layer(source) * count;
    double sum = 0;
    for (int slot = 0; slot < marginals.slots(); slot++) {
      int r = marginals.label(source, slot);
      double both = marginals.probability(source, slot) * marginals.of(target, r);
      sum += both * ofSource[at + r] * rates[r * count + r] * ofTarget[at + r];
    }
    return sum;
  }
}
