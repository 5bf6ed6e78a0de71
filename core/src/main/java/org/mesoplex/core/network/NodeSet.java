package org.mesoplex.core.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes of one layer: bits, or their numbers where those take far less room. Immutable. */
final class NodeSet {
  /** Numbers are slower to look up, so they must save three quarters of the room. */
  private static final int BITS_PER_NUMBER = 128;

  private static final int[] NONE = {};

  private final @Nullable BitSet bits;
  private final int[] numbers;
  private final int size;

  private NodeSet(@Nullable BitSet bits, int[] numbers) {
    this.bits = bits;
    this.numbers = numbers;
    size = bits == null ? numbers.length : bits.cardinality();
  }

  /** Tells whether so many of all nodes are kept as numbers. */
  static boolean areFew(long count, int all) {
    return count * BITS_PER_NUMBER < all;
  }

  static NodeSet of(BitSet nodes, int all) {
    return areFew(nodes.cardinality(), all)
        ? new NodeSet(null, nodes.stream().toArray())
        : new NodeSet((BitSet) nodes.clone(), NONE);
  }

  /** Takes nodes that {@link #areFew}, in any order and with repeats. */
  static NodeSet ofFew(IntStream nodes) {
    return new NodeSet(null, nodes.sorted().distinct().toArray());
  }

  boolean contains(int node) {
    return bits == null ? Arrays.binarySearch(numbers, node) >= 0 : bits.get(node);
  }

  int size() {
    return size;
  }

  IntStream stream() {
    return bits == null ? Arrays.stream(numbers) : bits.stream();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeSet that
        && Objects.equals(bits, that.bits)
        && Arrays.equals(numbers, that.numbers);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(bits) + Arrays.hashCode(numbers);
  }
}
