package org.mesoplex.core.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one layer's nodes, in 1, 2 or 4 bytes each as the largest needs. Where few nodes
 * are in the layer, each of the others takes under two bits. Immutable.
 *
 * <p>In a <em>cover</em>, some nodes have further labels. Methods that return one label give the
 * first.
 */
public final class Labels {
  /** The label of a node that is not in the layer. */
  public static final int ABSENT = -1;

  /** A layer with fewer than one in so many nodes stores only their labels. */
  private static final int SPARSE = 8;

  private static final Labels[] NO_MORE = {};

  private final int size;
  private final int present;

  // Filled only if sparse: a bit for each node, and how many bits are set before each word.
  private final long[] words;
  private final int[] before;

  // Only one of these is filled. The narrow ones hold label + 1.
  private final byte[] bytes;
  private final char[] chars;
  private final int[] ints;

  /** The second labels, the third, and so on. A node's labels differ, and have no gaps. */
  private final Labels[] further;

  private Labels(Labels first, Labels[] further) {
    size = first.size;
    present = first.present;
    words = first.words;
    before = first.before;
    bytes = first.bytes;
    chars = first.chars;
    ints = first.ints;
    this.further = further;
  }

  private Labels(int size, long[] words, int[] labels) {
    this.size = size;
    this.words = words;
    further = NO_MORE;
    before = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
    }
    int largest = ABSENT;
    int absent = 0;
    for (int label : labels) {
      if (label < ABSENT) {
        throw new IllegalArgumentException("A label must not be negative, got " + label + ".");
      }
      largest = Math.max(largest, label);
      absent += label >>> 31;
    }
    present = labels.length - absent;
    bytes = new byte[largest < 0xff ? labels.length : 0];
    chars = new char[largest >= 0xff && largest < 0xffff ? labels.length : 0];
    ints = largest >= 0xffff ? labels.clone() : new int[0];
    for (int node = 0; node < bytes.length; node++) {
      bytes[node] = (byte) (labels[node] + 1);
    }
    for (int node = 0; node < chars.length; node++) {
      chars[node] = (char) (labels[node] + 1);
    }
  }

  /** Copies one label per node, {@link #ABSENT} for those not in the layer. */
  public static Labels of(int... labels) {
    Labels all = new Labels(labels.length, new long[0], labels);
    return isSparse(all.present, all.size)
        ? sparse(all.size, IntStream.range(0, all.size), node -> labels[node])
        : all;
  }

  /** Asks for the label of each node that is in a layer, in node order. */
  public static Labels of(StateNodes stateNodes, int layer, IntUnaryOperator labelOf) {
    int size = stateNodes.nodes().size();
    if (isSparse(stateNodes.count(layer), size)) {
      return sparse(size, stateNodes.nodesIn(layer), labelOf);
    }
    int[] labels = new int[size];
    for (int node = 0; node < size; node++) {
      labels[node] = stateNodes.contains(node, layer) ? labelOf.applyAsInt(node) : ABSENT;
    }
    return of(labels);
  }

  /**
   * Returns the cover in which a node has its labels of all these memberships, in their order and
   * each once.
   */
  public static Labels cover(List<Labels> memberships) {
    List<Labels> all = memberships.stream().flatMap(m -> m.memberships().stream()).toList();
    int nodes = all.get(0).size;
    if (all.stream().anyMatch(membership -> membership.size != nodes)) {
      throw new IllegalArgumentException("The memberships differ in their number of nodes.");
    }
    if (all.size() == 1) {
      return all.get(0);
    }
    List<int[]> ranks = new ArrayList<>(List.of(all.get(0).toArray()));
    for (Labels membership : all.subList(1, all.size())) {
      for (int node = membership.nextPresent(0);
          node >= 0;
          node = membership.nextPresent(node + 1)) {
        addLabel(ranks, node, membership.get(node));
      }
    }
    return new Labels(
        of(ranks.get(0)), ranks.stream().skip(1).map(Labels::of).toArray(Labels[]::new));
  }

  private static void addLabel(List<int[]> ranks, int node, int label) {
    for (int[] rank : ranks) {
      if (rank[node] == ABSENT || rank[node] == label) {
        rank[node] = label;
        return;
      }
    }
    int[] next = new int[ranks.get(0).length];
    Arrays.fill(next, ABSENT);
    next[node] = label;
    ranks.add(next);
  }

  private static boolean isSparse(int present, int size) {
    return present < size / SPARSE;
  }

  private static Labels sparse(int size, IntStream nodes, IntUnaryOperator labelOf) {
    long[] words = new long[(size - 1) / Long.SIZE + 1];
    IntStream.Builder labels = IntStream.builder();
    nodes.forEach(
        node -> {
          int label = labelOf.applyAsInt(node);
          if (label != ABSENT) {
            words[node / Long.SIZE] |= 1L << node;
            labels.add(label);
          }
        });
    return new Labels(size, words, labels.build().toArray());
  }

  /** Returns the number of nodes, absent ones included. */
  public int size() {
    return size;
  }

  /** Returns the number of nodes in the layer. */
  public int presentCount() {
    return present;
  }

  public boolean isPresent(int node) {
    return get(node) != ABSENT;
  }

  /** Returns a node's label, or {@link #ABSENT}. */
  public int get(int node) {
    if (words.length == 0) {
      return stored(node);
    }
    int word = Objects.checkIndex(node, size) / Long.SIZE;
    long bit = 1L << node;
    return (words[word] & bit) == 0
        ? ABSENT
        : stored(before[word] + Long.bitCount(words[word] & (bit - 1)));
  }

  /** Tells whether any node has more than one label. */
  public boolean overlaps() {
    return further.length > 0;
  }

  /**
   * Returns the first labels, the second, and so on, with {@link #ABSENT} where a node has none.
   */
  public List<Labels> memberships() {
    return overlaps()
        ? Stream.concat(Stream.of(new Labels(this, NO_MORE)), Arrays.stream(further)).toList()
        : List.of(this);
  }

  /** Returns how many labels a node has: none if it is absent. */
  public int count(int node) {
    int count = isPresent(node) ? 1 : 0;
    while (count > 0 && count <= further.length && further[count - 1].isPresent(node)) {
      count++;
    }
    return count;
  }

  /** Returns a node's label with an index from 0, or {@link #ABSENT} past its last. */
  public int get(int node, int index) {
    if (index == 0) {
      return get(node);
    }
    return index > further.length ? ABSENT : further[index - 1].get(node);
  }

  /** Tells whether a node has a label in common with a node of another layer, or of this one. */
  public boolean shares(int node, Labels other, int otherNode) {
    for (int k = 0; get(node, k) != ABSENT; k++) {
      for (int j = 0; other.get(otherNode, j) != ABSENT; j++) {
        if (get(node, k) == other.get(otherNode, j)) {
          return true;
        }
      }
    }
    return false;
  }

  private int stored(int index) {
    if (bytes.length > 0) {
      return (bytes[index] & 0xff) - 1;
    }
    return chars.length > 0 ? chars[index] - 1 : ints[index];
  }

  /** Returns the first node from this one on that is in the layer, or -1. */
  public int nextPresent(int from) {
    int node = from;
    while (node < size && !isPresent(node)) {
      long rest = words.length == 0 ? 2 : words[node / Long.SIZE] >>> node;
      int step = rest == 0 ? Long.SIZE - node % Long.SIZE : Long.numberOfTrailingZeros(rest);
      node += Math.min(step, size - node);
    }
    return node < size ? node : -1;
  }

  public int[] toArray() {
    int[] labels = new int[size];
    for (int node = 0; node < size; node++) {
      labels[node] = get(node);
    }
    return labels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Labels that
        && size == that.size
        && Arrays.equals(words, that.words)
        && Arrays.equals(bytes, that.bytes)
        && Arrays.equals(chars, that.chars)
        && Arrays.equals(ints, that.ints)
        && Arrays.equals(further, that.further);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words)
        + Arrays.hashCode(bytes)
        + Arrays.hashCode(chars)
        + Arrays.hashCode(ints);
  }

  @Override
  public String toString() {
    return overlaps() ? memberships().toString() : Arrays.toString(toArray());
  }
}
