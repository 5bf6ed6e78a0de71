package org.mesoplex.core.generate;

/** The nodes from {@code from} up to, but without, {@code to}. It is never empty. Immutable. */
public record NodeRange(int from, int to) {
  public NodeRange {
    if (from < 0 || to <= from) {
      throw new IllegalArgumentException("There are no nodes from " + from + " up to " + to + ".");
    }
  }

  /** Returns piece {@code index} of {@code nodes} nodes in {@code count} pieces of like size. */
  public static NodeRange piece(int index, int count, int nodes) {
    return new NodeRange(
        (int) ((long) nodes * index / count), (int) (nodes * (index + 1L) / count));
  }

  public int size() {
    return to - from;
  }
}
