package org.mesoplex.detection.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Aspect;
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
    int[] aspectOf = matchAspects(partition.layers(), reference.layers());
    List<Labels> layers = new ArrayList<>();
    for (int layer = 0; layer < reference.layers().count(); layer++) {
      int own = matchLayer(partition.layers(), aspectOf, reference.layers(), layer);
      IntUnaryOperator label =
          node -> own < 0 || node < 0 ? Labels.ABSENT : partition.label(node, own);
      layers.add(Labels.of(Arrays.stream(nodeOf).map(label).toArray()));
    }
    return layers;
  }

  /** Pairs the aspects that share a name, and then the others in order. */
  private static int[] matchAspects(Layers own, Layers reference) {
    List<String> names = own.aspects().stream().map(Aspect::name).toList();
    List<String> wanted = reference.aspects().stream().map(Aspect::name).toList();
    if (names.size() != wanted.size()) {
      throw new InputException(
          "The partitions need the same aspects, but have " + wanted + " and " + names + ".");
    }
    PrimitiveIterator.OfInt spare =
        IntStream.range(0, wanted.size()).filter(a -> !names.contains(wanted.get(a))).iterator();
    int[] aspectOf = new int[names.size()];
    for (int a = 0; a < aspectOf.length; a++) {
      aspectOf[a] = wanted.contains(names.get(a)) ? wanted.indexOf(names.get(a)) : spare.nextInt();
    }
    return aspectOf;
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
