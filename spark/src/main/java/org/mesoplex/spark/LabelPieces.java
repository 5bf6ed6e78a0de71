package org.mesoplex.spark;

import java.nio.ByteBuffer;
import org.mesoplex.core.network.Labels;

/** The labels of a range of nodes in one layer, as the bytes that are shuffled. */
final class LabelPieces {
  private static final int HEADER = Integer.BYTES + 1;

  private LabelPieces() {}

  /** Writes the first node, a width of 1, 2 or 4 bytes, and each label plus 1 in that width. */
  static byte[] encode(int firstNode, Labels labels) {
    int largest = Labels.ABSENT;
    for (int i = 0; i < labels.size(); i++) {
      largest = Math.max(largest, labels.get(i));
    }
    int width = largest < 0xff ? 1 : largest < 0xffff ? 2 : 4;
    ByteBuffer piece = ByteBuffer.allocate(HEADER + width * labels.size());
    piece.putInt(firstNode).put((byte) width);
    for (int i = 0; i < labels.size(); i++) {
      int value = labels.get(i) + 1;
      switch (width) {
        case 1 -> piece.put((byte) value);
        case 2 -> piece.putChar((char) value);
        default -> piece.putInt(value);
      }
    }
    return piece.array();
  }

  /** Copies a piece into the labels of all nodes, and returns how many nodes it has. */
  static int decode(byte[] bytes, int[] labels) {
    ByteBuffer piece = ByteBuffer.wrap(bytes);
    int firstNode = piece.getInt();
    int width = piece.get();
    int size = piece.remaining() / width;
    for (int i = 0; i < size; i++) {
      int value = width == 1 ? piece.get() & 0xff : width == 2 ? piece.getChar() : piece.getInt();
      labels[firstNode + i] = value - 1;
    }
    return size;
  }
}
