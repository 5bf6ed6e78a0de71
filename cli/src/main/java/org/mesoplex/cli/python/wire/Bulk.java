package org.mesoplex.cli.python.wire;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A long array on its way to Python, which copies it through a small buffer. It is made of parts,
 * such as layers, and never exists as a whole in Java. It can be read once, by one thread.
 */
public final class Bulk {
  /** The most entries in one piece. They stay in the processor's cache between the two copies. */
  private static final int PIECE = 1 << 15;

  /** The size of a buffer that holds any piece. */
  public static final int BUFFER_BYTES = PIECE * Double.BYTES;

  private final int parts;
  private final IntUnaryOperator sizeOf;
  private final IntFunction<Writer> writerOf;
  private final boolean real;
  private int part;
  private int next;

  /** Copies a range of one part's entries. */
  private interface Writer {
    void write(int from, int count, ByteBuffer to);
  }

  private Bulk(int parts, IntUnaryOperator sizeOf, IntFunction<Writer> writerOf, boolean real) {
    this.parts = parts;
    this.sizeOf = sizeOf;
    this.writerOf = writerOf;
    this.real = real;
  }

  /** Returns an array of 32-bit integers, given the size and the entries of each part. */
  public static Bulk ofInts(
      int parts, IntUnaryOperator sizeOf, IntFunction<IntUnaryOperator> entriesOf) {
    return new Bulk(
        parts,
        sizeOf,
        part -> (from, count, to) -> put(entriesOf.apply(part), from, count, to),
        false);
  }

  /** Returns an array of doubles, given the size and the entries of each part. */
  public static Bulk ofDoubles(
      int parts, IntUnaryOperator sizeOf, IntFunction<IntToDoubleFunction> entriesOf) {
    return new Bulk(
        parts,
        sizeOf,
        part -> (from, count, to) -> putReal(entriesOf.apply(part), from, count, to),
        true);
  }

  private static void put(IntUnaryOperator entries, int from, int count, ByteBuffer to) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = entries.applyAsInt(from + i);
    }
    to.asIntBuffer().put(values);
  }

  private static void putReal(IntToDoubleFunction entries, int from, int count, ByteBuffer to) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = entries.applyAsDouble(from + i);
    }
    to.asDoubleBuffer().put(values);
  }

  /** Returns the name of its type in NumPy. */
  String type() {
    return real ? "float64" : "int32";
  }

  long size() {
    return IntStream.range(0, parts).mapToLong(sizeOf::applyAsInt).sum();
  }

  /** Puts the next entries at the start of a buffer, and returns how many they are. */
  public int read(ByteBuffer buffer) {
    int filled = 0;
    while (part < parts && filled < PIECE) {
      int size = sizeOf.applyAsInt(part);
      int count = Math.min(size - next, PIECE - filled);
      buffer.position(filled * (real ? Double.BYTES : Integer.BYTES));
      writerOf.apply(part).write(next, count, buffer);
      filled += count;
      next += count;
      if (next == size) {
        part++;
        next = 0;
      }
    }
    return filled;
  }
}
