package org.mesoplex.detection.internal.infer;

import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.detect.Likelihood;

/**
 * A likelihood as a user would write it. An edge inside a community gains {@code reward} times its
 * credit, and each pair of state nodes in one community of a layer costs {@code charge}.
 */
public record Potts(double reward, double charge) implements Likelihood {
  @Override
  public Factor factor(LabelledGraph graph) {
    int[][] sizes = new int[graph.layers().count()][graph.labelCount()];
    for (int state = 0; state < graph.size(); state++) {
      sizes[graph.layer(state)][graph.label(state)]++;
    }
    return new Factor() {
      @Override
      public void weigh(int state, int[] labels, int count, double[] scores) {
        for (int i = 0; i < count; i++) {
          for (int entry = graph.start(state); entry < graph.end(state); entry++) {
            scores[i] +=
                graph.label(graph.neighbour(entry)) == labels[i] ? reward * graph.credit(entry) : 0;
          }
          int others =
              sizes[graph.layer(state)][labels[i]] - (graph.label(state) == labels[i] ? 1 : 0);
          scores[i] -= charge * others;
        }
      }

      @Override
      public void move(int state, int label) {
        sizes[graph.layer(state)][graph.label(state)]--;
        sizes[graph.layer(state)][label]++;
      }
    };
  }
}
