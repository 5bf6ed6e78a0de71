package org.mesoplex.formats.internal.mat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.mat.MatArray.Values;
import org.mesoplex.formats.internal.matrix.Entries;

/** Makes and takes apart the matrices among a file's arrays. */
final class MatArrays {
  private MatArrays() {}

  /**
   * Returns a matrix of compressed rows, or else columns, once its offsets and indices are checked.
   */
  static MatArray compressed(
      Source source,
      List<Integer> dims,
      boolean byRow,
      Values starts,
      Values others,
      Values values) {
    int lines = dims.get(byRow ? 0 : 1);
    require(
        source,
        lines >= 0
            && starts.size() == lines + 1L
            && starts.get(0) == 0
            && IntStream.range(0, lines).allMatch(i -> starts.get(i) <= starts.get(i + 1))
            && starts.get(lines) <= Math.min(others.size(), values.size()));
    int[] lineOf = new int[(int) starts.get(lines)];
    IntStream.range(0, lines)
        .forEach(i -> Arrays.fill(lineOf, (int) starts.get(i), (int) starts.get(i + 1), i));
    Values own = new Values(lineOf.length, i -> lineOf[i]);
    Values used = new Values(lineOf.length, others.values());
    return listed(
        source,
        dims,
        byRow ? own : used,
        byRow ? used : own,
        new Values(lineOf.length, values.values()));
  }

  static MatArray listed(
      Source source, List<Integer> dims, Values rows, Values columns, Values values) {
    require(
        source,
        dims.get(0) >= 0
            && dims.get(1) >= 0
            && rows.size() == values.size()
            && columns.size() == values.size()
            && IntStream.range(0, values.size())
                .allMatch(
                    i ->
                        rows.get(i) >= 0
                            && rows.get(i) < dims.get(0)
                            && columns.get(i) >= 0
                            && columns.get(i) < dims.get(1)));
    return new MatArray.Listed(dims, rows, columns, values);
  }

  private static void require(Source source, boolean sound) {
    if (!sound) {
      throw source.error(
          "the indices of a sparse matrix do not fit its size. Copy or save the file again.");
    }
  }

  static boolean isNumeric(MatArray array) {
    return (array instanceof MatArray.Dense
            || array instanceof MatArray.Sparse
            || array instanceof MatArray.Listed)
        && array.length() > 0;
  }

  /** Returns the entries of a matrix. NaN on the diagonal is no loop. */
  static Entries entries(Source source, MatArray matrix) {
    return visitor ->
        visit(
            matrix,
            (row, column, value) -> {
              if (!Double.isFinite(value) && !(row == column && Double.isNaN(value))) {
                throw source.error(
                    "a matrix has "
                        + value
                        + " at ("
                        + (row + 1)
                        + ", "
                        + (column + 1)
                        + "), counted from 1. Weights must be finite.");
              }
              if (value != 0 && !Double.isNaN(value)) {
                visitor.accept(row, column, value);
              }
            });
  }

  private static void visit(MatArray matrix, Entries.Visitor visitor) {
    int height = matrix.dims().get(0);
    if (matrix instanceof MatArray.Sparse sparse) {
      for (int column = 0; column < sparse.dims().get(1); column++) {
        for (int i = (int) sparse.starts().get(column); i < sparse.starts().get(column + 1); i++) {
          visitor.accept((int) sparse.rows().get(i), column, sparse.values().get(i));
        }
      }
    } else if (matrix instanceof MatArray.Listed listed) {
      for (int i = 0; i < listed.values().size(); i++) {
        visitor.accept(
            (int) listed.rows().get(i), (int) listed.columns().get(i), listed.values().get(i));
      }
    } else if (matrix instanceof MatArray.Dense dense) {
      for (int i = 0; i < dense.values().size(); i++) {
        visitor.accept(i % height, i / height, dense.values().get(i));
      }
    }
  }

  /** Returns an array whose elements were stored with the last index running fastest. */
  static Values fromRowMajor(List<Integer> dims, Values stored) {
    int[] sizes = dims.stream().mapToInt(size -> size).toArray();
    return new Values(
        stored.size(),
        index -> {
          int place = 0;
          int rest = index;
          for (int size : sizes) {
            place = place * size + rest % size;
            rest /= size;
          }
          return stored.get(place);
        });
  }
}
