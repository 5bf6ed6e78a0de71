package org.mesoplex.detection.internal.infer.likelihood;

import java.util.List;

/** What the log-likelihood gains if two labels become one throughout a group of layers. */
public interface Joins {
  double gain(int group, int first, int second);

  /** Returns the pairs of labels that are worth asking about. */
  List<Pair> pairs();

  /** Two labels of a group of layers, the lower one first. */
  record Pair(int group, int first, int second) {}
}
