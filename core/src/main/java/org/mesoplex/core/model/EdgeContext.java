package org.mesoplex.core.model;

import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Names;

/**
 * The context of edge models and degree distributions. Any thread may use it. Mesoplex implements
 * it, and may add methods.
 */
public interface EdgeContext extends ModelContext {
  /** Returns the names of the nodes: their numbers, unless a given partition is planted. */
  Names nodeNames();

  /** Returns the names of the labels: their numbers, unless a given partition is planted. */
  Names communityNames();

  /**
   * Returns a matrix whose row k is that of label k. Headings 1 to n count the labels from the
   * first: 1 in a planted partition that has no label 0, and otherwise 0.
   */
  Matrix byLabel(Matrix matrix);

  /** Returns the planted labels of any layer. Call it while sampling, not while preparing. */
  Labels labels(int layer);

  /** Returns the groups into which the model deals its labels. */
  default Levels levels() {
    return Levels.NONE;
  }

  /** Tells whether nodes may have several labels; see {@link EdgeModel#whyNoOverlap()}. */
  default boolean overlaps() {
    return false;
  }

  /** Prepares a degree distribution, with streams of its own and checks on what it returns. */
  ExpectedDegrees prepareDegrees(DegreeDistribution degrees);

  /**
   * Prepares a wrapped model, with checks on its edges. It draws what it would draw unwrapped.
   * Build on it with {@link EdgeSampler#andThen} or a {@link WrappingSampler}.
   */
  EdgeSampler prepare(EdgeModel wrapped);

  /**
   * Returns a context with other random streams, as is needed to prepare two plugins of one name.
   */
  EdgeContext derive(String purpose);

  /** Returns a context whose streams come from this seed, and are the same in every sample. */
  default EdgeContext withSeed(long seed) {
    throw new UnsupportedOperationException("This context cannot take another seed.");
  }
}
