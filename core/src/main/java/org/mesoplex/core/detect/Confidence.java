package org.mesoplex.core.detect;

/** How sure a detector is of each label. Immutable. */
@FunctionalInterface
public interface Confidence {
  /** Returns the probability, from 0 to 1, that a state node's label is right. */
  double of(int node, int layer);
}
