package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;

/**
 * The nats that a labelling saves in describing a network, after paying for its own description. A
 * saving shows structure, as held-out edges do, and it serves networks too small to spare any.
 */
final class Compression {
  /** Non-edges take back half of the term for crowding, at second order. */
  private static final double CROWDING = 0.5;

  private Compression() {}

  static double of(Labelling labelling) {
    return savedOnEdges(labelling) - costOfLabels(labelling);
  }

  private static double savedOnEdges(Labelling labelling) {
    SimpleLayers graph = labelling.graph();
    double[] mu = labelling.mu();
    double saved = 0;
    for (int layer = 0; layer < mu.length; layer++) {
      EdgeList edges = graph.edges(layer);
      saved += edges.size() * StrictMath.log(mu[layer]);
      for (int label = 0; label < labelling.count(); label++) {
        saved +=
            (1 - CROWDING) * labelling.plainTerm(layer, label)
                + CROWDING * labelling.term(layer, label);
      }
      // One community has a term for crowding too.
      for (int edge = 0; edge < edges.size(); edge++) {
        double product =
            (double) graph.degree(graph.state(edges.source(edge), layer))
                * graph.degree(graph.state(edges.target(edge), layer));
        saved -= CROWDING * (1 - mu[layer]) * product / (2.0 * edges.size());
      }
    }
    return saved;
  }

  /** Each copy says whether it keeps the label of the node's last one, and if not, which it has. */
  private static double costOfLabels(Labelling labelling) {
    SimpleLayers graph = labelling.graph();
    double[] named = new double[labelling.count()];
    double kept = 0;
    double changed = 0;
    int last = Labels.ABSENT;
    for (int state = 0; state < graph.size(); state++) {
      last = state % graph.layerCount() == 0 ? Labels.ABSENT : last;
      int label = labelling.label(state);
      if (graph.degree(state) > 0) {
        kept += label == last ? 1 : 0;
        changed += label != last && last != Labels.ABSENT ? 1 : 0;
        named[label] += label == last ? 0 : 1;
        last = label;
      }
    }
    double all = Arrays.stream(named).sum();
    double cost = Merges.costOfTelling(kept, changed);
    for (double each : named) {
      cost += each > 0 ? each * StrictMath.log(all / each) + StrictMath.log(each + 1) / 2 : 0;
    }
    return cost;
  }
}
