package org.mesoplex.detection.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Mention;
import org.mesoplex.core.Message;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;

/** Checks the weights that the methods are defined for. */
public final class EdgeWeights {
  /** Products of two sums of weights must stay finite. */
  private static final double LARGEST = 1e100;

  private EdgeWeights() {}

  /** Throws an {@link InputException} that names the first edge of huge weight. */
  public static void requireUsable(Network network) {
    first(network, weight -> Math.abs(weight) > LARGEST)
        .ifPresent(
            edge -> {
              throw new InputException(
                  edge
                      + ", but weights must lie from -1e100 to 1e100. Change them, or leave them"
                      + " out.");
            });
  }

  /** Also refuses a negative weight, which something, such as "the map equation", cannot take. */
  public static void requirePositive(Network network, String what) {
    requireUsable(network);
    first(network, weight -> weight < 0)
        .ifPresent(
            edge -> {
              throw new InputException(
                  Message.of(
                      edge
                          + ", and "
                          + what
                          + " takes no negative weights. Modularity and the methods leiden, infer"
                          + " and auto do. To drop those edges, read it with ",
                      Mention.setting("min-weight", "0"),
                      "."));
            });
  }

  public static boolean hasNegative(List<EdgeList> lists) {
    return lists.stream().anyMatch(edges -> indexOf(edges, weight -> weight < 0) >= 0);
  }

  /** Returns a network's edges of positive weight. */
  public static Network positivePart(Network network) {
    return hasNegative(network.edgeLists())
        ? Slices.where(network, (edges, edge) -> edges.weight(edge) > 0)
        : network;
  }

  private static int indexOf(EdgeList edges, DoublePredicate sought) {
    for (int edge = 0; edges.isWeighted() && edge < edges.size(); edge++) {
      if (sought.test(edges.weight(edge))) {
        return edge;
      }
    }
    return -1;
  }

  private static Optional<String> first(Network network, DoublePredicate sought) {
    for (EdgeList edges : network.edgeLists()) {
      int edge = indexOf(edges, sought);
      if (edge >= 0) {
        return Optional.of(
            "The edge from '"
                + network.nodes().get(edges.source(edge))
                + "' to '"
                + network.nodes().get(edges.target(edge))
                + "' in "
                + network.layers().describe(edges.pair().source())
                + " weighs "
                + edges.weight(edge));
      }
    }
    return Optional.empty();
  }
}
