package org.mesoplex.detection.internal.infer.likelihood;

import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.graph.StateIndex;

/**
 * What each state node adds to the log of the weight of all its edges. This is degree correction
 * for weights: without it, the large traders of a complete layer would pass for a community. The
 * effects are drawn towards 0, as far as their spread in a layer is that of chance. Immutable.
 */
public final class NodeEffects {
  private static final int PASSES = 3;

  private final double[] effects;

  /** Fits them to what is left of each edge's log-weight, which is 0 on average in each layer. */
  public NodeEffects(StateGraph graph, double[] residuals) {
    StateIndex states = graph.states();
    double[] damping = damping(graph, residuals);
    effects = new double[states.size()];
    for (int pass = 0; pass < PASSES; pass++) {
      for (int state = 0; state < effects.length; state++) {
        double edges = damping[states.layer(state)];
        if (Double.isFinite(edges)) {
          double sum = 0;
          for (int entry = graph.start(state); entry < graph.start(state + 1); entry++) {
            sum += residuals[graph.edge(entry)] - effects[graph.neighbour(entry)];
            edges++;
          }
          effects[state] = sum / edges;
        }
      }
    }
  }

  /**
   * Returns by layer the variance of a residual over that of an effect. The latter is the
   * covariance of two edges that share an end.
   */
  private static double[] damping(StateGraph graph, double[] residuals) {
    double[] squares = new double[graph.layerCount()];
    double[] ends = new double[squares.length];
    double[] products = new double[squares.length];
    double[] pairs = new double[squares.length];
    for (int state = 0; state < graph.states().size(); state++) {
      double sum = 0;
      double square = 0;
      for (int entry = graph.start(state); entry < graph.start(state + 1); entry++) {
        double residual = residuals[graph.edge(entry)];
        sum += residual;
        square += residual * residual;
      }
      int layer = graph.states().layer(state);
      double edges = graph.start(state + 1) - graph.start(state);
      squares[layer] += square;
      ends[layer] += edges;
      products[layer] += sum * sum - square;
      pairs[layer] += edges * (edges - 1);
    }
    double[] damping = new double[squares.length];
    for (int layer = 0; layer < damping.length; layer++) {
      damping[layer] =
          products[layer] > 0 && pairs[layer] > 0
              ? squares[layer] / ends[layer] / (products[layer] / pairs[layer])
              : Double.POSITIVE_INFINITY;
    }
    return damping;
  }

  /** Returns the sum of the effects of an edge's ends, in any graph on the same state nodes. */
  public double of(StateGraph graph, int edge) {
    return effects[graph.source(edge)] + effects[graph.target(edge)];
  }
}
