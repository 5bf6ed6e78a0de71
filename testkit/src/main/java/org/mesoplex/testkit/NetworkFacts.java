package org.mesoplex.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;

/**
 * What a network says, as sorted lines that do not depend on the order of nodes, layers or edges.
 * It takes a string for each edge and state node, so it suits small networks.
 */
public final class NetworkFacts {
  private NetworkFacts() {}

  /** Returns its edges, and a line for each fact of the given features. */
  public static List<String> of(Network network, Set<Feature> features) {
    List<String> facts = new ArrayList<>();
    network.edgeLists().forEach(list -> addEdges(network, list, facts));
    Layers layers = network.layers();
    for (int a = 0; a < layers.aspects().size(); a++) {
      if (features.contains(Feature.ASPECT_NAMES)) {
        facts.add("aspect " + a + " " + layers.aspect(a).name() + " " + layers.aspect(a).ordered());
      }
      for (int i = 0; i < layers.aspect(a).size() && features.contains(Feature.EMPTY_LAYERS); i++) {
        facts.add("element " + a + " " + i + " " + layers.elements(a).get(i));
      }
    }
    boolean states =
        features.containsAll(Set.of(Feature.ABSENT_STATE_NODES, Feature.ISOLATED_STATE_NODES));
    for (int node = 0; node < network.nodes().size(); node++) {
      if (features.contains(Feature.ISOLATED_NODES)) {
        facts.add("node " + network.nodes().get(node));
      }
      for (int layer = 0; layer < layers.count() && states; layer++) {
        facts.add(
            stateNode(network.nodes(), layers, node, layer)
                + " "
                + network.stateNodes().contains(node, layer));
      }
      for (Map.Entry<String, List<String>> attribute : network.nodeAttributes().entrySet()) {
        if (features.contains(Feature.NODE_ATTRIBUTES)
            && !attribute.getKey().equals(NetworkBuilder.FILE_ID)) {
          facts.add(
              network.nodes().get(node)
                  + " has "
                  + attribute.getKey()
                  + "="
                  + attribute.getValue().get(node));
        }
      }
    }
    return facts.stream().sorted().toList();
  }

  /** Returns the communities of a partition as sets of state nodes, whatever their labels. */
  public static Set<Set<String>> communities(Partition partition) {
    Map<Integer, Set<String>> members = new HashMap<>();
    for (int layer = 0; layer < partition.layers().count(); layer++) {
      for (int node = 0; node < partition.nodes().size(); node++) {
        if (partition.layer(layer).isPresent(node)) {
          members
              .computeIfAbsent(partition.label(node, layer), label -> new TreeSet<>())
              .add(stateNode(partition.nodes(), partition.layers(), node, layer));
        }
      }
    }
    return new HashSet<>(members.values());
  }

  private static void addEdges(Network network, EdgeList list, List<String> facts) {
    for (int e = 0; e < list.size(); e++) {
      String from =
          stateNode(network.nodes(), network.layers(), list.source(e), list.pair().source());
      String to =
          stateNode(network.nodes(), network.layers(), list.target(e), list.pair().target());
      String ends =
          list.pair().directed()
              ? from + " -> " + to
              : Stream.of(from, to).sorted().collect(Collectors.joining(" -- "));
      facts.add(
          ends + " " + list.weight(e) + (list.isTimestamped() ? " at " + list.timestamp(e) : ""));
    }
  }

  private static String stateNode(Names nodes, Layers layers, int node, int layer) {
    return nodes.get(node)
        + IntStream.range(0, layers.aspects().size())
            .mapToObj(a -> "@" + layers.elements(a).get(layers.coordinate(layer, a)))
            .collect(Collectors.joining());
  }
}
