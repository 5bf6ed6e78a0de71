package org.mesoplex.edges.internal.block;

import java.util.Arrays;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * The edges inside communities, kept community by community as a run of targets for each member.
 * Going through the nodes in order reads each community's runs in order, so they merge into a
 * sorted list with few cache misses.
 */
final class SourceRuns {
  /**
   * Runs are copied this many targets at a time, past their end, so that few need a second turn.
   */
  private static final int STRIDE = 8;

  private static final int CHUNK = 1024;
  private static final int NODES_AHEAD = 128;

  private final Communities communities;

  /** Where each community's next run starts. A run is its length, and then its targets. */
  private final int[] cursors;

  private int[] runs;
  private int size;
  private int edges;

  SourceRuns(Communities communities, double expectedEdges) {
    this.communities = communities;
    cursors = new int[communities.count()];
    runs = new int[PairList.capacityFor(expectedEdges + communities.start(communities.count()))];
  }

  /** Takes a community's edges, as sorted pairs of positions in {@link Communities}. */
  void add(int community, PairList pairs) {
    int members = communities.size(community);
    long needed = (long) size + members + pairs.size() + STRIDE;
    if (needed > runs.length) {
      runs = Arrays.copyOf(runs, PairList.grownCapacity(needed));
    }
    // Before edge k stand k targets, and the lengths of its own and all earlier members.
    int base = size - communities.start(community);
    int[] lengths = new int[members];
    for (int k = 0; k < pairs.size(); k++) {
      int position = PairList.first(pairs.get(k));
      lengths[position - communities.start(community)]++;
      runs[base + position + 1 + k] = communities.nodeAt(PairList.second(pairs.get(k)));
    }
    cursors[community] = size;
    for (int length : lengths) {
      runs[size] = length;
      size += 1 + length;
    }
    edges += pairs.size();
  }

  /** Merges these edges with other sorted ones, which are spent, into one sorted list. */
  EdgeList mergeToEdges(PairList others, int nodes, LayerPair where) {
    Merge merge = new Merge(others, Math.addExact(edges, others.size()));
    long[] chunk = new long[CHUNK + STRIDE];
    int filled = 0;
    int[] starts = new int[NODES_AHEAD];
    int[] lengths = new int[NODES_AHEAD];
    for (int first = 0; first < nodes; first += NODES_AHEAD) {
      int count = Math.min(NODES_AHEAD, nodes - first);
      findRuns(first, count, starts, lengths);
      for (int k = 0; k < count; k++) {
        int length = lengths[k];
        if (length > CHUNK - filled) {
          merge.take(chunk, filled);
          filled = 0;
          chunk = length + STRIDE > chunk.length ? new long[length + STRIDE] : chunk;
        }
        copyRun((long) (first + k) << 32, starts[k], length, chunk, filled);
        filled += length;
      }
    }
    merge.take(chunk, filled);
    return merge.finish(where);
  }

  /** In a loop of its own, so that the cache misses of many nodes overlap. */
  private void findRuns(int firstNode, int count, int[] starts, int[] lengths) {
    for (int k = 0; k < count; k++) {
      int community = communities.of(firstNode + k);
      lengths[k] = 0;
      if (community >= 0) {
        starts[k] = cursors[community] + 1;
        lengths[k] = runs[cursors[community]];
        cursors[community] = starts[k] + lengths[k];
      }
    }
  }

  private void copyRun(long source, int start, int length, long[] chunk, int at) {
    copyStride(source, start, chunk, at);
    for (int copied = STRIDE; copied < length; copied += STRIDE) {
      copyStride(source, start + copied, chunk, at + copied);
    }
  }

  /** Written out, because the compiler sets up a loop at more cost than these steps take. */
  private void copyStride(long source, int from, long[] chunk, int at) {
    chunk[at] = source + runs[from];
    chunk[at + 1] = source + runs[from + 1];
    chunk[at + 2] = source + runs[from + 2];
    chunk[at + 3] = source + runs[from + 3];
    chunk[at + 4] = source + runs[from + 4];
    chunk[at + 5] = source + runs[from + 5];
    chunk[at + 6] = source + runs[from + 6];
    chunk[at + 7] = source + runs[from + 7];
  }

  private static final class Merge {
    private final PairList others;
    private final int[] sources;
    private final int[] targets;
    private int written;
    private int othersTaken;

    Merge(PairList others, int total) {
      this.others = others;
      others.add(Long.MAX_VALUE);
      sources = new int[total];
      targets = new int[total];
    }

    /** Has no branch on which pair is less, since that cannot be predicted. */
    void take(long[] chunk, int count) {
      int at = written;
      int other = othersTaken;
      for (int mine = 0; mine < count; at++) {
        long theirs = others.get(other);
        long difference = chunk[mine] - theirs;
        long mineIsLess = difference >> 63;
        long pair = theirs + (difference & mineIsLess);
        mine -= (int) mineIsLess;
        other += 1 + (int) mineIsLess;
        sources[at] = PairList.first(pair);
        targets[at] = PairList.second(pair);
      }
      written = at;
      othersTaken = other;
    }

    EdgeList finish(LayerPair where) {
      for (; written < sources.length; written++, othersTaken++) {
        sources[written] = PairList.first(others.get(othersTaken));
        targets[written] = PairList.second(others.get(othersTaken));
      }
      return EdgeList.wrap(where, sources, targets, written);
    }
  }
}
