package org.mesoplex.core.generate;

import java.util.List;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.Seed;

/**
 * One layer of a network, as a stream or a sink gets it. Immutable.
 *
 * @param layer its number in {@link Layers}
 * @param edges the edges within it, and those between it and layers of a lower number, sorted by
 *     source and target layer; no list at all from a model without edges
 */
public record GeneratedLayer(int layer, Labels labels, List<EdgeList> edges, Figures figures) {
  public GeneratedLayer {
    edges = List.copyOf(edges);
  }

  /**
   * Returns a checksum of the layer's number, labels and edges, whatever their order. Those of all
   * layers add up to the checksum of the network. It finds accidents, not forgeries.
   */
  public long checksum() {
    Seed ofLabels = Seed.of(layer).derive("labels");
    long sum = 0;
    for (int node = 0; node < labels.size(); node++) {
      sum += ofLabels.bits((long) labels.get(node) << 32 | node);
    }
    for (EdgeList list : edges) {
      sum += checksum(list);
    }
    return sum;
  }

  private static long checksum(EdgeList list) {
    Seed ofList = Seed.of(list.pair().source()).derive(list.pair().target());
    boolean plain = !list.isWeighted() && !list.isTimestamped();
    long sum = 0;
    for (int e = 0; e < list.size(); e++) {
      long bits = ofList.bits((long) list.source(e) << 32 | list.target(e));
      sum +=
          plain
              ? bits
              : new Seed(bits)
                  .derive(Double.doubleToLongBits(list.weight(e)))
                  .bits(Double.doubleToLongBits(list.timestamp(e)));
    }
    return sum;
  }
}
