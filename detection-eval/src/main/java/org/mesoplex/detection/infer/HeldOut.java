package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.random.Seed;

/**
 * Sets some node pairs aside, in all layers at once, to judge a chain by edges that it has not
 * seen. Unlike the fit to its own edges, that neither rewards structure found in noise nor trusts
 * the model. Immutable.
 */
final class HeldOut {
  private static final double SHARE = 0.1;
  private static final double[] TRUST = {0.03, 0.1, 0.25, 0.5, 0.75, 0.97};

  private static final double LEAST_USUAL_LIFT = 0.5;

  private final SimpleLayers all;
  private final SimpleLayers seen;
  private final SimpleLayers hidden;

  HeldOut(SimpleLayers all, Seed seed) {
    this.all = all;
    SimpleLayers.PairFilter hides =
        (low, high) -> seed.uniform((long) low * all.nodes() + high) < SHARE;
    seen = all.keeping((low, high) -> !hides.test(low, high));
    hidden = all.keeping(hides);
  }

  SimpleLayers seen() {
    return seen;
  }

  /**
   * Returns the log of how much likelier the hidden edges are under the marginals than under the
   * degrees alone. It mixes the two predictions in the best of a few proportions, so that a chain
   * is not judged by being too sure. Without structure it exceeds t with a probability near e^-t or
   * less.
   */
  double evidence(Marginals marginals, double[] mu) {
    double[] sums = new double[TRUST.length];
    for (int layer = 0; layer < all.layerCount(); layer++) {
      double[] pull = pulls(marginals, layer);
      double usual = usualLift(marginals, layer, pull);
      EdgeList edges = hidden.edges(layer);
      for (int edge = 0; edge < edges.size(); edge++) {
        int source = all.state(edges.source(edge), layer);
        int target = all.state(edges.target(edge), layer);
        double lift = lift(marginals, source, target, pull) / usual;
        for (int i = 0; i < sums.length; i++) {
          sums[i] += Tabulated.log(1 + TRUST[i] * (1 - mu[layer]) * (lift - 1));
        }
      }
    }
    return Arrays.stream(sums).max().orElseThrow();
  }

  /**
   * Returns by what factor communities favour a pair of state nodes. Its mean over all pairs is 1.
   */
  private static double lift(Marginals marginals, int source, int target, double[] pull) {
    double sum = 0;
    for (int label = 0; label < pull.length; label++) {
      sum += marginals.of(source, label) * marginals.of(target, label) * pull[label];
    }
    return sum;
  }

  /**
   * Returns the mean lift of the pairs that could be hidden edges. It is below 1, since loops and
   * the edges that the chain saw have more than their share.
   */
  private double usualLift(Marginals marginals, int layer, double[] pull) {
    double ends = Math.max(1, 2.0 * all.edges(layer).size());
    double pairs = 0;
    double lifted = 0;
    for (int state = layer; state < all.size(); state += all.layerCount()) {
      double share = all.degree(state) / ends;
      pairs += share * share;
      lifted += share > 0 ? share * share * lift(marginals, state, state, pull) : 0;
      for (int entry = seen.start(state); entry < seen.start(state + 1); entry++) {
        int other = seen.neighbour(entry);
        double weight = share * all.degree(other) / ends;
        pairs += weight;
        lifted += weight * lift(marginals, state, other, pull);
      }
    }
    return pairs < 1 ? Math.min(1, Math.max(LEAST_USUAL_LIFT, (1 - lifted) / (1 - pairs))) : 1;
  }

  /** Returns 2m / κ of each label, by the expected degree sums. */
  private double[] pulls(Marginals marginals, int layer) {
    double[] volumes = new double[marginals.count()];
    for (int state = layer; state < all.size(); state += all.layerCount()) {
      for (int label = 0; all.degree(state) > 0 && label < volumes.length; label++) {
        volumes[label] += all.degree(state) * marginals.of(state, label);
      }
    }
    double ends = 2.0 * all.edges(layer).size();
    return Arrays.stream(volumes).map(volume -> ends / Math.max(1, volume)).toArray();
  }

  int hiddenEdges() {
    return hidden.edgeCount();
  }
}
