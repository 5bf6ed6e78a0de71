package org.mesoplex.detection.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;

/** Averages a chain's parameters over its samples. For one thread. */
final class Estimator {
  private final Chain chain;
  private final SimpleLayers graph;
  private final Layers layers;
  private final LayerGroups groups;
  private final CopyMoments moments;
  private final double[] mu;
  private final double[][] totals;
  private final double[][][] pairs;
  private final double[][] theta;
  private int samples;

  Estimator(Chain chain) {
    this.chain = chain;
    graph = chain.labelling().graph();
    layers = graph.layers();
    groups = chain.groups();
    moments = new CopyMoments(layers, groups);
    mu = new double[layers.count()];
    totals = new double[layers.aspects().size()][];
    pairs = new double[totals.length][][];
    for (int aspect = 0; aspect < totals.length; aspect++) {
      int paired = chain.copying().paired(aspect);
      totals[aspect] = new double[layers.aspect(aspect).size()];
      pairs[aspect] = new double[paired][paired];
    }
    theta = new double[groups.independent().count()][chain.labelling().count()];
  }

  /** Takes the chain's present state. */
  void add() {
    samples++;
    moments.add(chain.labelling());
    double[] now = chain.labelling().mu();
    Arrays.setAll(mu, layer -> mu[layer] + now[layer]);
    for (int aspect = 0; aspect < totals.length; aspect++) {
      for (int element = 0; element < totals[aspect].length; element++) {
        totals[aspect][element] += chain.copying().total(aspect, element);
        for (int source = 0; source < pairs[aspect].length; source++) {
          pairs[aspect][element][source] += chain.copying().pair(aspect, element, source);
        }
      }
    }
    Nulls nulls = new Nulls(chain.nullDraws(), chain.labelling().count(), groups.independent());
    for (int group = 0; group < theta.length; group++) {
      for (int label = 0; label < theta[group].length; label++) {
        theta[group][label] += StrictMath.log(nulls.theta(group, label));
      }
    }
  }

  Estimates estimates(Marginals marginals) {
    LayerGroups apart = groups.independent();
    BitSet[] used = new BitSet[apart.count()];
    Arrays.setAll(used, group -> new BitSet());
    for (int state = 0; state < graph.size(); state++) {
      if (chain.labelling().label(state) != Labels.ABSENT) {
        used[apart.ofLayer(state % layers.count())].set(marginals.likeliest(state));
      }
    }
    double mixed = 0;
    for (int layer = 0; layer < mu.length; layer++) {
      mixed += mu[layer] / samples * graph.edges(layer).size();
    }
    double[] p = moments.probabilities();
    return new Estimates(
        Arrays.stream(used).mapToInt(BitSet::cardinality).sum(),
        Arrays.stream(mu).mapToObj(sum -> sum / samples).toList(),
        mixed / graph.edgeCount(),
        IntStream.range(0, p.length).mapToObj(aspect -> copyingAlong(aspect, p[aspect])).toList(),
        typicalTheta(used),
        chain.isHeld());
  }

  /** Averages over the groups their largest community, their second largest, and so on. */
  private List<Double> typicalTheta(BitSet[] used) {
    int[] counts = Arrays.stream(used).mapToInt(BitSet::cardinality).sorted().toArray();
    double[] typical = new double[Math.max(1, counts[counts.length / 2])];
    for (double[] logs : theta) {
      double[] sorted = Arrays.stream(logs).sorted().toArray();
      Arrays.setAll(typical, rank -> typical[rank] + sorted[sorted.length - 1 - rank]);
    }
    return Arrays.stream(typical)
        .mapToObj(sum -> StrictMath.exp(sum / samples / theta.length))
        .toList();
  }

  /** The chain gives the pattern over steps and pairs, and the moments give its level. */
  private AspectCopying copyingAlong(int aspect, double p) {
    int size = totals[aspect].length;
    boolean ordered = layers.aspect(aspect).ordered();
    DoubleSummaryStatistics within = new DoubleSummaryStatistics();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    double[] outside = new double[size];
    for (int element = ordered ? 1 : 0; element < size; element++) {
      boolean changes = ordered && !together(aspect, element, element - 1);
      outside[element] = changes ? totals[aspect][element] : 0;
      for (int source = 0; source < pairs[aspect].length; source++) {
        outside[element] += together(aspect, element, source) ? 0 : pairs[aspect][element][source];
      }
      if (outside[element] > 0) {
        across.accept(outside[element] / samples);
      }
      if (!changes && (ordered || hasMate(aspect, element))) {
        within.accept((totals[aspect][element] - outside[element]) / samples);
      }
    }
    double acrossUnit = groups.areIndependent(aspect) ? 0 : 1.0 / samples;
    double pAcross = groups.areIndependent(aspect) ? 0 : across.getAverage();
    double level = ordered ? p : Math.min(p, 1 - pAcross);
    double withinUnit = within.getAverage() > 0 ? level / within.getAverage() / samples : 0;
    List<Double> perElement = new ArrayList<>();
    List<List<Double>> byPair = new ArrayList<>();
    for (int element = 0; element < size; element++) {
      double total =
          (totals[aspect][element] - outside[element]) * withinUnit + outside[element] * acrossUnit;
      perElement.add(Math.min(1, total));
      List<Double> row = new ArrayList<>();
      for (int source = 0; source < pairs[aspect].length; source++) {
        double unit = together(aspect, element, source) ? withinUnit : acrossUnit;
        row.add(pairs[aspect][element][source] * unit / Math.max(1, total));
      }
      if (!row.isEmpty()) {
        byPair.add(row);
      }
    }
    List<Integer> groupOf =
        IntStream.range(0, size).mapToObj(element -> groups.of(aspect, element)).toList();
    return new AspectCopying(level, pAcross, groupOf, perElement, byPair);
  }

  private boolean together(int aspect, int first, int second) {
    return groups.of(aspect, first) == groups.of(aspect, second);
  }

  private boolean hasMate(int aspect, int element) {
    return IntStream.range(0, totals[aspect].length)
        .anyMatch(other -> other != element && together(aspect, element, other));
  }
}
