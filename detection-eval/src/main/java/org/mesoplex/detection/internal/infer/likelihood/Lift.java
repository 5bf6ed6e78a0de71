package org.mesoplex.detection.internal.infer.likelihood;

/**
 * By what factor communities make an edge likelier than the degrees alone do. Its mean over the
 * pairs of a layer, weighted by their degrees, is 1.
 */
public interface Lift {
  /** Returns the lift of the edges that follow the communities. */
  double of(int source, int target);

  /** Returns the part of that which comes from the two having one label. */
  double inside(int source, int target);

  /** Returns the share of a layer's edges that follow the communities. */
  double signal(int layer);
}
