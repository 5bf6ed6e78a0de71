package org.mesoplex.core.network;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Two kinds of node, such as people and events, with edges only between the kinds. As in NetworkX,
 * the node attribute {@link #ATTRIBUTE} is 0 for one side and 1 for the other.
 */
public final class TwoMode {
  /** The node attribute that holds the sides. */
  public static final String ATTRIBUTE = "bipartite";

  private TwoMode() {}

  /**
   * Returns the nodes of the second side, if a network has two. igraph's attribute {@code type}
   * serves too. Takes O(nodes + edges).
   */
  public static Optional<BitSet> secondSide(Network network) {
    Map<String, List<String>> attributes = network.nodeAttributes();
    List<String> values =
        attributes.getOrDefault(ATTRIBUTE, attributes.getOrDefault("type", List.of()));
    BitSet second = new BitSet();
    for (int node = 0; node < values.size(); node++) {
      switch (values.get(node).toLowerCase(Locale.ROOT)) {
        case "1", "true" -> second.set(node);
        case "0", "false" -> {}
        default -> {
          return Optional.empty();
        }
      }
    }
    boolean both = !second.isEmpty() && second.cardinality() < values.size();
    return Optional.of(second)
        .filter(side -> both && network.edgeLists().stream().allMatch(list -> crosses(list, side)));
  }

  private static boolean crosses(EdgeList list, BitSet side) {
    return list.pair().isInterlayer()
        || IntStream.range(0, list.size())
            .allMatch(e -> side.get(list.source(e)) != side.get(list.target(e)));
  }
}
