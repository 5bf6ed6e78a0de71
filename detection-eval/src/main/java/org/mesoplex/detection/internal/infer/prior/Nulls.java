package org.mesoplex.detection.internal.infer.prior;

/** The null distributions: where a label comes from when it is not copied. Immutable. */
@FunctionalInterface
public interface Nulls {
  /** Returns a probability above 0. */
  double of(int layer, int label);
}
