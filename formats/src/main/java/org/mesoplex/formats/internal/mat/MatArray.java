package org.mesoplex.formats.internal.mat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A value in a MAT file. Elements are in column-major order. */
sealed interface MatArray {
  List<Integer> dims();

  default long length() {
    return dims().stream().mapToLong(size -> size).reduce(1, (a, b) -> a * b);
  }

  /** Numbers in the type in which the file stores them. */
  record Values(int size, IntToDoubleFunction values) {
    double get(int index) {
      return values.applyAsDouble(index);
    }
  }

  /** A full array of numbers. */
  record Dense(List<Integer> dims, Values values) implements MatArray {}

  /** A matrix of compressed columns, whose indices have been checked. */
  record Sparse(List<Integer> dims, Values rows, Values starts, Values values)
      implements MatArray {}

  /** A matrix whose entries stand with their rows and columns, which have been checked. */
  record Listed(List<Integer> dims, Values rows, Values columns, Values values)
      implements MatArray {}

  /** A cell array. */
  record Cells(List<Integer> dims, List<MatArray> cells) implements MatArray {}

  /** A row of characters, or several that blanks pad to one length. */
  record Text(List<Integer> dims, String text) implements MatArray {
    List<String> rows() {
      int[] units =
          text.length() == length() ? text.chars().toArray() : text.codePoints().toArray();
      int height = dims.get(0);
      if (height < 2 || units.length != length() || units.length == 0) {
        return List.of(text);
      }
      return IntStream.range(0, height)
          .mapToObj(
              row ->
                  new String(
                          IntStream.range(0, units.length / height)
                              .map(column -> units[column * height + row])
                              .toArray(),
                          0,
                          units.length / height)
                      .stripTrailing())
          .toList();
    }
  }

  /** An array of structs, an object or complex numbers. */
  record Other(List<Integer> dims) implements MatArray {}
}
