package org.mesoplex.core.io;

/** What becomes of an edge that a file lists twice, or both ways in an undirected layer. */
public enum Repeats {
  /**
   * Rows in one direction add up, and the two directions of an undirected edge are averaged. In a
   * file without weights the edge stands once.
   */
  MIRRORED("weights in one direction add up, and two directions are averaged"),
  /** All rows add up, a row without weight counting 1. */
  SUMMED("their weights add up"),
  /** The last row holds. */
  LAST("the last row holds");

  private final String rule;

  Repeats(String rule) {
    this.rule = rule;
  }

  String rule() {
    return rule;
  }
}
