package org.mesoplex.edges;

import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Rewires its base towards a transitivity. */
@Plugin(name = "clustered", description = "Wraps a model, and rewires it towards a transitivity.")
public record Clustered(@Param(description = "The model that draws the edges.") EdgeModel base)
    implements EdgeWrapper {
  @Override
  public EdgeSampler prepare(EdgeContext context) {
    throw new InputException("it cannot draw edges yet.");
  }
}
