package org.mesoplex.formats.internal.matrix;

/**
 * The entries of a matrix that are not 0. They can be visited more than once, and repeats add up.
 */
public interface Entries {
  /** Takes an entry. */
  interface Visitor {
    void accept(int row, int column, double value);
  }

  void visit(Visitor visitor);
}
