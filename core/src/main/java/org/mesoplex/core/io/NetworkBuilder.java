package org.mesoplex.core.io;

import static org.mesoplex.core.Mention.setting;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.ReadOptions.StatePresence;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;

/**
 * Collects the rows of a file into a network. It numbers nodes and layers, merges repeated edges,
 * applies the user's options and notes what it assumed. Nodes and layers are codes of its {@link
 * Axes}. Takes O(m) time and at most 20 bytes an edge, or 32 with weights. For one thread.
 */
public final class NetworkBuilder {
  /** The node attribute that keeps a file's own ids, where a table of labels names the nodes. */
  public static final String FILE_ID = "file-id";

  private final Axes axes;
  private final Source source;
  private final Repeats repeats;
  private final boolean ignoresWeights;
  private final Long2ObjectOpenHashMap<EdgeRows> rows = new Long2ObjectOpenHashMap<>();
  private final Map<Long, Boolean> directions = new HashMap<>();
  private final Int2ObjectOpenHashMap<IntArrayList> stateNodes = new Int2ObjectOpenHashMap<>();
  private final Map<String, Int2ObjectOpenHashMap<String>> attributes = new LinkedHashMap<>();
  private @Nullable Boolean directed;
  private @Nullable StatePresence presence;
  private boolean weighted;
  private long lastPair = -1;
  private EdgeRows last = new EdgeRows();

  public NetworkBuilder(Axes axes, Repeats repeats) {
    this.axes = axes;
    this.repeats = repeats;
    source = axes.source();
    ignoresWeights = ReadOptions.NO_WEIGHT.equals(source.options().weight());
  }

  public Axes axes() {
    return axes;
  }

  /** Records whether edges are directed, where their pair of layers does not say. */
  public void directed(boolean value) {
    directed = value;
  }

  /**
   * Records whether the edges from one layer to another are directed.
   *
   * @return false if that contradicts an earlier call, which then holds
   */
  public boolean directed(int sourceLayer, int targetLayer, boolean value) {
    Boolean before = directions.putIfAbsent(pair(sourceLayer, targetLayer), value);
    return before == null || before == value || source.options().directed() != null;
  }

  /** Records which state nodes exist: all, or the ends of edges and each {@link #stateNode}. */
  public void presence(StatePresence value) {
    presence = value;
  }

  /** Declares that a node is in a layer, and that the file says which nodes are. */
  public void stateNode(int node, int layer) {
    presence = StatePresence.ACTIVE;
    stateNodes.computeIfAbsent(layer, key -> new IntArrayList()).add(node);
  }

  /** Gives a node a value of an attribute. The last value holds. */
  public void attribute(String name, int node, String value) {
    attributes.computeIfAbsent(name, key -> new Int2ObjectOpenHashMap<>()).put(node, value);
  }

  /** Adds an edge, given the codes of its nodes and layers. */
  public NetworkBuilder edge(int from, int fromLayer, int to, int toLayer) {
    long pair = pair(fromLayer, toLayer);
    if (pair != lastPair) {
      last = rows.computeIfAbsent(pair, key -> new EdgeRows());
      lastPair = pair;
    }
    last.add(from, to);
    return this;
  }

  /** Sets the weight of the edge added last. */
  public NetworkBuilder weight(double weight) {
    weighted = !ignoresWeights;
    if (weight != 1 && weighted) {
      last.weight(weight);
    }
    return this;
  }

  /** Sets the time of the edge added last. Rows at different times are never merged. */
  public NetworkBuilder timestamp(double timestamp) {
    last.timestamp(timestamp);
    return this;
  }

  /** Adds a list of another network, given the code of each of its nodes and of both layers. */
  public void edges(EdgeList list, int[] nodeCodes, int fromLayer, int toLayer) {
    for (int e = 0; e < list.size(); e++) {
      edge(nodeCodes[list.source(e)], fromLayer, nodeCodes[list.target(e)], toLayer);
      if (list.isWeighted()) {
        weight(list.weight(e));
      }
      if (list.isTimestamped()) {
        timestamp(list.timestamp(e));
      }
    }
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | second;
  }

  /** Returns the network. Do not use the builder afterwards. */
  public Network build() {
    Axes.Settled settled = axes.new Settled(true);
    List<Message> assumed = new ArrayList<>(settled.assumed);
    if (source.options().directed() == null && directed == null && directions.isEmpty()) {
      assumed.add(Message.of("edges are undirected (", setting("directed", true).instead(), ")"));
    }
    if (source.options().presence() == null && presence == null && settled.layers.count() > 1) {
      assumed.add(
          Message.of(
              "every node is in every layer (", setting("presence", "active").instead(), ")"));
    }
    EdgeMerger.Tally tally = new EdgeMerger.Tally();
    List<EdgeList> lists = edgeLists(settled, tally);
    Network network =
        new Network(stateNodes(settled, lists), lists, attributes(settled.nodeNumbers));
    if (!assumed.isEmpty()) {
      source.note(Message.of("assumed that ", Message.join("; ", assumed), "."));
    }
    report(tally);
    return network;
  }

