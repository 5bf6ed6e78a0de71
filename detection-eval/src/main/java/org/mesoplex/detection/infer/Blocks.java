package org.mesoplex.detection.infer;

import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.likelihood.BlockFactor;

/**
 * A free rate of edges for each pair of labels, which the layers share up to their density. {@link
 * Infer} tries it with and without degree correction, and its own factor has it. Immutable.
 */
@Plugin(
    name = "blocks",
    description = "Any pattern of edges between labels: bipartite sides, cores, roles.")
public record Blocks() implements Likelihood {
  @Override
  public Factor factor(LabelledGraph graph) {
    return new BlockFactor((Labelling) graph, true);
  }
}
