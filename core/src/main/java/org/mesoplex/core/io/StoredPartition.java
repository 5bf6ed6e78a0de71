package org.mesoplex.core.io;

import org.mesoplex.core.network.Partition;

/**
 * A partition as a file holds it, and how its nodes and layers refer to those of a network.
 * Immutable.
 */
public record StoredPartition(Partition partition, Key nodes, Key layers) {
  /** How a file points at nodes or layers. */
  public enum Key {
    /** By their names. */
    NAME,
    /** By their order, as the rows of a matrix do. */
    POSITION,
    /** By numbers, which are their names if all fit, and otherwise their positions from 1. */
    NUMBER,
    /** Not at all: the partition's one layer holds for every layer. */
    EVERY
  }
}
