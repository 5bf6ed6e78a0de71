package org.mesoplex.formats.internal.convert;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;

/** Joins several aspects into one, and counts events into weights, for formats that lack them. */
public final class Flattening {
  private Flattening() {}

  /** Returns the same layers in the same order as one aspect, with names like {@code 3_work}. */
  public static Layers layers(Layers layers) {
    if (layers.aspects().size() == 1) {
      return layers;
    }
    Set<String> names = new LinkedHashSet<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      StringJoiner name = new StringJoiner("_");
      for (int a = 0; a < layers.aspects().size(); a++) {
        name.add(layers.elements(a).get(layers.coordinate(layer, a)));
      }
      while (!names.add(name.toString())) {
        name.add(Integer.toString(layer));
      }
    }
    return Layers.named(
        List.of(Aspect.unordered(Axes.LAYER, names.size())), List.of(Names.of(List.copyOf(names))));
  }

  static Network aspects(Network network) {
    StateNodes states = network.stateNodes();
    Layers flat = layers(network.layers());
    StateNodes joined =
        states.isComplete()
            ? StateNodes.all(states.nodes(), flat)
            : StateNodes.of(
                states.nodes(),
                flat,
                layer -> {
                  BitSet present = new BitSet();
                  IntStream.range(0, states.nodes().size())
                      .filter(node -> states.contains(node, layer))
                      .forEach(present::set);
                  return present;
                });
    return new Network(joined, network.edgeLists(), network.nodeAttributes(), network.switching());
  }

  static Partition aspects(Partition partition) {
    return new Partition(
        partition.nodes(), layers(partition.layers()), partition.labels(), partition.communities());
  }

  static Network events(Network network) {
    return new Network(
        network.stateNodes(),
        network.edgeLists().stream().map(Flattening::events).toList(),
        network.nodeAttributes(),
        network.switching());
  }

  private static EdgeList events(EdgeList list) {
    if (!list.isTimestamped()) {
      return list;
    }
    boolean symmetric = !list.pair().directed() && !list.pair().isInterlayer();
    EdgeList.Builder edges = EdgeList.builder(list.pair());
    DoubleArrayList weights = new DoubleArrayList();
    Long2IntOpenHashMap places = new Long2IntOpenHashMap();
    for (int e = 0; e < list.size(); e++) {
      long from = list.source(e);
      long to = list.target(e);
      int place =
          places.computeIfAbsent(
              symmetric && from > to ? to << 32 | from : from << 32 | to, key -> weights.size());
      if (place == weights.size()) {
        edges.add(list.source(e), list.target(e));
        weights.add(0);
      }
      weights.set(place, weights.getDouble(place) + list.weight(e));
    }
    return edges.build().withWeights(weights.toDoubleArray());
  }
}
