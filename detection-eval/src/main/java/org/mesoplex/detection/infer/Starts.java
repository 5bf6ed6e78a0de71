package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.Relabelling;
import org.mesoplex.detection.internal.louvain.QuickPartition;

/**
 * The partitions from which chains start. Each ties some layers together and takes modularity's
 * partition of them. Few tied layers follow quick change, and many bring out faint structure.
 */
final class Starts {
  /** A sweep costs state nodes times labels, so many more would suit modularity better. */
  private static final int MOST_LABELS = 128;

  private static final double SOLID_EDGES_PER_NODE = 1.5;
  private static final int SHORT_WINDOW = 4;
  private static final int LONG_WINDOW = 16;
  private static final int ALL = Integer.MAX_VALUE;

  private Starts() {}

  static int mostLabels(SimpleLayers graph) {
    return (int)
        Math.max(2, Math.min(MOST_LABELS, Marginals.MOST_CELLS / 4 / Math.max(1, graph.size())));
  }

  /**
   * Counts the communities of the fullest layer that have too many edges to be fragments of noise.
   */
  static int solidCommunities(SimpleLayers graph, DetectionContext context) {
    EdgeList edges =
        IntStream.range(0, graph.layerCount())
            .mapToObj(graph::edges)
            .max(Comparator.comparingInt(EdgeList::size))
            .orElseThrow();
    int[] labels = QuickPartition.of(List.of(edges), graph.stateNodes(), context);
    double[] surplus = new double[Numbering.bound(labels)];
    for (int label : labels) {
      surplus[label] -= SOLID_EDGES_PER_NODE;
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      int label = labels[edges.source(edge)];
      surplus[label] += label == labels[edges.target(edge)] ? 1 : 0;
    }
    return (int) Arrays.stream(surplus).filter(value -> value >= 0).count();
  }

  /** Returns the distinct ways to tie layers, each as sets of layers, from the widest down. */
  static List<List<int[]>> tyings(Layers layers) {
    int[][] widths = {{ALL, ALL}, {LONG_WINDOW, ALL}, {SHORT_WINDOW, ALL}, {1, ALL}, {1, 1}};
    Set<List<Integer>> distinct = new LinkedHashSet<>();
    for (int[] width : widths) {
      distinct.add(
          layers.aspects().stream()
              .map(aspect -> Math.min(aspect.size(), width[aspect.ordered() ? 0 : 1]))
              .toList());
    }
    return distinct.stream()
        .map(each -> Relabelling.blocks(layers, each.stream().mapToInt(width -> width).toArray()))
        .toList();
  }

  /** Returns labels that agree within each set of tied layers. */
  static int[] labels(SimpleLayers graph, List<int[]> tied, DetectionContext context) {
    int[][] ofLayer = new int[graph.layerCount()][];
    for (int[] layers : tied) {
      List<EdgeList> edges = Arrays.stream(layers).mapToObj(graph::edges).toList();
      DetectionContext own = context.withSeed(context.seed().derive(layers[0]));
      int[] labels = QuickPartition.of(edges, graph.stateNodes(), own);
      keepLargest(labels, graph, layers);
      Arrays.stream(layers).forEach(layer -> ofLayer[layer] = labels);
    }
    return graph.labelEach((node, layer) -> ofLayer[layer][node]);
  }

  /** Numbers communities by falling degree sum, and deals out the isolated and the surplus. */
  private static void keepLargest(int[] labels, SimpleLayers graph, int[] layers) {
    long[] volumes = new long[Numbering.compact(labels)];
    for (int node = 0; node < labels.length; node++) {
      for (int layer : layers) {
        volumes[labels[node]] += graph.degree(graph.state(node, layer));
      }
    }
    int[] bySize = Numbering.identity(volumes.length);
    IntArrays.stableSort(bySize, (a, b) -> Long.compare(volumes[b], volumes[a]));
    long linked = Arrays.stream(volumes).filter(volume -> volume > 0).count();
    int kept = (int) Math.max(1, Math.min(linked, mostLabels(graph)));
    int[] renamed = new int[volumes.length];
    for (int rank = 0; rank < bySize.length; rank++) {
      renamed[bySize[rank]] = rank % kept;
    }
    Arrays.setAll(labels, node -> renamed[labels[node]]);
  }
}
