package org.mesoplex.core.io;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Names;

/** The final numbers and names of some {@link Ids}. */
final class Numbering {
  private final Names names;
  private final int[] codes;
  private final boolean identity;
  private final int offset;
  private final int[] table;
  private final Int2IntOpenHashMap sparse = new Int2IntOpenHashMap();

  /** Numbers codes in the given order. */
  Numbering(Ids ids, int[] codes, Source source) {
    this.codes = codes;
    names = ids.names(codes, source);
    identity = IntStream.range(0, codes.length).allMatch(i -> codes[i] == i);
    offset = Arrays.stream(codes).min().orElse(0);
    long span = Arrays.stream(codes).max().orElse(0) - (long) offset + 1;
    table = new int[identity || span > 8L * codes.length + 4096 ? 0 : (int) span];
    for (int i = 0; i < codes.length && !identity; i++) {
      if (table.length > 0) {
        table[codes[i] - offset] = i;
      } else {
        sparse.put(codes[i], i);
      }
    }
  }

  Names names() {
    return names;
  }

  int code(int number) {
    return codes[number];
  }

  int of(int code) {
    if (identity) {
      return code;
    }
    return table.length > 0 ? table[code - offset] : sparse.get(code);
  }

  /** Replaces codes by their numbers, and returns the same array. */
  int[] apply(int[] values) {
    for (int i = 0; i < values.length && !identity; i++) {
      values[i] = of(values[i]);
    }
    return values;
  }
}
