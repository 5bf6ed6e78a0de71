package org.mesoplex.edges;

import org.mesoplex.core.internal.shared.GivesWay;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Draws the wrapped degrees from a seed of its own, so that all samples share them. Immutable. */
@GivesWay
@Plugin(
    name = "fixed",
    description = "Wraps a distribution, and gives every sample the same expected degrees.")
public record FixedDegrees(
    @Param(description = "The distribution that is drawn once.") DegreeDistribution base,
    @Param(description = "The seed of that draw.", defaultValue = "0") long seed)
    implements DegreeDistribution {
  @Override
  public ExpectedDegrees prepare(EdgeContext context) {
    return context.withSeed(seed).prepareDegrees(base);
  }
}
