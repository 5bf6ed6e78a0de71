package org.mesoplex.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.Seed;

/** Small random networks with chosen features, for tests of formats. A seed fixes each. */
public final class RandomNetworks {
  private static final double[] WEIGHTS = {1, 2, 0.5, 1.234, 1e-7, 0.1 + 0.2, 12345678901.5};

  private final Random random;
  private final Set<Feature> features;

  private RandomNetworks(long seed, Set<Feature> features) {
    random = new Random(Seed.of(seed).bits(0));
    this.features = features;
  }

  /**
   * Returns a network with at least one edge, and every node in some layer. It may have isolated
   * nodes and empty layers, and no other feature than those given.
   */
  public static Network of(long seed, Set<Feature> features) {
    return new RandomNetworks(seed, features).network();
  }

  /** Returns labels from 0 to 3 for the state nodes of a network. */
  public static Partition partition(long seed, Network network) {
    Random random = new Random(Seed.of(seed).bits(1));
    int[][] labels = new int[network.layers().count()][network.nodes().size()];
    for (int layer = 0; layer < labels.length; layer++) {
      for (int node = 0; node < labels[layer].length; node++) {
        labels[layer][node] =
            network.stateNodes().contains(node, layer) ? random.nextInt(4) : Labels.ABSENT;
      }
    }
    return Partition.of(network.nodes(), network.layers(), labels);
  }

  private Network network() {
    Names nodes = names(2 + random.nextInt(11), "v");
    Layers layers = layers();
    StateNodes states =
        StateNodes.of(
            nodes,
            layers,
            layer -> {
              BitSet present = new BitSet();
              IntStream.range(0, nodes.size())
                  .filter(
                      node ->
                          !features.contains(Feature.ABSENT_STATE_NODES)
                              || node < 2
                              || node % layers.count() == layer
                              || random.nextBoolean())
                  .forEach(present::set);
              return present;
            });
    List<EdgeList> lists = new ArrayList<>();
    for (int from = 0; from < layers.count(); from++) {
      for (int to = from; to < layers.count(); to++) {
        boolean directed =
            features.contains(Feature.DIRECTION) && (to == 0 || random.nextBoolean());
        if (from == to || (features.contains(Feature.INTERLAYER_EDGES) && random.nextInt(3) == 0)) {
          lists.add(edges(states, new LayerPair(from, to, directed)));
          if (from != to && directed) {
            lists.add(edges(states, new LayerPair(to, from, true)));
          }
        }
      }
    }
    List<String> values =
        IntStream.range(0, nodes.size())
            .mapToObj(
                node -> List.of("red", "dark blue", "7", "").get(node == 0 ? 0 : random.nextInt(4)))
            .toList();
    return new Network(
        states,
        lists,
        features.contains(Feature.NODE_ATTRIBUTES) ? Map.of("colour", values) : Map.of());
  }

  private Names names(int count, String prefix) {
    if (!features.contains(Feature.NAMES)) {
      return Names.numbered(count);
    }
    boolean numbers = random.nextBoolean();
    return Names.of(
        IntStream.range(0, count)
            .mapToObj(i -> numbers ? Integer.toString(3 * i + 1) : prefix + (char) ('a' + i))
            .toList());
  }

  private Layers layers() {
    List<Aspect> aspects = new ArrayList<>();
    if (features.contains(Feature.ASPECT_NAMES) || features.contains(Feature.SEVERAL_ASPECTS)) {
      aspects.add(Aspect.ordered("time", 1 + random.nextInt(3)));
    }
    if (aspects.isEmpty() || features.contains(Feature.SEVERAL_ASPECTS)) {
      aspects.add(
          random.nextInt(aspects.size() + 1), Aspect.unordered("layer", 1 + random.nextInt(3)));
    }
    return Layers.named(
        aspects, aspects.stream().map(aspect -> names(aspect.size(), "w")).toList());
  }

  private EdgeList edges(StateNodes states, LayerPair pair) {
    EdgeList.Builder edges = EdgeList.builder(pair);
    double density = random.nextInt(4) * 0.12;
    int nodes = states.nodes().size();
    for (int from = 0; from < nodes; from++) {
      for (int to = pair.directed() || pair.isInterlayer() ? 0 : from; to < nodes; to++) {
        boolean first = pair.source() + pair.target() == 0 && from == 0 && to == 1;
        if (first
            || (states.contains(from, pair.source())
                && states.contains(to, pair.target())
                && random.nextDouble() < density)) {
          add(edges, from, to);
        }
      }
    }
    return edges.build();
  }

  private void add(EdgeList.Builder edges, int from, int to) {
    boolean timed = features.contains(Feature.TIMESTAMPS);
    for (int event = timed ? random.nextInt(2) : 0; event >= 0; event--) {
      edges.add(from, to);
      if (features.contains(Feature.WEIGHTS)) {
        edges.weight(WEIGHTS[random.nextInt(WEIGHTS.length)]);
      }
      if (timed) {
        edges.timestamp(event + random.nextDouble());
      }
    }
  }
}
