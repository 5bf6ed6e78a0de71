package org.mesoplex.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/** Random networks with every feature that detectors must take, small enough for brute force. */
public final class TinyNetworks {
  private TinyNetworks() {}

  /** Has mixed aspects, absent state nodes, weights, directions, loops and repeated edges. */
  public static Network random(RandomStream random, boolean interlayer) {
    return random(random, interlayer, 3, 1);
  }

  /** Like {@link #random}, with longer aspects, and with no edges in most layers. */
  public static Network sparse(RandomStream random, boolean interlayer) {
    return random(random, interlayer, 6, 0.3);
  }

  private static Network random(RandomStream random, boolean interlayer, int size, double busy) {
    List<Aspect> aspects = new ArrayList<>();
    for (int a = random.nextInt(2); a < 2; a++) {
      aspects.add(new Aspect("aspect" + a, 1 + random.nextInt(size), random.bernoulli(0.5)));
    }
    Layers layers = Layers.of(aspects);
    int nodes = 2 + random.nextInt(4);
    double presence = random.bernoulli(0.5) ? 1 : 0.75;
    StateNodes stateNodes =
        StateNodes.of(
            Names.numbered(nodes),
            layers,
            layer -> {
              BitSet present = new BitSet();
              IntStream.range(0, nodes)
                  .filter(i -> random.bernoulli(presence))
                  .forEach(present::set);
              return present;
            });
    List<EdgeList> lists = new ArrayList<>();
    for (int from = 0; from < layers.count(); from++) {
      for (int to = 0; to < layers.count(); to++) {
        boolean linked = from == to || (interlayer && random.bernoulli(0.2 * busy * busy * busy));
        if (linked && (busy == 1 || random.bernoulli(busy))) {
          lists.add(edges(stateNodes, new LayerPair(from, to, random.bernoulli(0.3)), random));
        }
      }
    }
    return new Network(stateNodes, lists);
  }

  private static EdgeList edges(StateNodes stateNodes, LayerPair pair, RandomStream random) {
    EdgeList.Builder edges = EdgeList.builder(pair);
    boolean weighted = random.bernoulli(0.5);
    for (int tries = random.nextInt(9); tries > 0; tries--) {
      int source = random.nextInt(stateNodes.nodes().size());
      int target = random.nextInt(stateNodes.nodes().size());
      if (stateNodes.contains(source, pair.source())
          && stateNodes.contains(target, pair.target())) {
        edges.add(source, target);
        if (weighted) {
          edges.weight(random.bernoulli(0.1) ? 0 : 3 * random.nextDouble());
        }
      }
    }
    return edges.build();
  }

  public static int[] labels(int size, int sets, RandomStream random) {
    return IntStream.range(0, size).map(i -> random.nextInt(sets)).toArray();
  }

  /** Has four communities of consecutive nodes, and a share mu of edges that ignore them. */
  public static Network planted(int nodes, Layers layers, int degree, double mu, long seed) {
    RandomStream random = Seed.of(seed).stream();
    int size = nodes / 4;
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      EdgeList.Builder edges = EdgeList.builder(layer);
      while (edges.size() < nodes * degree / 2) {
        int i = random.nextInt(nodes);
        int j =
            random.bernoulli(mu) ? random.nextInt(nodes) : i / size * size + random.nextInt(size);
        if (i != j) {
          edges.add(i, j);
        }
      }
      lists.add(edges.build());
    }
    return new Network(StateNodes.all(Names.numbered(nodes), layers), lists);
  }

  /** Returns a layer of {@link #planted}'s communities. */
  public static Labels plantedLabels(int nodes) {
    return Labels.of(IntStream.range(0, nodes).map(node -> node / (nodes / 4)).toArray());
  }
}
