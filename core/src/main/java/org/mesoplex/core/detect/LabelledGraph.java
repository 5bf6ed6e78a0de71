package org.mesoplex.core.detect;

import org.mesoplex.core.network.Layers;

/**
 * The edges within layers, and the labels that a chain holds at this moment. State nodes are
 * numbered from 0, and those without an edge are left out. Each has an <em>entry</em> for each of
 * its edges, from {@link #start} up to {@link #end}. There are no loops or repeats. Mesoplex
 * implements it, and may add methods.
 */
public interface LabelledGraph {
  Layers layers();

  /** Returns the number of state nodes. */
  int size();

  int node(int state);

  int layer(int state);

  /** Returns the bound on labels. Some below it may be unused. */
  int labelCount();

  int label(int state);

  int start(int state);

  int end(int state);

  /** Returns the state node at the other end of an entry's edge. */
  int neighbour(int entry);

  /** Tells whether an entry's edge is an arc that comes from the neighbour. */
  boolean isIncoming(int entry);

  /** Returns the weight of an entry's edge, or 1 if all edges weigh the same. */
  double weight(int entry);

  /**
   * Returns how much of an independent observation an entry's edge is, from 0 to 1. It is below 1
   * where pairs recur from layer to layer. Multiply the edge's log-likelihood by it.
   */
  double credit(int entry);
}