  private List<EdgeList> edgeLists(Axes.Settled settled, EdgeMerger.Tally tally) {
    LongUnaryOperator renumber =
        key -> pair(settled.layer((int) (key >> 32)), settled.layer((int) key));
    Map<Long, Boolean> stated = new HashMap<>();
    directions.forEach((key, value) -> stated.put(renumber.applyAsLong(key), value));
    Long2ObjectOpenHashMap<EdgeRows> left = new Long2ObjectOpenHashMap<>();
    rows.long2ObjectEntrySet()
        .fastForEach(e -> left.put(renumber.applyAsLong(e.getLongKey()), e.getValue()));
    rows.clear();
    List<EdgeList> lists = new ArrayList<>();
    int[] none = {};
    for (int layer = 0; layer < settled.layers.count(); layer++) {
      if (!left.containsKey(pair(layer, layer))) {
        lists.add(EdgeList.wrap(direction(stated, layer, layer), none, none, 0));
      }
    }
    for (long key : left.keySet().longStream().sorted().toArray()) {
      EdgeRows forward = left.remove(key);
      if (forward != null) {
        LayerPair pair = direction(stated, (int) (key >> 32), (int) key);
        boolean twoWay =
            !pair.directed() && !direction(stated, pair.target(), pair.source()).directed();
        EdgeMerger flat =
            flatten(pair, forward, twoWay ? left.remove(pair(pair.target(), pair.source())) : null);
        settled.nodeNumbers.apply(flat.sources);
        settled.nodeNumbers.apply(flat.targets);
        lists.add(flat.merge(ignoresWeights ? Repeats.LAST : repeats, weighted, tally));
      }
    }
    return lists;
  }

  private EdgeMerger flatten(LayerPair pair, EdgeRows forward, @Nullable EdgeRows backward) {
    long size = forward.size() + (backward == null ? 0 : backward.size());
    if (size > EdgeList.MAX_SIZE) {
      throw source.error("a layer has more than the limit of " + EdgeList.MAX_SIZE + " edges.");
    }
    EdgeMerger flat = new EdgeMerger(pair, (int) size, (int) forward.size());
    forward.drainInto(flat, 0, false);
    if (backward != null) {
      backward.drainInto(flat, (int) forward.size(), true);
    }
    return flat;
  }

  private LayerPair direction(Map<Long, Boolean> stated, int from, int to) {
    Boolean value = source.options().directed();
    if (value == null) {
      value = stated.getOrDefault(pair(from, to), stated.getOrDefault(pair(to, from), directed));
    }
    return new LayerPair(from, to, value != null && value);
  }

  private StateNodes stateNodes(Axes.Settled settled, List<EdgeList> lists) {
    Names nodes = settled.nodeNumbers.names();
    StatePresence chosen = source.options().presence();
    if ((chosen == null ? presence : chosen) != StatePresence.ACTIVE) {
      return StateNodes.all(nodes, settled.layers);
    }
    Map<Integer, int[]> stated = new HashMap<>();
    if (chosen == null) {
      stateNodes
          .int2ObjectEntrySet()
          .fastForEach(
              entry ->
                  stated.merge(
                      settled.layer(entry.getIntKey()),
                      entry.getValue().intStream().map(settled.nodeNumbers::of).toArray(),
                      (a, b) -> IntStream.concat(IntStream.of(a), IntStream.of(b)).toArray()));
    }
    return StateNodes.atEnds(
        nodes, settled.layers, lists, layer -> stated.getOrDefault(layer, new int[0]));
  }

  private Map<String, List<String>> attributes(Numbering nodes) {
    source.requireHeap(4.0 * attributes.size() * nodes.names().size(), "its node attributes");
    Function<IntFunction<String>, List<String>> column =
        value -> IntStream.range(0, nodes.names().size()).map(nodes::code).mapToObj(value).toList();
    Map<String, List<String>> columns = new LinkedHashMap<>();
    attributes.forEach(
        (name, values) -> columns.put(name, column.apply(code -> values.getOrDefault(code, ""))));
    if (axes.nodes().hasLabels()) {
      columns.put(FILE_ID, column.apply(axes.nodes()::name));
    }
    return columns;
  }

  private void report(EdgeMerger.Tally tally) {
    long merged = tally.repeated + tally.reversed;
    if (merged > 0) {
      boolean summed = weighted || (repeats == Repeats.SUMMED && !ignoresWeights);
      source.note(
          "merged "
              + merged
              + (merged == 1 ? " row that repeats" : " rows that repeat")
              + " an edge"
              + (tally.reversed > 0 ? ", " + tally.reversed + " in the other direction" : "")
              + (summed ? "; " + repeats.rule() : "")
              + ".");
    }
    if (tally.unequal > 0) {
      source.warn(
          Message.of(
              "the two directions differ in weight for " + tally.unequal + " edges. Give ",
              setting("directed", true),
              " to keep both."));
    }
  }
}
