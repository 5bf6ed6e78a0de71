package org.mesoplex.core.generate;

import java.util.List;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;

/**
 * One layer of a network, as a stream or a sink gets it.
 *
 * @param layer its number in {@link Layers}
 * @param edges the edges within it, and those between it and layers of a lower number, sorted by
 *     source and target layer; no list at all from a model without edges
 */
public record GeneratedLayer(int layer, Labels labels, List<EdgeList> edges, Figures figures) {
  public GeneratedLayer {
    edges = List.copyOf(edges);
  }
}
