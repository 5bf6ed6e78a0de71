package org.mesoplex.detection.infer;

import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.plugin.Plugin;

/**
 * Leaves it to {@link Infer} to choose between {@link Assortative} and {@link Blocks}. Its own
 * factor is that of the first. Immutable.
 */
@Plugin(name = "auto", description = "Assortative or blocks, as held-out edges decide.")
public record AnyLikelihood() implements Likelihood {
  @Override
  public Factor factor(LabelledGraph graph) {
    return new Assortative().factor(graph);
  }
}
