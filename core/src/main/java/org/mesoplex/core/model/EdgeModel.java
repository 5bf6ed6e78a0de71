package org.mesoplex.core.model;

import java.util.Optional;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.plugin.PluginKind;

/**
 * Draws edges, given the planted partition. Immutable: what belongs to one network lives in its
 * sampler, and the work should grow with the edges, not with the pairs of nodes.
 */
@PluginKind("edge model")
@FunctionalInterface
public interface EdgeModel {
  /**
   * Returns the sampler for one network.
   *
   * @throws InputException if the settings do not fit these nodes or layers
   */
  EdgeSampler prepare(EdgeContext context);

  /** Tells whether the edges join layers, and whether they carry weights and timestamps. */
  default EdgeShape shape() {
    return EdgeShape.PLAIN;
  }

  /** Returns which setting to change when the realised figures are far from those requested. */
  default String advice() {
    return "Ask for fewer edges, or for larger communities.";
  }

  /**
   * Returns why it cannot serve nodes that have several labels, as a clause that can follow
   * "because", or nothing if it can. A wrapper speaks for itself, and not for its base.
   */
  default Optional<String> whyNoOverlap() {
    return Optional.of("it reads one label for each node");
  }
}
