package org.mesoplex.formats.internal.text;

/** The bounds past which input is refused. docs/formats.md states them. */
public final class Limits {
  public static final int LINE_BYTES = 1 << 20;
  public static final int CELLS = 1 << 17;
  public static final int NESTING = 32;
  public static final int ASPECTS = 32;

  /** Compressed text may grow by {@link #INFLATION} times, on top of this many bytes. */
  static final long FREE_INFLATED_BYTES = 4 << 20;

  static final int INFLATION = 200;

  private Limits() {}
}
