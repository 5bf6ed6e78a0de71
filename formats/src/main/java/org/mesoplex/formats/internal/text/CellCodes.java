package org.mesoplex.formats.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.mesoplex.core.io.Ids;

/**
 * Remembers the code of each cell by its bytes, so that a name is decoded once and not in every
 * row.
 */
final class CellCodes {
  static final int UNKNOWN = Integer.MIN_VALUE;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int MOST_BYTES = 1 << 28;
  private static final int MOST_CELLS = 1 << 24;
  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

  final Ids ids;

  // A slot is two longs: the first eight bytes; then the code, and the place of all bytes in
  // spelled.
  private long[] slots = new long[2 * 16];
  // The bytes of all cells, each between zeros.
  private byte[] spelled = new byte[64];
  private int used = 1;
  private int count;

  CellCodes(Ids ids) {
    this.ids = ids;
  }

  /**
   * Returns the code of a cell, or {@link #UNKNOWN}. Eight more bytes must be readable after it.
   */
  int get(byte[] bytes, int from, int to) {
    long start = word(bytes, from, to);
    int mask = slots.length - 1;
    for (int slot = hash(bytes, from, to) & mask; slots[slot + 1] != 0; slot = (slot + 2) & mask) {
      // No known cell has a zero byte, so a short one is all in its first word.
      if (slots[slot] == start
          && (to - from < Long.BYTES || isAt((int) slots[slot + 1], bytes, from, to))) {
        return (int) (slots[slot + 1] >> 32);
      }
    }
    return UNKNOWN;
  }

  private boolean isAt(int place, byte[] bytes, int from, int to) {
    int end = place + to - from;
    return end < used && spelled[end] == 0 && Arrays.equals(spelled, place, end, bytes, from, to);
  }

  void put(byte[] bytes, int from, int to, int code) {
    if (used > MOST_BYTES || count == MOST_CELLS) {
      return;
    }
    if (4 * ++count > slots.length) {
      grow();
    }
    insert(hash(bytes, from, to), word(bytes, from, to), (long) code << 32 | used);
    if (used + to - from + Long.BYTES >= spelled.length) {
      spelled = Arrays.copyOf(spelled, 2 * (used + to - from + Long.BYTES));
    }
    System.arraycopy(bytes, from, spelled, used, to - from);
    used += to - from + 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];

    for (int slot = 0; slot < old.length; slot += 2) {
      int end = (int) old[slot + 1];
      while (spelled[end] != 0) {
        end++;
      }
      if (old[slot + 1] != 0) {
        insert(hash(spelled, (int) old[slot + 1], end), old[slot], old[slot + 1]);
      }
    }
  }

  private void insert(int hash, long start, long entry) {
    int slot = hash & (slots.length - 1);
    while (slots[slot + 1] != 0) {
      slot = (slot + 2) & (slots.length - 1);
    }
    slots[slot] = start;
    slots[slot + 1] = entry;
  }

  /** Returns an even number. */
  private static int hash(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      hash = (hash ^ word(bytes, at, to)) * MULTIPLIER;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * MULTIPLIER) >>> 32) & ~1;
  }

  private static long word(byte[] bytes, int from, int to) {
    long word = (long) LONGS.get(bytes, from);
    return to - from >= Long.BYTES ? word : word & ((1L << (8 * (to - from))) - 1);
  }
}
