package org.mesoplex.detection.infer;

import org.mesoplex.core.detect.Detection;
import org.mesoplex.detection.internal.StateIndex;

/** The posterior probability of each label at each state node, averaged over sweeps. */
final class Marginals {
  /** The most state nodes times labels, which take 4 bytes each. */
  static final long MOST_CELLS = 1L << 29;

  private final int count;
  private final float[] sums;
  private int sweeps;

  Marginals(SimpleLayers graph, int count) {
    this.count = count;
    sums = new float[Math.multiplyExact(graph.size(), count)];
  }

  Marginals(Labelling labelling) {
    this(labelling.graph(), labelling.count());
  }

  int count() {
    return count;
  }

  /** Takes the distributions of a node's copies. What it is given for absent ones means nothing. */
  void add(int node, double[] beliefs) {
    sweeps += node == 0 ? 1 : 0;
    int first = node * beliefs.length;
    for (int cell = 0; cell < beliefs.length; cell++) {
      sums[first + cell] += (float) beliefs[cell];
    }
  }

  double of(int state, int label) {
    return sums[state * count + label] / (double) sweeps;
  }

  int likeliest(int state) {
    int best = 0;
    for (int label = 1; label < count; label++) {
      best = sums[state * count + label] > sums[state * count + best] ? label : best;
    }
    return best;
  }

  /** Gives each state node its likeliest label. Each group of layers gets labels of its own. */
  Detection decide(SimpleLayers graph, LayerGroups groups) {
    StateIndex states = new StateIndex(graph.stateNodes());
    int[] labels = new int[states.size()];
    float[] confidence = new float[states.size()];
    states.forEach(
        (index, node, layer) -> {
          int state = graph.state(node, layer);
          int label = likeliest(state);
          labels[index] = groups.ofLayer(layer) * count + label;
          confidence[index] = (float) Math.min(1, of(state, label));
        });
    return Detection.of(states.partitionOf(labels))
        .withConfidence(
            (node, layer) -> states.of(node, layer) < 0 ? 0 : confidence[states.of(node, layer)]);
  }
}
