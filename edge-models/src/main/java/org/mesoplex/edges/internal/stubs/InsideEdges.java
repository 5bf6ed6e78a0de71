package org.mesoplex.edges.internal.stubs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mesoplex.core.network.Communities;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * Looks up the edges inside communities, which stand community by community at the start of a list.
 * Most communities are asked about only a few times, so an index is built on demand.
 */
final class InsideEdges {
  private static final int SCANS_BEFORE_INDEX = 16;

  private final Communities communities;
  private final PairList edges;
  private final int[] starts;
  private final int[] scans;
  private final Map<Integer, long[]> sorted = new HashMap<>();

  /** The edges of community r lie from {@code starts[r]} up to {@code starts[r + 1]}. */
  InsideEdges(Communities communities, PairList edges, int[] starts) {
    this.communities = communities;
    this.edges = edges;
    this.starts = starts;
    scans = new int[communities.count()];
  }

  boolean contains(long pair) {
    int r = communities.of(PairList.first(pair));
    if (r != communities.of(PairList.second(pair))) {
      return false;
    }
    if (scans[r] < SCANS_BEFORE_INDEX) {
      scans[r]++;
      int at = starts[r];
      while (at < starts[r + 1] && edges.get(at) != pair) {
        at++;
      }
      return at < starts[r + 1];
    }
    return Arrays.binarySearch(
            sorted.computeIfAbsent(r, key -> edgesOf(key).sorted().toArray()), pair)
        >= 0;
  }

  private LongStream edgesOf(int community) {
    return IntStream.range(starts[community], starts[community + 1]).mapToLong(edges::get);
  }
}
