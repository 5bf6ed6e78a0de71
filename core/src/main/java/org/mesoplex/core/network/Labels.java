package org.mesoplex.core.network;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one layer's nodes, in 1, 2 or 4 bytes each as the largest needs. Where few nodes
 * are in the layer, each of the others takes under two bits. Immutable.
 */
public final class Labels {
  /** The label of a node that is not in the layer. */
  public static final int ABSENT = -1;

  /** A layer with fewer than one in so many nodes stores only their labels. */
  private static final int SPARSE = 8;

  private final int size;
  private final int present;

  // Filled only if sparse: a bit for each node, and how many bits are set before each word.
  private final long[] words;
  private final int[] before;

  // Only one of these is filled. The narrow ones hold label + 1.
  private final byte[] bytes;
  private final char[] chars;
  private final int[] ints;

  private Labels(int size, long[] words, int[] labels) {
    this.size = size;
    this.words = words;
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
        && Arrays.equals(ints, that.ints);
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
    return Arrays.toString(toArray());
  }
}
