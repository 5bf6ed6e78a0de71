package org.mesoplex.detection.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;

/** Tiny random networks in which every layer is odd in a way of its own. */
final class OddNetworks {
  private static final double[] EXTREME = {0, Double.MIN_VALUE, 1e-300, 1e-9, 1, 1e9, 1e100};

  private enum Shape {
    EMPTY,
    ONE_EDGE,
    STAR,
    COMPLETE,
    LOOPS,
    RANDOM,
    CLIQUES,
    BIPARTITE
  }

  private OddNetworks() {}

  static Network random(RandomStream random) {
    List<Aspect> aspects = new ArrayList<>();
    int count = 1 + random.nextInt(3);
    for (int aspect = 0; aspect < count; aspect++) {
      aspects.add(
          new Aspect("aspect" + aspect, 1 + random.nextInt(6 / count), random.bernoulli(0.5)));
    }
    Layers layers = Layers.of(aspects);
    int nodes = 1 + random.nextInt(random.bernoulli(0.5) ? 5 : 20);
    double presence = random.bernoulli(0.5) ? 1 : 0.7;
    StateNodes present =
        StateNodes.of(
            Names.numbered(nodes),
            layers,
            layer -> {
              BitSet set = new BitSet();
              IntStream.range(0, nodes)
                  .filter(node -> random.bernoulli(presence))
                  .forEach(set::set);
              return set;
            });
    // Layers of one shape make structure, so that the later stages of inference are reached too.
    Shape usual = shape(random);
    double directed = random.nextInt(3) / 2.0;
    int weights = random.nextInt(4);
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      LayerPair pair = new LayerPair(layer, layer, random.bernoulli(directed));
      lists.add(
          edges(present, pair, random.bernoulli(0.6) ? usual : shape(random), weights, random));
    }
    return new Network(present, lists);
  }

  private static Shape shape(RandomStream random) {
    return random.bernoulli(0.25)
        ? Shape.CLIQUES
        : Shape.values()[random.nextInt(Shape.values().length)];
  }

  private static EdgeList edges(
      StateNodes present, LayerPair pair, Shape shape, int weights, RandomStream random) {
    EdgeList.Builder edges = EdgeList.builder(pair);
    int[] nodes = present.nodesIn(pair.source()).toArray();
    for (int i : nodes) {
      for (int j : nodes) {
        boolean links =
            switch (shape) {
              case EMPTY -> false;
              case ONE_EDGE -> i != j && edges.size() == 0;
              case STAR -> i == nodes[0] && j != i;
              case COMPLETE -> i < j || (i > j && pair.directed());
              case LOOPS -> i == j;
              case RANDOM -> random.bernoulli(0.3);
              case CLIQUES -> i < j && i % 3 == j % 3;
              case BIPARTITE -> i % 2 < j % 2;
            };
        if (links) {
          edges.add(i, j);
          if (weights == 2) {
            edges.weight(random.exponential());
          } else if (weights == 3) {
            edges.weight(EXTREME[random.nextInt(EXTREME.length)]);
          }
        }
      }
    }
    return edges.build();
  }
}
