package org.mesoplex.detection.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

/** Finds one partition's state nodes in another, by their names. */
final class Matching {
  private Matching() {}

  /** Returns a partition's labels in the reference's order, absent where it has none. */
  static List<Labels> labelsOf(Partition partition, Partition reference) {
    if (partition.nodes().equals(reference.nodes())
        && partition.layers().equals(reference.layers())) {
      return partition.labels();
    }
    int[] nodeOf = new int[reference.nodes().size()];
    Arrays.setAll(nodeOf, node -> partition.nodes().indexOf(reference.nodes().get(node)));
    int[] aspectOf = partition.layers().aspectsIn(reference.layers());
    List<Labels> layers = new ArrayList<>();
    for (int layer = 0; layer < reference.layers().count(); layer++) {
      int own = matchLayer(partition.layers(), aspectOf, reference.layers(), layer);
      layers.add(
          own < 0
              ? Labels.of(Arrays.stream(nodeOf).map(node -> Labels.ABSENT).toArray())
              : reordered(partition.layer(own), nodeOf));
    }
    return layers;
  }

  /** Returns the labels of the listed nodes, where -1 lists an absent one. */
  static Labels reordered(Labels labels, int[] nodes) {
    return Labels.cover(
        labels.memberships().stream()
            .map(
                own ->
                    Labels.of(
                        Arrays.stream(nodes)
                            .map(node -> node < 0 ? Labels.ABSENT : own.get(node))
                            .toArray()))
            .toList());
  }

  /** Names the first state node of the reference that a partition lacks. There must be one. */
  static String firstMissing(Partition partition, Partition reference) {
    List<Labels> matched = labelsOf(partition, reference);
    for (int layer = 0; layer < matched.size(); layer++) {
      for (int node = 0; node < reference.nodes().size(); node++) {
        if (reference.layer(layer).isPresent(node) && !matched.get(layer).isPresent(node)) {
          return "node '"
              + reference.nodes().get(node)
              + "' in "
              + reference.layers().describe(layer);
        }
      }
    }
    throw new IllegalArgumentException("No state node is missing.");
  }

  private static int matchLayer(Layers own, int[] aspectOf, Layers reference, int layer) {
    int[] coordinates = new int[aspectOf.length];
    for (int a = 0; a < aspectOf.length; a++) {
      String element =
          reference.elements(aspectOf[a]).get(reference.coordinate(layer, aspectOf[a]));
      coordinates[a] = own.elements(a).indexOf(element);
    }
    return Arrays.stream(coordinates).allMatch(c -> c >= 0) ? own.layer(coordinates) : -1;
  }
}
