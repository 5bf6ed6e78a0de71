package org.mesoplex.edges.internal.stubs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.LayerLimit;

/** One kind of stub of a layer's nodes: undirected, outgoing or incoming. For one thread. */
final class Stubs {
  private final Communities communities;
  private final int[] degrees;

  /** How many of each node's stubs are left for the layer. */
  private final int[] forLayer;

  private final double[] wantedBy;
  private final RandomStream random;
  private long overflow;

  Stubs(Communities communities, int nodes, IntToDoubleFunction wanted, RandomStream random) {
    this.communities = communities;
    this.random = random;
    int present = communities.start(communities.count());
    degrees = new int[nodes];
    wantedBy = new double[communities.count()];
    for (int node = 0; node < nodes; node++) {
      if (communities.of(node) >= 0) {
        wantedBy[communities.of(node)] += wanted.applyAsDouble(node);
        degrees[node] = (int) Math.min(present - 1, wanted.applyAsDouble(node));
      }
    }
    forLayer = degrees.clone();
  }

  /** Returns a node's degree, which is at most the number of the others. */
  int degree(int node) {
    return degrees[node];
  }

  /** Returns the sum of the degrees that were asked for in a community. */
  double wanted(int community) {
    return wantedBy[community];
  }

  double wanted() {
    return Arrays.stream(wantedBy).reduce(0, Double::sum);
  }

  /** Returns how many stubs were meant for a community that could not hold them. */
  long overflow() {
    return overflow;
  }

  /** Takes a share of each member's stubs, rounded at random, and returns them shuffled. */
  IntArrayList take(int community, double share) {
    return take(community, share, communities.size(community) - 1);
  }

  /** Takes every stub of a community, and returns them shuffled. */
  IntArrayList takeAll(int community) {
    return take(community, 1, Integer.MAX_VALUE);
  }

  private IntArrayList take(int community, double share, int room) {
    IntArrayList taken =
        new IntArrayList(
            (int)
                Math.min(
                    EdgeList.MAX_SIZE,
                    share
                            * Math.min(
                                wantedBy[community], (double) room * communities.size(community))
                        + communities.size(community)));
    for (int k = 0; k < communities.size(community); k++) {
      int node = communities.member(community, k);
      int wanted = Math.min(degrees[node], (int) (share * degrees[node] + random.nextDouble()));
      int held = Math.min(wanted, room);
      overflow += wanted - held;
      forLayer[node] -= held;
      for (int stub = 0; stub < held; stub++) {
        taken.add(node);
      }
    }
    random.shuffle(taken.elements(), taken.size());
    return taken;
  }

  /** Leaves to the layer the stubs from an index on. */
  void putBack(IntArrayList stubs, int from, boolean overflows) {
    overflow += overflows ? stubs.size() - from : 0;
    while (stubs.size() > from) {
      forLayer[stubs.popInt()]++;
    }
  }

  /** Returns the stubs that are left, shuffled. */
  IntArrayList rest() {
    long count = Arrays.stream(forLayer).asLongStream().sum();
    LayerLimit.require((double) count, "Use fewer nodes or lower degrees.");
    int[] stubs = new int[(int) count];
    int filled = 0;
    for (int node = 0; node < forLayer.length; node++) {
      Arrays.fill(stubs, filled, filled + forLayer[node], node);
      filled += forLayer[node];
    }
    random.shuffle(stubs, stubs.length);
    return IntArrayList.wrap(stubs);
  }
}
