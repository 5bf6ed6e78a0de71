package org.mesoplex.detection.score;

import java.util.Arrays;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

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
   * pair. Takes O(nodes x layers).
   */
  public static double persistence(Partition partition, int aspect) {
    Layers layers = partition.layers();
    boolean ordered = layers.aspect(aspect).ordered();
    int[] copies = new int[layers.aspect(aspect).size()];
    long[] sameAndAll = new long[2];
    for (int first = 0; first < layers.count(); first++) {
      if (layers.coordinate(first, aspect) > 0) {
        continue;
      }
      for (int node = 0; node < partition.nodes().size(); node++) {
        for (int step = 0; step < copies.length; step++) {
          copies[step] = partition.label(node, first + step * layers.stride(aspect));
        }
        if (ordered) {
          countNeighbours(copies, sameAndAll);
        } else {
          countAllPairs(copies, sameAndAll);
        }
      }
    }
    return (double) sameAndAll[0] / sameAndAll[1];
  }

  private static void countNeighbours(int[] copies, long[] sameAndAll) {
    for (int step = 1; step < copies.length; step++) {
      if (copies[step - 1] != Labels.ABSENT && copies[step] != Labels.ABSENT) {
        sameAndAll[0] += copies[step - 1] == copies[step] ? 1 : 0;
        sameAndAll[1]++;
      }
    }
  }

  private static void countAllPairs(int[] copies, long[] sameAndAll) {
    Arrays.sort(copies);
    int earlier = 0;
    int earlierSame = 0;
    for (int i = 0; i < copies.length; i++) {
      if (copies[i] != Labels.ABSENT) {
        earlierSame = i > 0 && copies[i - 1] == copies[i] ? earlierSame + 1 : 0;
        sameAndAll[0] += earlierSame;
        sameAndAll[1] += earlier++;
      }
    }
  }
}
