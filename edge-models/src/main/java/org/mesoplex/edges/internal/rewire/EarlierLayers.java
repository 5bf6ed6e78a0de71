package org.mesoplex.edges.internal.rewire;

import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * The edges of some earlier layers, and their mean Jaccard index with a layer's. For one thread.
 */
final class EarlierLayers {
  private final List<PairList> layers;
  private final int[] starts;

  /** Each node's earlier neighbours, sorted, each paired with the index of its layer. */
  private final long[] entries;

  /** What one more edge in common with each layer adds to the mean, as of the last measurement. */
  private final double[] slopes;

  /** Takes the undirected edges of each layer. */
  EarlierLayers(int nodes, List<PairList> layers) {
    this.layers = layers;
    slopes = new double[layers.size()];
    starts = new int[nodes + 1];
    layers.forEach(
        edges ->
            edges.forEach(
                edge -> {
                  starts[PairList.first(edge) + 1]++;
                  starts[PairList.second(edge) + 1]++;
                }));
    Arrays.setAll(starts, node -> node == 0 ? 0 : Math.addExact(starts[node - 1], starts[node]));
    entries = new long[starts[nodes]];
    int[] next = starts.clone();
    for (int k = 0; k < layers.size(); k++) {
      int layer = k;
      layers
          .get(k)
          .forEach(
              edge -> {
                entries[next[PairList.first(edge)]++] =
                    PairList.ordered(PairList.second(edge), layer);
                entries[next[PairList.second(edge)]++] =
                    PairList.ordered(PairList.first(edge), layer);
              });
    }
    for (int node = 0; node < nodes; node++) {
      Arrays.sort(entries, starts[node], starts[node + 1]);
    }
  }

  boolean isEmpty() {
    return entries.length == 0;
  }

  /** Returns the mean Jaccard index. */
  double measure(SwitchGraph graph) {
    if (isEmpty()) {
      return 0;
    }
    double[] ends = new double[layers.size()];
    for (int node = 0; node < graph.nodes(); node++) {
      for (int slot = graph.start(node); slot < graph.start(node + 1); slot++) {
        int other = graph.neighbour(slot);
        for (int at = firstEntry(node, other); holds(at, node, other); at++) {
          ends[PairList.second(entries[at])]++;
        }
      }
    }
    double mean = 0;
    for (int k = 0; k < ends.length; k++) {
      double both = layers.get(k).size() + graph.slots() / 2.0;
      double union = Math.max(1, both - ends[k] / 2);
      mean += ends[k] / 2 / union / ends.length;
      slopes[k] = both / union / union / ends.length;
    }
    return mean;
  }

  /** Returns about how much an edge adds to the mean. */
  double worth(int node, int other) {
    double worth = 0;
    for (int at = isEmpty() ? 0 : firstEntry(node, other);
        !isEmpty() && holds(at, node, other);
        at++) {
      worth += slopes[PairList.second(entries[at])];
    }
    return worth;
  }

  /** Returns a random earlier neighbour, or the node itself if it had none. */
  int neighbour(int node, RandomStream random) {
    int count = starts[node + 1] - starts[node];
    return count == 0 ? node : PairList.first(entries[starts[node] + random.nextInt(count)]);
  }

  private int firstEntry(int node, int other) {
    int found =
        Arrays.binarySearch(entries, starts[node], starts[node + 1], PairList.ordered(other, 0));
    return found >= 0 ? found : -found - 1;
  }

  private boolean holds(int at, int node, int other) {
    return at < starts[node + 1] && PairList.first(entries[at]) == other;
  }
}
