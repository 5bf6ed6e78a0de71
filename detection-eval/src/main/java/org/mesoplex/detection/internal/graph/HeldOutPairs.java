package org.mesoplex.detection.internal.graph;

import org.mesoplex.core.network.Network;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.Slices;

/**
 * A random tenth of the node pairs, set aside to judge a partition by edges that it has not seen. A
 * pair is held out in all layers and both directions, since one of its edges would give the others
 * away. Immutable.
 */
public record HeldOutPairs(Seed seed) {
  private static final double SHARE = 0.1;

  public boolean contains(int node, int other) {
    long pair = (long) Math.min(node, other) << Integer.SIZE | Math.max(node, other);
    return node != other && seed.uniform(pair) < SHARE;
  }

  /** Returns a network without the edges that join these pairs within a layer. */
  public Network seen(Network network) {
    return part(network, false);
  }

  /** Returns a network with only the edges that join these pairs within a layer. */
  public Network hidden(Network network) {
    return part(network, true);
  }

  private Network part(Network network, boolean hiding) {
    return Slices.where(
        network,
        (edges, edge) ->
            hiding
                == (!edges.pair().isInterlayer()
                    && contains(edges.source(edge), edges.target(edge))));
  }
}
