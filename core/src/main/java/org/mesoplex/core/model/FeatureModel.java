package org.mesoplex.core.model;

import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.plugin.PluginKind;

/** Draws numbers for each state node, given its labels. Immutable. */
@PluginKind("feature model")
public interface FeatureModel {
  /** Returns how many numbers a state node gets, at least 1. */
  int dimensions();

  /**
   * Returns the sampler for one network. The context's seed comes from that of the edges.
   *
   * @throws InputException if the settings do not fit these nodes or layers
   */
  Sampler prepare(ModelContext context);

  /** Draws the features of one network. Many threads ask for layers, in any order. */
  @FunctionalInterface
  interface Sampler {
    /**
     * Gives each node that is present its finite values.
     *
     * @param values to fill: dimension k of a node is at {@code node * dimensions() + k}
     */
    void sample(int layer, Labels labels, double[] values);
  }
}
