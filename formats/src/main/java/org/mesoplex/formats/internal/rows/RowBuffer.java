package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.mesoplex.core.network.EdgeList;

/** Collects bytes for a stream, with numbers written eight digits at a time. For one thread. */
final class RowBuffer {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int CAPACITY = 1 << 16;
  private static final int LONGEST_NUMBER = 12;
  private static final long ASCII_ZEROS = 0x3030303030303030L;

  /** The four digits of each number below 10,000, the first in the lowest byte. */
  private static final int[] DIGITS = new int[10_000];

  static {
    for (int n = 0; n < DIGITS.length; n++) {
      DIGITS[n] = n / 1000 | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
    }
  }

  private final OutputStream out;
  private final byte[] bytes = new byte[CAPACITY + LONGEST_NUMBER];
  private int size;

  RowBuffer(OutputStream out) {
    this.out = out;
  }

  /** Writes a number that is not negative. */
  void number(int value) throws IOException {
    if (size >= CAPACITY) {
      flush();
    }
    size = putNumber(bytes, size, value);
  }

  /** Writes the rows {@code source,target} of plain edges, each followed by the same ending. */
  void pairs(EdgeList edges, byte[] ending) throws IOException {
    long packed = 0;
    for (int i = 0; i < ending.length; i++) {
      packed |= (ending[i] & 0xffL) << (8 * i);
    }
    int rowsPerFill = CAPACITY / (2 * LONGEST_NUMBER + Long.BYTES);
    for (int e = 0; e < edges.size(); ) {
      if (size > CAPACITY / 4) {
        flush();
      }
      int at = size;
      for (int end = e + Math.min(edges.size() - e, rowsPerFill * 3 / 4); e < end; e++) {
        at = putNumber(bytes, at, edges.source(e));
        bytes[at] = ',';
        at = putNumber(bytes, at + 1, edges.target(e));
        LONGS.set(bytes, at, packed);
        at += ending.length;
      }
      size = at;
    }
  }

  /** Tells whether {@link #pairs} can write an ending. */
  static boolean isShort(byte[] ending) {
    return ending.length <= Long.BYTES;
  }

  private static int putNumber(byte[] into, int at, int value) {
    if (value >= 100_000_000) {
      int next = putNumber(into, at, value / 100_000_000);
      LONGS.set(into, next, digits(value % 100_000_000) | ASCII_ZEROS);
      return next + 8;
    }
    long digits = digits(value);
    int leadingZeros = Long.numberOfTrailingZeros(digits | 1L << 56) >> 3;
    LONGS.set(into, at, (digits | ASCII_ZEROS) >>> (8 * leadingZeros));
    return at + 8 - leadingZeros;
  }

  private static long digits(int value) {
    int high = value / 10_000;
    return DIGITS[high] | (long) DIGITS[value - 10_000 * high] << 32;
  }

  void ascii(char c) throws IOException {
    if (size >= CAPACITY) {
      flush();
    }
    bytes[size++] = (byte) c;
  }

  void text(String text) throws IOException {
    bytes(text.getBytes(UTF_8));
  }

  void bytes(byte[] more) throws IOException {
    if (more.length > CAPACITY - size) {
      flush();
      out.write(more);
    } else {
      System.arraycopy(more, 0, bytes, size, more.length);
      size += more.length;
    }
  }

  void flush() throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }
}
