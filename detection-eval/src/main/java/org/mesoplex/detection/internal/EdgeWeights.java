package org.mesoplex.detection.internal;

import org.mesoplex.core.InputException;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;

/** Checks the weights that modularity and the map equation are defined for. */
public final class EdgeWeights {
  /** Products of two sums of weights must stay finite. */
  private static final double LARGEST = 1e100;

  private EdgeWeights() {}

  /** Throws an {@link InputException} that names the first edge of negative or huge weight. */
  public static void requireUsable(Network network) {
    for (EdgeList edges : network.edgeLists()) {
      for (int edge = 0; edges.isWeighted() && edge < edges.size(); edge++) {
        double weight = edges.weight(edge);
        if (!(weight >= 0 && weight <= LARGEST)) {
          throw new InputException(
              "The edge from '"
                  + network.nodes().get(edges.source(edge))
                  + "' to '"
                  + network.nodes().get(edges.target(edge))
                  + "' in "
                  + network.layers().describe(edges.pair().source())
                  + " weighs "
                  + weight
                  + ", but weights must lie from 0 to 1e100. Change them, or leave them out.");
        }
      }
    }
  }
}
