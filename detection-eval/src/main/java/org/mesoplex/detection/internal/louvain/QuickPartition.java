package org.mesoplex.detection.internal.louvain;

import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.StateNodes;

/** A fast, rough partition of some layers taken as one, from which another method can start. */
public final class QuickPartition {
  private QuickPartition() {}

  /** Returns a label for each node, from one run of Louvain at resolution 1. Takes O(edges). */
  public static int[] of(List<EdgeList> edges, StateNodes stateNodes, DetectionContext context) {
    double[] gamma = new double[stateNodes.layers().count()];
    Arrays.fill(gamma, 1);
    Graph tied =
        new GraphBuilder(edges, gamma, stateNodes.nodes().size(), (node, layer) -> node)
            .uncoupled();
    return new Multilevel(context.seed().stream(), context).louvain(tied);
  }
}
