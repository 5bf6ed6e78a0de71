package org.mesoplex.detection.internal.infer.likelihood;

import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.graph.StateIndex;
import org.mesoplex.detection.internal.infer.Cells;
import org.mesoplex.detection.internal.infer.Marginals;

/** The expected degree sums and sizes of the communities of each layer, under some marginals. */
final class Volumes {
  final Cells cells;

  // These go by cell.
  final double[] out;
  final double[] in;

  Volumes(Marginals marginals, StateGraph graph) {
    StateIndex states = graph.states();
    long items = 0;
    for (int state = 0; state < states.size(); state++) {
      for (int slot = 0; slot < marginals.slots(); slot++) {
        items += marginals.probability(state, slot) > 0 ? 1 : 0;
      }
    }
    cells = new Cells(graph.layerCount(), marginals.labelCount(), items);
    out = new double[cells.capacity()];
    in = new double[out.length];
    for (int state = 0; state < states.size(); state++) {
      for (int slot = 0; slot < marginals.slots(); slot++) {
        double probability = marginals.probability(state, slot);
        if (probability > 0) {
          int cell = cells.add(states.layer(state), marginals.label(state, slot));
          out[cell] += probability * graph.outDegree(state);
          in[cell] += probability * graph.inDegree(state);
        }
      }
    }
  }
}
