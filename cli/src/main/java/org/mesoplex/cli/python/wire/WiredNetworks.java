package org.mesoplex.cli.python.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;

/**
 * Networks, to and from Python. The edges of all lists share one array for each column. The array
 * {@code lists} has six numbers for each list: its two layers, its size, and whether it is
 * directed, weighted and timestamped.
 */
public final class WiredNetworks {
  private static final int PER_LIST = 6;

  private WiredNetworks() {}

  public static Map<String, Object> of(Network network) {
    Map<String, Object> wired =
        new LinkedHashMap<>(
            Map.of(
                "states",
                WiredStates.of(network.stateNodes()),
                "edges",
                of(network.edgeLists()),
                "attributes",
                network.nodeAttributes(),
                "switching",
                network.switching()));
    Features features = network.features();
    if (features != null) {
      wired.put("features", of(features, network.nodes().size(), network.layers().count()));
    }
    return wired;
  }

  /** Returns the names of features, and their values by layer, node and name. */
  public static Map<String, Object> of(Features features, int nodes, int layers) {
    int width = features.names().size();
    return Map.of(
        "names",
        features.names(),
        "values",
        Bulk.ofDoubles(
            layers,
            layer -> nodes * width,
            layer -> at -> features.get(at / width, layer, at % width)));
  }

  private static Features features(Fields wired, int layers) {
    double[] values = wired.get("values", double[].class);
    int size = values.length / layers;
    return Features.wrap(
        wired.list("names", String.class),
        IntStream.range(0, layers)
            .mapToObj(layer -> Arrays.copyOfRange(values, layer * size, (layer + 1) * size))
            .toList());
  }

  public static Map<String, Object> of(List<EdgeList> lists) {
    int count = lists.size();
    IntUnaryOperator sizeOf = list -> lists.get(list).size();
    Map<String, Object> wired = new LinkedHashMap<>();
    wired.put("lists", Bulk.ofInts(count, list -> PER_LIST, list -> head(lists.get(list))));
    wired.put("sources", Bulk.ofInts(count, sizeOf, list -> lists.get(list)::source));
    wired.put("targets", Bulk.ofInts(count, sizeOf, list -> lists.get(list)::target));
    if (lists.stream().anyMatch(EdgeList::isWeighted)) {
      wired.put("weights", Bulk.ofDoubles(count, sizeOf, list -> lists.get(list)::weight));
    }
    if (lists.stream().anyMatch(EdgeList::isTimestamped)) {
      wired.put("timestamps", Bulk.ofDoubles(count, sizeOf, list -> lists.get(list)::timestamp));
    }
    return wired;
  }

  private static IntUnaryOperator head(EdgeList list) {
    LayerPair pair = list.pair();
    int[] head = {
      pair.source(),
      pair.target(),
      list.size(),
      pair.directed() ? 1 : 0,
      list.isWeighted() ? 1 : 0,
      list.isTimestamped() ? 1 : 0
    };
    return i -> head[i];
  }

  public static Network network(Fields wired) {
    Fields given = wired.fields("attributes");
    Map<String, List<String>> attributes = new LinkedHashMap<>();
    given.keys().forEach(name -> attributes.put(name, given.list(name, String.class)));
    StateNodes states = WiredStates.stateNodes(wired.fields("states"));
    return new Network(
        states,
        edgeLists(wired.fields("edges")),
        attributes,
        wired.flag("switching"),
        wired.has("features") ? features(wired.fields("features"), states.layers().count()) : null);
  }

  private static List<EdgeList> edgeLists(Fields wired) {
    int[] heads = wired.get("lists", int[].class);
    List<EdgeList> lists = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < heads.length; at += PER_LIST) {
      int to = from + heads[at + 2];
      EdgeList list =
          EdgeList.wrap(
              new LayerPair(heads[at], heads[at + 1], heads[at + 3] == 1),
              Arrays.copyOfRange(wired.get("sources", int[].class), from, to),
              Arrays.copyOfRange(wired.get("targets", int[].class), from, to),
              to - from);
      if (heads[at + 4] == 1) {
        list = list.withWeights(Arrays.copyOfRange(wired.get("weights", double[].class), from, to));
      }
      if (heads[at + 5] == 1) {
        list =
            list.withTimestamps(
                Arrays.copyOfRange(wired.get("timestamps", double[].class), from, to));
      }
      lists.add(list);
      from = to;
    }
    return lists;
  }
}
