package org.mesoplex.detection.modularity;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;

/**
 * The part of a network on which its free state nodes depend: the layers that have one, with their
 * edges, and the layers coupled to those, without. So a new layer costs little after many fixed
 * ones.
 */
final class OpenLayers {
  private OpenLayers() {}

  static Network of(Network network, Partition fixed) {
    StateNodes all = network.stateNodes();
    Layers layers = network.layers();
    BitSet open = new BitSet();
    IntStream.range(0, layers.count())
        .filter(layer -> fixed.layer(layer).presentCount() < all.count(layer))
        .forEach(open::set);
    List<EdgeList> lists =
        network.edgeLists().stream()
            .filter(edges -> open.get(edges.pair().source()) || open.get(edges.pair().target()))
            .toList();
    BitSet near = (BitSet) open.clone();
    lists.forEach(
        edges -> IntStream.of(edges.pair().source(), edges.pair().target()).forEach(near::set));
    open.stream().forEach(layer -> coupledTo(layer, layers).forEach(near::set));
    StateNodes some =
        StateNodes.of(
            network.nodes(),
            layers,
            layer -> {
              BitSet nodes = new BitSet();
              (near.get(layer) ? all.nodesIn(layer) : IntStream.empty()).forEach(nodes::set);
              return nodes;
            });
    return new Network(some, lists, network.nodeAttributes());
  }

  private static IntStream coupledTo(int layer, Layers layers) {
    return IntStream.range(0, layers.aspects().size())
        .flatMap(
            aspect -> {
              Aspect along = layers.aspect(aspect);
              int own = layers.coordinate(layer, aspect);
              IntStream elements =
                  along.ordered()
                      ? IntStream.rangeClosed(
                          Math.max(0, own - 1), Math.min(along.size() - 1, own + 1))
                      : IntStream.range(0, along.size());
              return elements.map(element -> layers.moved(layer, aspect, element));
            });
  }
}
