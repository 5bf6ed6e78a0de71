package org.mesoplex.examples.plugin;

import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;

/**
 * The log-likelihood of {@link Ring}, against a graph of noise alone. The search numbers labels as
 * it likes, so their numbers cannot say which lie side by side. That is learned from the edges.
 */
final class RingFactor implements Factor {
  private final LabelledGraph graph;

  // What a pair adds if its labels lie side by side, and on top of that if it is linked.
  private final double perPair;
  private final double perEdge;
  private final double perWeight;

  /** The state nodes by layer and label. */
  private final int[][] sizes;

  private final boolean[][] beside;

  RingFactor(LabelledGraph graph, Ring ring) {
    this.graph = graph;
    perPair = StrictMath.log((1 - ring.p()) / (1 - ring.p() * ring.noise()));
    perEdge = -StrictMath.log(ring.noise() * ring.weight()) - perPair;
    perWeight = 1 - 1 / ring.weight();
    sizes = new int[graph.layers().count()][graph.labelCount()];
    beside = new boolean[graph.labelCount()][graph.labelCount()];
    for (int state = 0; state < graph.size(); state++) {
      sizes[graph.layer(state)][graph.label(state)]++;
    }
    learn();
  }

  /** Returns, by label, what a state node's pairs with it add if it lies beside the node's own. */
  private double[] gains(int state) {
    double[] gains = new double[beside.length];
    for (int label = 0; label < gains.length; label++) {
      int others = sizes[graph.layer(state)][label] - (label == graph.label(state) ? 1 : 0);
      gains[label] = perPair * others;
    }
    for (int entry = graph.start(state); entry < graph.end(state); entry++) {
      gains[graph.label(graph.neighbour(entry))] +=
          graph.credit(entry) * (perEdge + perWeight * graph.weight(entry));
    }
    return gains;
  }

  @Override
  public void weigh(int state, int[] labels, int count, double[] scores) {
    double[] gains = gains(state);
    for (int i = 0; i < count; i++) {
      for (int other = 0; other < gains.length; other++) {
        scores[i] += beside[labels[i]][other] ? gains[other] : 0;
      }
    }
  }

  @Override
  public void move(int state, int label) {
    sizes[graph.layer(state)][graph.label(state)]--;
    sizes[graph.layer(state)][label]++;
  }

  /** Puts two labels side by side if that makes the edges likelier. */
  @Override
  public void learn() {
    double[][] totals = new double[beside.length][beside.length];
    for (int state = 0; state < graph.size(); state++) {
      double[] gains = gains(state);
      for (int other = 0; other < gains.length; other++) {
        totals[graph.label(state)][other] += gains[other];
      }
    }
    for (int a = 0; a < beside.length; a++) {
      for (int b = 0; b < beside.length; b++) {
        beside[a][b] = totals[a][b] + totals[b][a] > 0;
      }
    }
  }
}
