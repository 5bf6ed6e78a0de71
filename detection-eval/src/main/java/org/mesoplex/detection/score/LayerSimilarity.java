package org.mesoplex.detection.score;

import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.CoupledPairs;

/** How alike the layers of one partition are. Safe for any thread. */
public final class LayerSimilarity {
  private LayerSimilarity() {}

  /**
   * Returns the NMI between every two layers, over the nodes that are in both; NaN where there are
   * none. Takes O(nodes x layers^2).
   */
  public static double[][] nmiMatrix(Partition partition) {
    int layers = partition.layers().count();
    Nmi nmi = new Nmi();
    double[][] matrix = new double[layers][layers];
    for (int a = 0; a < layers; a++) {
      for (int b = 0; b <= a; b++) {
        Contingency table = Contingency.of(partition.layer(a), partition.layer(b));
        matrix[a][b] = table.total() == 0 ? Double.NaN : nmi.of(table);
        matrix[b][a] = matrix[a][b];
      }
    }
    return matrix;
  }

  /**
   * Returns the share of pairs of one node's copies along an aspect that have the same label:
   * neighbouring copies if the aspect is ordered, all pairs if not. It is NaN if there is no such
   * pair. Takes O(state nodes).
   */
  public static double persistence(Partition partition, int aspect) {
    StateNodes stateNodes = partition.stateNodes();
    return (double) CoupledPairs.agreeing(stateNodes, aspect, partition::label)
        / (double) CoupledPairs.count(stateNodes, aspect);
  }
}
