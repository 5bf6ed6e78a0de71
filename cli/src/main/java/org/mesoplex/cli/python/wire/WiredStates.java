package org.mesoplex.cli.python.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;

/**
 * State nodes and their labels, to and from Python. Names that are their own numbers go as a count.
 * Arrays run layer by layer.
 */
public final class WiredStates {
  private WiredStates() {}

  /** Returns state nodes, with a bit for each if some are absent. */
  public static Map<String, Object> of(StateNodes states) {
    Map<String, Object> wired = of(states.nodes(), states.layers());
    if (!states.isComplete()) {
      int words = wordsPerLayer(states.nodes());
      wired.put(
          "present",
          Bulk.ofInts(
              states.layers().count(), layer -> words, layer -> word -> bits(states, layer, word)));
    }
    return wired;
  }

  /** Returns the state nodes with every node in every layer. */
  public static Map<String, Object> of(Names nodes, Layers layers) {
    List<Map<String, Object>> aspects = new ArrayList<>();
    for (int a = 0; a < layers.aspects().size(); a++) {
      Aspect aspect = layers.aspect(a);
      aspects.add(
          Map.of(
              "name",
              aspect.name(),
              "ordered",
              aspect.ordered(),
              "elements",
              of(layers.elements(a))));
    }
    return new LinkedHashMap<>(Map.of("nodes", of(nodes), "aspects", aspects));
  }

  private static Object of(Names names) {
    return names.isNumbered()
        ? names.size()
        : IntStream.range(0, names.size()).mapToObj(names::get).toList();
  }

  /** Returns a partition's labels and their names, without its state nodes. */
  public static Map<String, Object> of(Partition partition) {
    Map<String, Object> wired = new LinkedHashMap<>(Map.of("labels", labels(partition.labels())));
    if (partition.overlaps()) {
      wired.put("further", further(partition.labels()));
    }
    if (!partition.communities().isNumbered()) {
      wired.put("communities", of(partition.communities()));
    }
    return wired;
  }

  public static Bulk labels(List<Labels> layers) {
    return Bulk.ofInts(
        layers.size(), layer -> layers.get(layer).size(), layer -> layers.get(layer)::get);
  }

  /** Returns the labels of each membership after the first, one whole partition after another. */
  public static Bulk further(List<Labels> layers) {
    int count = layers.size();
    int most = layers.stream().mapToInt(labels -> labels.memberships().size()).max().orElse(1);
    return Bulk.ofInts(
        count * (most - 1),
        at -> layers.get(0).size(),
        at -> node -> layers.get(at % count).get(node, 1 + at / count));
  }

  private static int wordsPerLayer(Names nodes) {
    return (nodes.size() + Integer.SIZE - 1) / Integer.SIZE;
  }

  private static int bits(StateNodes states, int layer, int word) {
    int bits = 0;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      bits |= states.contains(word * Integer.SIZE + bit, layer) ? 1 << bit : 0;
    }
    return bits;
  }

  public static StateNodes stateNodes(Fields wired) {
    Names nodes = names(wired, "nodes");
    Layers layers = layers(wired);
    int words = wordsPerLayer(nodes);
    return wired
        .find("present", int[].class)
        .map(bits -> StateNodes.of(nodes, layers, layer -> bitSet(bits, layer * words, words)))
        .orElseGet(() -> StateNodes.all(nodes, layers));
  }

  private static BitSet bitSet(int[] words, int from, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(count * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words, from, count);
    return BitSet.valueOf(bytes);
  }

  private static Layers layers(Fields wired) {
    List<Aspect> aspects = new ArrayList<>();
    List<Names> elements = new ArrayList<>();
    for (Fields aspect : wired.list("aspects", Fields.class)) {
      Names names = names(aspect, "elements");
      elements.add(names);
      aspects.add(new Aspect(aspect.text("name"), names.size(), aspect.flag("ordered")));
    }
    return Layers.named(aspects, elements);
  }

  public static Names names(Fields wired, String key) {
    return wired.get(key, Object.class) instanceof Integer count
        ? Names.numbered(count)
        : Names.of(wired.list(key, String.class));
  }

  /** Reads a partition that comes with its own nodes and layers, under {@code states}. */
  public static Partition partition(Fields wired) {
    Fields states = wired.fields("states");
    return partition(wired, names(states, "nodes"), layers(states));
  }

  /** Reads the labels of these nodes and layers. */
  public static Partition partition(Fields wired, Names nodes, Layers layers) {
    int[] labels = wired.get("labels", int[].class);
    int[] further = wired.find("further", int[].class).orElse(new int[0]);
    int size = nodes.size();
    List<Labels> byLayer = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      List<Labels> memberships = new ArrayList<>();
      memberships.add(Labels.of(Arrays.copyOfRange(labels, layer * size, (layer + 1) * size)));
      for (int from = layer * size; from < further.length; from += labels.length) {
        memberships.add(Labels.of(Arrays.copyOfRange(further, from, from + size)));
      }
      byLayer.add(Labels.cover(memberships));
    }
    return wired.has("communities")
        ? new Partition(nodes, layers, byLayer, names(wired, "communities"))
        : new Partition(nodes, layers, byLayer);
  }

  /** Reads a partition, and after it its coarser levels. */
  public static List<Partition> withLevels(Fields wired) {
    Partition finest = partition(wired);
    return Stream.concat(
            Stream.of(finest),
            wired.list("levels", Fields.class).stream()
                .map(level -> partition(level, finest.nodes(), finest.layers())))
        .toList();
  }
}
