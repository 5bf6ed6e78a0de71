package org.mesoplex.core.model;

import org.mesoplex.core.network.EdgeShape;

/**
 * An edge model that changes the edges of another. It has that model's shape and advice unless it
 * overrides them. Its sampler is {@link EdgeSampler#andThen} of the wrapped one or, if it remembers
 * earlier layers, a {@link WrappingSampler}.
 */
public interface EdgeWrapper extends EdgeModel {
  /** Returns the wrapped model. A record's component {@code base} is this method. */
  EdgeModel base();

  @Override
  default EdgeShape shape() {
    return base().shape();
  }

  @Override
  default String advice() {
    return base().advice();
  }
}
