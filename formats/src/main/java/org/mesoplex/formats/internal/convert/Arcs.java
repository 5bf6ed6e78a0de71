package org.mesoplex.formats.internal.convert;

import java.io.IOException;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Network;

/** Visits a network's edges for formats that list an undirected edge in both directions. */
public final class Arcs {
  private Arcs() {}

  /** Takes one direction of an edge. */
  public interface Visitor {
    void accept(int from, int fromLayer, int to, int toLayer, double weight) throws IOException;
  }

  /** A loop is visited once. */
  public static void visit(List<EdgeList> lists, Visitor visitor) throws IOException {
    for (EdgeList list : lists) {
      LayerPair pair = list.pair();
      for (int e = 0; e < list.size(); e++) {
        visitor.accept(
            list.source(e), pair.source(), list.target(e), pair.target(), list.weight(e));
        if (isMirrored(list, e)) {
          visitor.accept(
              list.target(e), pair.target(), list.source(e), pair.source(), list.weight(e));
        }
      }
    }
  }

  public static long count(List<EdgeList> lists) {
    return lists.stream()
        .mapToLong(
            list ->
                list.size()
                    + IntStream.range(0, list.size()).filter(e -> isMirrored(list, e)).count())
        .sum();
  }

  private static boolean isMirrored(EdgeList list, int edge) {
    return !list.pair().directed()
        && (list.pair().isInterlayer() || list.source(edge) != list.target(edge));
  }

  /** Tells whether any edge has a weight that passes a test. */
  public static boolean anyWeight(Network network, DoublePredicate test) {
    return network.edgeLists().stream()
        .filter(EdgeList::isWeighted)
        .anyMatch(list -> IntStream.range(0, list.size()).mapToDouble(list::weight).anyMatch(test));
  }
}
