package org.mesoplex.formats.internal.mat;

import java.util.List;
import java.util.function.IntToDoubleFunction;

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

  /** A cell array. */
  record Cells(List<Integer> dims, List<MatArray> cells) implements MatArray {}

  /** A row of characters. */
  record Text(List<Integer> dims, String text) implements MatArray {}

  /** A struct, an object or complex numbers. */
  record Other(List<Integer> dims) implements MatArray {}
}
