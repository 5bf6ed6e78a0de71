package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.detection.internal.Numbering;

/** Merges pairs of communities that the edges hardly tell apart. */
final class Merges {
  /**
   * The share of the prior's saving that counts for a merge. The rest is the posterior's own
   * entropy, which a merge gives up too.
   */
  private static final double PRIOR_SHARE = 0.5;

  /** What a community costs for having parameters of its own. */
  private static final double UPKEEP = 2;

  /** A forced merge leaves this share of the labels. */
  private static final double COARSENING = 0.75;

  private Merges() {}

  /** Returns the labels after the merges that gain, each throughout a group of layers. */
  static int[] throughout(Labelling labelling, int[] nullDraws, LayerGroups groups) {
    int[] labels = labelling.labels();
    for (int[] group : groups.members()) {
      double[] gains = gains(labelling, nullDraws, group);
      rename(labelling, labels, group, targets(gains, labelling.count(), 0, labelling.count()));
    }
    return labels;
  }

  /** Returns the labels after the least harmful merges that leave each layer with fewer. */
  static int[] inEachLayer(Labelling labelling, int[] nullDraws) {
    int[] labels = labelling.labels();
    int count = labelling.count();
    int wanted = (int) Math.max(2, COARSENING * (count - 1));
    for (int layer = 0; layer < labelling.graph().layerCount(); layer++) {
      int[] alone = {layer};
      int used =
          (int)
              IntStream.range(0, count)
                  .filter(label -> labelling.size(alone[0], label) > 0)
                  .count();
      double[] gains = gains(labelling, nullDraws, alone);
      rename(
          labelling, labels, alone, targets(gains, count, Double.NEGATIVE_INFINITY, used - wanted));
    }
    return labels;
  }

  private static void rename(Labelling labelling, int[] labels, int[] layers, int[] target) {
    for (int layer : layers) {
      for (int state = layer; state < labels.length; state += labelling.graph().layerCount()) {
        labels[state] = labels[state] == Labels.ABSENT ? Labels.ABSENT : target[labels[state]];
      }
    }
  }

  /** Returns what each merge gains, at {@code a * count + b} for a below b. */
  private static double[] gains(Labelling labelling, int[] nullDraws, int[] group) {
    int count = labelling.count();
    double[] gains = new double[count * count];
    double[] draws = new double[count];
    boolean[] used = new boolean[count];
    for (int layer : group) {
      int[] between = edgesBetween(labelling, layer);
      for (int a = 0; a < count; a++) {
        draws[a] += nullDraws[layer * count + a];
        used[a] |= labelling.size(layer, a) > 0;
        for (int b = a + 1; labelling.volume(layer, a) > 0 && b < count; b++) {
          int edges =
              labelling.inside(layer, a) + labelling.inside(layer, b) + between[a * count + b];
          gains[a * count + b] +=
              labelling.term(
                      layer, edges, labelling.volume(layer, a) + labelling.volume(layer, b), 0)
                  - labelling.plainTerm(layer, a)
                  - labelling.plainTerm(layer, b);
        }
      }
    }
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        gains[a * count + b] +=
            a < b && used[a] && used[b]
                ? UPKEEP + PRIOR_SHARE * costOfTelling(draws[a], draws[b])
                : Double.NEGATIVE_INFINITY;
      }
    }
    return gains;
  }

  /** Returns the nats that it takes to tell so many items of two kinds apart. */
  static double costOfTelling(double first, double second) {
    return first == 0 || second == 0
        ? 0
        : first * Tabulated.log(1 + second / first) + second * Tabulated.log(1 + first / second);
  }

  private static int[] edgesBetween(Labelling labelling, int layer) {
    SimpleLayers graph = labelling.graph();
    int[] between = new int[labelling.count() * labelling.count()];
    EdgeList edges = graph.edges(layer);
    for (int edge = 0; edge < edges.size(); edge++) {
      int a = labelling.label(graph.state(edges.source(edge), layer));
      int b = labelling.label(graph.state(edges.target(edge), layer));
      between[Math.min(a, b) * labelling.count() + Math.max(a, b)]++;
    }
    return between;
  }

  /** Picks at most so many disjoint pairs that gain more than a floor, best first. */
  private static int[] targets(double[] gains, int count, double floor, int most) {
    int[] pairs = IntStream.range(0, gains.length).filter(pair -> gains[pair] > floor).toArray();
    IntArrays.stableSort(pairs, (x, y) -> Double.compare(gains[y], gains[x]));
    int[] target = Numbering.identity(count);
    boolean[] busy = new boolean[count];
    int merged = 0;
    for (int pair : pairs) {
      int a = pair / count;
      int b = pair % count;
      if (merged < most && !busy[a] && !busy[b]) {
        target[b] = a;
        busy[a] = true;
        busy[b] = true;
        merged++;
      }
    }
    return target;
  }
}
