package org.mesoplex.detection.score;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.mesoplex.core.network.Labels;

/** How the communities of one step lie in those of another, over the state nodes of both steps. */
final class Flows {
  /** Fewer members in common say nothing about two communities. */
  private static final int FEWEST_SHARED = 3;

  private final Long2IntOpenHashMap shared = new Long2IntOpenHashMap();
  private final Int2IntOpenHashMap sources = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap targets = new Int2IntOpenHashMap();
  private long stateNodes;

  /** Takes the layers of each step, in the same order. */
  Flows(List<Labels> from, List<Labels> to) {
    for (int layer = 0; layer < from.size(); layer++) {
      Labels before = from.get(layer);
      Labels after = to.get(layer);
      for (int node = before.nextPresent(0); node >= 0; node = before.nextPresent(node + 1)) {
        if (after.isPresent(node)) {
          add(before, after, node);
        }
      }
    }
  }

  private void add(Labels before, Labels after, int node) {
    stateNodes++;
    int count = after.count(node);
    for (int j = 0; j < count; j++) {
      targets.addTo(after.get(node, j), 1);
    }
    for (int k = before.count(node) - 1; k >= 0; k--) {
      int source = before.get(node, k);
      sources.addTo(source, 1);
      for (int j = 0; j < count; j++) {
        shared.addTo((long) source << Integer.SIZE | after.get(node, j), 1);
      }
    }
  }

  /**
   * Two communities of which one has most of its members in the other.
   *
   * @param goesTo whether that holds for the source
   * @param comesFrom whether it holds for the target
   */
  record Link(int source, int target, boolean goesTo, boolean comesFrom) {}

  /** Returns the links, by source and then target. */
  List<Link> links() {
    return shared
        .keySet()
        .longStream()
        .filter(key -> shared.get(key) >= FEWEST_SHARED)
        .sorted()
        .mapToObj(
            key -> {
              int source = (int) (key >>> Integer.SIZE);
              long twice = 2L * shared.get(key);
              return new Link(
                  source, (int) key, twice > sources.get(source), twice > targets.get((int) key));
            })
        .filter(link -> link.goesTo || link.comesFrom)
        .toList();
  }

  long stateNodes() {
    return stateNodes;
  }

  /**
   * Returns the share of members outside their community's best match, averaged over both steps.
   */
  double moved() {
    Int2IntOpenHashMap bestOfSource = new Int2IntOpenHashMap();
    Int2IntOpenHashMap bestOfTarget = new Int2IntOpenHashMap();
    for (Long2IntMap.Entry cell : shared.long2IntEntrySet()) {
      bestOfSource.mergeInt(
          (int) (cell.getLongKey() >>> Integer.SIZE), cell.getIntValue(), Math::max);
      bestOfTarget.mergeInt((int) cell.getLongKey(), cell.getIntValue(), Math::max);
    }
    return stateNodes == 0
        ? 0
        : 1 - (sum(bestOfSource) / sum(sources) + sum(bestOfTarget) / sum(targets)) / 2;
  }

  private static double sum(Int2IntOpenHashMap counts) {
    return (double) counts.values().intStream().asLongStream().sum();
  }
}
