package org.mesoplex.edges;

import java.util.Optional;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.plugin.Plugin;

/** Draws nothing, which leaves the partition alone as the result. Immutable. */
@Plugin(name = "none", description = "No edges: the partition alone.")
public record NoEdges() implements EdgeModel {
  @Override
  public EdgeSampler prepare(EdgeContext context) {
    return (layer, sink) -> {};
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.empty();
  }
}
