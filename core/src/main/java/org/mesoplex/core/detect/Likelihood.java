package org.mesoplex.core.detect;

import org.mesoplex.core.plugin.PluginKind;

/**
 * How probable a network's edges are, given the labels of their ends. The detector {@code infer}
 * takes one as its setting {@code likelihood}, and adds the prior, the sampler and the search. An
 * edge model that implements this too is thereby known to {@code oracle}. Immutable.
 */
@PluginKind("likelihood")
@FunctionalInterface
public interface Likelihood {
  /**
   * Returns the factor for one chain, with any parameters fitted to the graph's present labels. It
   * is asked again whenever the search has renamed, merged or split communities.
   */
  Factor factor(LabelledGraph graph);
}
