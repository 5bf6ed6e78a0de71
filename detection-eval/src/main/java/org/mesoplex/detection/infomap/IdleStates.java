package org.mesoplex.detection.infomap;

import java.util.Arrays;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.StateIndex;

/** Labels the state nodes that no flow touches, about which the map equation says nothing. */
final class IdleStates {
  private IdleStates() {}

  /**
   * Gives each the label of another copy of its node: the nearest in time, and among those the most
   * visited. The copies of a node that no flow touches at all form a community of their own.
   */
  static void label(StateIndex states, FlowGraph graph, int[] labels) {
    int classSize = states.layers().classSize();
    int classes = states.layers().count() / classSize;
    int fresh = Numbering.bound(labels);
    int[] busiest = new int[classes];
    int[] distance = new int[classes];
    for (int node = 0; node < states.nodes(); node++) {
      Arrays.fill(busiest, -1);
      for (int layer = 0; layer < states.layers().count(); layer++) {
        int state = states.of(node, layer);
        int rival = busiest[layer / classSize];
        if (state >= 0
            && !graph.isIdle(state)
            && (rival < 0 || graph.visits(state) > graph.visits(rival))) {
          busiest[layer / classSize] = state;
        }
      }
      fillFromNearest(busiest, distance);
      for (int layer = 0; layer < states.layers().count(); layer++) {
        int state = states.of(node, layer);
        if (state >= 0 && graph.isIdle(state)) {
          int model = busiest[layer / classSize];
          labels[state] = model >= 0 ? labels[model] : fresh + node;
        }
      }
    }
  }

  private static void fillFromNearest(int[] values, int[] distance) {
    Arrays.setAll(distance, i -> values[i] >= 0 ? 0 : values.length);
    for (int i = 1; i < values.length; i++) {
      takeIfNearer(values, distance, i, i - 1);
    }
    for (int i = values.length - 2; i >= 0; i--) {
      takeIfNearer(values, distance, i, i + 1);
    }
  }

  private static void takeIfNearer(int[] values, int[] distance, int to, int from) {
    if (distance[from] + 1 < distance[to]) {
      distance[to] = distance[from] + 1;
      values[to] = values[from];
    }
  }
}
