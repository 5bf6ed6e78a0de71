package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;

/**
 * Estimates the copying probability along each aspect from how often labels agree beyond chance. At
 * stationarity these covariances obey linear equations, whatever the null distributions, and those
 * are the normal equations of regressing a state node's label on the mean label of its sources. So
 * unlike the chain's own estimate, this one needs no approximation on an unordered aspect. For one
 * thread.
 */
final class CopyMoments {
  private static final double RIDGE = 1e-6;

  private final Layers layers;
  private final double[][] products;
  private final double[] targets;

  /** By aspect and layer: the set of layers within which it copies, and their number. */
  private final int[][] setOf;

  private final int[][] setSizes;

  CopyMoments(Layers layers, LayerGroups groups) {
    this.layers = layers;

    int aspects = layers.aspects().size();
    products = new double[aspects][aspects];
    targets = new double[aspects];
    setOf = new int[aspects][layers.count()];
    setSizes = new int[aspects][layers.count()];
    for (int aspect = 0; aspect < aspects; aspect++) {
      for (int layer = 0; layer < layers.count(); layer++) {
        setOf[aspect][layer] =
            layers.moved(layer, aspect, groups.of(aspect, layers.coordinate(layer, aspect)));
        setSizes[aspect][setOf[aspect][layer]]++;
      }
    }
  }

  /** Adds one sample. Takes O(state nodes x labels). */
  void add(Labelling labelling) {
    SimpleLayers graph = labelling.graph();
    int count = labelling.count();
    double[] shares = new double[layers.count() * count];
    for (int layer = 0; layer < layers.count(); layer++) {
      double present = Math.max(1, graph.stateNodes().count(layer));
      for (int label = 0; label < count; label++) {
        shares[layer * count + label] = labelling.size(layer, label) / present;
      }
    }
    double[] centred = new double[shares.length];
    double[][] sources = new double[targets.length][shares.length];
    double[] sums = new double[shares.length];
    for (int node = 0; node < graph.nodes(); node++) {
      for (int layer = 0; layer < layers.count(); layer++) {
        int own = labelling.label(graph.state(node, layer));
        for (int label = 0; label < count; label++) {
          int cell = layer * count + label;
          centred[cell] = own == Labels.ABSENT ? 0 : (own == label ? 1 : 0) - shares[cell];
        }
      }
      for (int aspect = 0; aspect < targets.length; aspect++) {
        if (layers.aspect(aspect).ordered()) {
          shift(aspect, centred, sources[aspect], count);
        } else {
          averageMates(aspect, centred, sums, sources[aspect], count);
        }
      }
      for (int layer = 0; layer < layers.count(); layer++) {
        if (labelling.label(graph.state(node, layer)) != Labels.ABSENT) {
          regress(centred, sources, layer * count, count);
        }
      }
    }
  }

  private void shift(int aspect, double[] centred, double[] into, int count) {
    int stride = layers.stride(aspect);
    for (int layer = stride; layer < layers.count(); layer++) {
      if (setOf[aspect][layer] == setOf[aspect][layer - stride]) {
        System.arraycopy(centred, (layer - stride) * count, into, layer * count, count);
      }
    }
  }

  private void averageMates(int aspect, double[] centred, double[] sums, double[] into, int count) {
    Arrays.fill(sums, 0);
    for (int layer = 0; layer < layers.count(); layer++) {
      for (int label = 0; label < count; label++) {
        sums[setOf[aspect][layer] * count + label] += centred[layer * count + label];
      }
    }
    for (int layer = 0; layer < layers.count(); layer++) {
      int set = setOf[aspect][layer];
      double each = 1.0 / Math.max(1, setSizes[aspect][set] - 1);
      for (int label = 0; label < count; label++) {
        into[layer * count + label] =
            each * (sums[set * count + label] - centred[layer * count + label]);
      }
    }
  }

  private void regress(double[] centred, double[][] sources, int at, int count) {
    for (int a = 0; a < targets.length; a++) {
      targets[a] += dot(sources[a], centred, at, count);
      for (int b = 0; b < targets.length; b++) {
        products[a][b] += dot(sources[a], sources[b], at, count);
      }
    }
  }

  private static double dot(double[] first, double[] second, int at, int count) {
    double sum = 0;
    for (int cell = at; cell < at + count; cell++) {
      sum += first[cell] * second[cell];
    }
    return sum;
  }

  /** Returns the probability of copying within a group along each aspect. They sum to at most 1. */
  double[] probabilities() {
    RealMatrix matrix = MatrixUtils.createRealMatrix(products);
    for (int aspect = 0; aspect < targets.length; aspect++) {
      matrix.addToEntry(aspect, aspect, RIDGE * (1 + products[aspect][aspect]));
    }
    double[] solved =
        new LUDecomposition(matrix)
            .getSolver()
            .solve(MatrixUtils.createRealVector(targets))
            .toArray();
    Arrays.setAll(solved, aspect -> Math.max(0, solved[aspect]));
    double excess = Math.max(1, Arrays.stream(solved).sum());
    return Arrays.stream(solved).map(value -> value / excess).toArray();
  }
}
