package org.mesoplex.formats.internal.convert;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;

/** Small views of a network that several writers need. */
public final class Networks {
  private Networks() {}

  /** Returns the node attributes that a user would know of. */
  public static Map<String, List<String>> attributes(Network network) {
    Map<String, List<String>> attributes = new LinkedHashMap<>(network.nodeAttributes());
    attributes.remove(NetworkBuilder.FILE_ID);
    return attributes;
  }

  /** Returns the nodes that are in some layer, and reports the others as lost. */
  public static int[] placedNodes(Network network, Consumer<String> losses) {
    StateNodes states = network.stateNodes();
    int[] placed =
        IntStream.range(0, states.nodes().size())
            .filter(
                node ->
                    IntStream.range(0, states.layers().count())
                        .anyMatch(layer -> states.contains(node, layer)))
            .toArray();
    if (placed.length < states.nodes().size()) {
      losses.accept(
          "nodes that are in no layer are left out: "
              + (states.nodes().size() - placed.length)
              + ".");
    }
    return placed;
  }

  /** Returns names for aspects that a file does not name. */
  public static List<String> aspectNames(int count) {
    return count == 1
        ? List.of(Axes.LAYER)
        : IntStream.rangeClosed(1, count).mapToObj(a -> "aspect" + a).toList();
  }
}
