package org.mesoplex.edges.internal.rewire;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Labels;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * Says which switches keep the number of edges in each block. At first it allows only those that
 * also keep each node's edges into each community, so that no node drifts out of its own without
 * need. For one thread.
 */
final class Blocks {
  /** A stage has stalled when a sweep leaves this share of the loss. */
  private static final double STALLED = 0.97;

  private static final int STALLS = 3;
  private static final int MOST_SWEEPS = 300;

  /** Equal for nodes that have the same labels. */
  private final int[] groups;

  private boolean strict = true;

  /** Takes the labels, and the node at each place of the graph. */
  Blocks(Labels labels, IntUnaryOperator nodeAt) {
    groups = IntStream.range(0, labels.size()).map(nodeAt).map(labels::get).toArray();
    if (labels.overlaps()) {
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      Arrays.setAll(
          groups,
          node ->
              numbers.computeIfAbsent(
                  IntStream.range(0, labels.count(nodeAt.applyAsInt(node)))
                      .mapToObj(k -> labels.get(nodeAt.applyAsInt(node), k))
                      .sorted()
                      .toList(),
                  own -> numbers.size()));
    }
  }

  long of(int source, int target, boolean directed) {
    int first = groups[source];
    int second = groups[target];
    return directed ? PairList.ordered(first, second) : PairList.unordered(first, second);
  }

  /** Tells whether a may give up b for d, given the right c. */
  boolean mayReplace(int b, int d) {
    return !strict || groups[b] == groups[d];
  }

  /** Tells whether (a, b) and (c, d) may become (a, d) and (c, b). */
  boolean allow(int a, int b, int c, int d) {
    return strict
        ? groups[a] == groups[c] && groups[b] == groups[d]
        : groups[a] == groups[c] || groups[b] == groups[d];
  }

  /** Sweeps until the goals are met or out of reach, strictly and then not. */
  void sweepTowards(List<Goal> goals, Runnable sweep) {
    for (boolean stage : List.of(true, false)) {
      strict = stage;
      int stalls = 0;
      for (int done = 0;
          done < MOST_SWEEPS && stalls < STALLS && !goals.stream().allMatch(Goal::isMet);
          done++) {
        double before = loss(goals);
        sweep.run();
        stalls = loss(goals) > STALLED * before ? stalls + 1 : 0;
      }
    }
  }

  private static double loss(List<Goal> goals) {
    return goals.stream().mapToDouble(goal -> goal.lossAfter(0)).reduce(0, Double::sum);
  }
}
