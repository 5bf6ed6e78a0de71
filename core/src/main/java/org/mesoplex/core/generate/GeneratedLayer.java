package org.mesoplex.core.generate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.Seed;

/**
 * One layer of a network, as a stream or a sink gets it. Immutable.
 *
 * @param layer its number in {@link Layers}
 * @param edges the edges within it, and those between it and layers of a lower number, sorted by
 *     source and target layer; no list at all from a model without edges
 * @param events those of its time if it is the first layer of that time, and otherwise none
 * @param features those of this layer alone, which they number 0; null if the model has none
 */
public record GeneratedLayer(
    int layer,
    Labels labels,
    List<EdgeList> edges,
    Figures figures,
    List<Event> events,
    @Nullable Features features) {
  public GeneratedLayer {
    edges = List.copyOf(edges);
    events = List.copyOf(events);
  }

  public GeneratedLayer(int layer, Labels labels, List<EdgeList> edges, Figures figures) {
    this(layer, labels, edges, figures, List.of(), null);
  }

  /** Returns this layer with other edges. */
  public GeneratedLayer withEdges(List<EdgeList> lists, Figures counted) {
    return new GeneratedLayer(layer, labels, lists, counted, events, features);
  }

  /**
   * Returns a checksum of the layer's number, labels, features and edges, whatever their order.
   * Those of all layers add up to the checksum of the network. It finds accidents, not forgeries.
   */
  public long checksum() {
    Seed ofLabels = Seed.of(layer).derive("labels");
    long sum = features == null ? 0 : checksum(features);
    for (Labels membership : labels.memberships()) {
      for (int node = 0; node < labels.size(); node++) {
        sum += ofLabels.bits((long) membership.get(node) << 32 | node);
      }
      ofLabels = ofLabels.derive("next");
    }
    for (EdgeList list : edges) {
      sum += checksum(list);
    }
    return sum;
  }

  private long checksum(Features values) {
    Seed ofFeatures = Seed.of(layer).derive("features");
    long sum = 0;
    for (int node = 0; node < labels.size(); node++) {
      for (int k = 0; k < values.names().size(); k++) {
        sum +=
            ofFeatures
                .derive((long) k << 32 | node)
                .bits(Double.doubleToLongBits(values.get(node, 0, k)));
      }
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
