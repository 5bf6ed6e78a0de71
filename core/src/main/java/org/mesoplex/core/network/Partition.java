package org.mesoplex.core.network;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A label for each state node, or in a cover several. Equal labels in different layers are one
 * community. Immutable. Takes at most 1 to 4 bytes for each node in each layer; see {@link Labels}.
 *
 * @param labels the labels of each layer, in layer order
 * @param communities the name of each label
 */
public record Partition(Names nodes, Layers layers, List<Labels> labels, Names communities) {
  public Partition {
    labels = List.copyOf(labels);
    if (labels.size() != layers.count()
        || labels.stream().anyMatch(l -> l.size() != nodes.size())) {
      throw new IllegalArgumentException(
          "A partition needs " + layers.count() + " layers of " + nodes.size() + " labels.");
    }
  }

  /** Makes a partition whose communities are named by their labels. */
  public Partition(Names nodes, Layers layers, List<Labels> labels) {
    this(nodes, layers, labels, Names.numbered(Integer.MAX_VALUE));
  }

  /** Copies {@code labels[layer][node]}, with {@link Labels#ABSENT} for absent state nodes. */
  public static Partition of(Names nodes, Layers layers, int[][] labels) {
    return new Partition(nodes, layers, Arrays.stream(labels).map(Labels::of).toList());
  }

  public Labels layer(int layer) {
    return labels.get(layer);
  }

  /** Returns a state node's label, or {@link Labels#ABSENT}. */
  public int label(int node, int layer) {
    return labels.get(layer).get(node);
  }

  /** Tells whether it is a cover: whether any state node has more than one label. */
  public boolean overlaps() {
    return labels.stream().anyMatch(Labels::overlaps);
  }

  /** Returns the number of labels in use. Takes O(state nodes). */
  public int communityCount() {
    IntOpenHashSet seen = new IntOpenHashSet();
    for (Labels own : labels.stream().flatMap(layer -> layer.memberships().stream()).toList()) {
      for (int node = own.nextPresent(0); node >= 0; node = own.nextPresent(node + 1)) {
        seen.add(own.get(node));
      }
    }
    return seen.size();
  }

  /** Returns the state nodes that have a label. */
  public StateNodes stateNodes() {
    if (labels.stream().allMatch(layer -> layer.presentCount() == layer.size())) {
      return StateNodes.all(nodes, layers);
    }
    return StateNodes.of(nodes, layers, this::presentNodes);
  }

  private BitSet presentNodes(int layer) {
    BitSet present = new BitSet(nodes.size());
    Labels own = layer(layer);
    for (int node = own.nextPresent(0); node >= 0; node = own.nextPresent(node + 1)) {
      present.set(node);
    }
    return present;
  }
}
