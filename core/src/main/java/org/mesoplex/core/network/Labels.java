package org.mesoplex.core.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The labels of one layer's nodes, in 1, 2 or 4 bytes each as the largest needs. Immutable. */
public final class Labels {
  /** The label of a node that is not in the layer. */
  public static final int ABSENT = -1;

  private final int size;
  private final int present;
  // Only one of these is filled. The narrow ones hold label + 1.
  private final byte[] bytes;
  private final char[] chars;
  private final int[] ints;

  private Labels(int[] labels) {
    size = labels.length;
    int largest = ABSENT;
    int absent = 0;
    for (int label : labels) {
      if (label < ABSENT) {
        throw new IllegalArgumentException("A label must not be negative, got " + label + ".");
      }
      largest = Math.max(largest, label);
      absent += label >>> 31;
    }
    present = size - absent;
    bytes = new byte[largest < 0xff ? size : 0];
    chars = new char[largest >= 0xff && largest < 0xffff ? size : 0];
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
    return new Labels(labels);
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
    if (bytes.length > 0) {
      return (bytes[node] & 0xff) - 1;
    }
    return chars.length > 0 ? chars[node] - 1 : ints[node];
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
        && Arrays.equals(bytes, that.bytes)
        && Arrays.equals(chars, that.chars)
        && Arrays.equals(ints, that.ints);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes) + Arrays.hashCode(chars) + Arrays.hashCode(ints);
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
