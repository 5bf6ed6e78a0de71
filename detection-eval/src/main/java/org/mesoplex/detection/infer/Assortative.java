package org.mesoplex.detection.infer;

import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.likelihood.AssortativeFactor;
import org.mesoplex.detection.internal.infer.likelihood.Mixing;

/**
 * Communities whose members link to one another more than their degrees lead one to expect: the
 * block model of Bazzi et al., with out- and in-degrees in a directed layer. Immutable.
 */
@Plugin(name = "assortative", description = "Communities with more edges inside than between.")
public record Assortative() implements Likelihood {
  @Override
  public Factor factor(LabelledGraph graph) {
    return new AssortativeFactor((Labelling) graph, Mixing.BY_LAYER);
  }
}
