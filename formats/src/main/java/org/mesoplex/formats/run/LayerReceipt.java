package org.mesoplex.formats.run;

import java.io.Serializable;
import java.util.List;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;

/**
 * What a manifest needs to know of one layer. Making one takes O(nodes + edges). Immutable.
 *
 * @param hasShard whether the edge model gave it any list of edges, even an empty one
 * @param directed those of its pairs of layers whose edges have a direction
 */
public record LayerReceipt(
    int layer, long checksum, Figures figures, boolean hasShard, List<LayerPair> directed)
    implements Serializable {
  public LayerReceipt {
    directed = List.copyOf(directed);
  }

  public static LayerReceipt of(GeneratedLayer layer) {
    return new LayerReceipt(
        layer.layer(),
        layer.checksum(),
        layer.figures(),
        !layer.edges().isEmpty(),
        layer.edges().stream().map(EdgeList::pair).filter(LayerPair::directed).toList());
  }

  /** Adds up the figures of layers, in the order given. */
  public static Figures total(List<LayerReceipt> layers) {
    return layers.stream().map(LayerReceipt::figures).reduce(Figures.NONE, Figures::plus);
  }
}
