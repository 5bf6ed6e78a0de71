package org.mesoplex.detection.internal.infer.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.mesoplex.detection.internal.Tabulated;
import org.mesoplex.detection.internal.graph.HeldOutPairs;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Marginals;
import org.mesoplex.detection.internal.infer.likelihood.Factors;
import org.mesoplex.detection.internal.infer.likelihood.Lift;
import org.mesoplex.detection.internal.infer.likelihood.WeightFactor;

/**
 * Judges a partition by edges that it has not seen. Unlike the fit to its own edges, that neither
 * rewards structure found in noise nor trusts the model. Every model answers the same questions:
 * given all degrees, which pairs are linked, in which direction, and by what weight. Immutable.
 */
final class HeldOut {
  /** The proportions in which a prediction is mixed with that of no structure. */
  private static final double[] TRUST = {0.03, 0.1, 0.25, 0.5, 0.75, 0.97};

  /** Where communities are cliques, the seen edges leave little of their lift to other pairs. */
  private static final double LEAST_USUAL_LIFT = 0.02;

  private final HeldOutPairs pairs;
  private final StateGraph all;
  private final StateGraph seen;
  private final int[] hidden;

  HeldOut(StateGraph all, HeldOutPairs pairs) {
    this.all = all;
    this.pairs = pairs;
    hidden = IntStream.range(0, all.edgeCount()).filter(this::hides).toArray();
    seen = all.credited(edge -> hides(edge) ? 0 : all.credit(edge));
  }

  boolean hides(int edge) {
    return pairs.contains(all.states().node(all.source(edge)), all.states().node(all.target(edge)));
  }

  StateGraph all() {
    return all;
  }

  StateGraph seen() {
    return seen;
  }

  /** Returns the hidden ones of all edges. */
  int[] hidden() {
    return hidden.clone();
  }

  /** Returns the sum of the hidden edges' credits. */
  double hiddenEdges() {
    return Arrays.stream(hidden).mapToDouble(all::credit).sum();
  }

  /**
   * Returns the log of how much likelier the hidden edges are under the marginals than under the
   * degrees alone. It takes the best of a few degrees of trust, so that a chain is not judged by
   * being too sure. Without structure it exceeds t with a probability near e^-t or less.
   */
  double evidence(Factors factors, Marginals marginals) {
    Lift lift = factors.structure().lift(marginals, all);
    WeightFactor weights = factors.weights();
    return mostTrusted(excesses(lift))
        + (weights == null ? 0 : ofWeights(weights, lift, marginals));
  }

  /** Returns by hidden edge how much likelier a lift makes it, as far as that is to be trusted. */
  double[] trustedLifts(Lift lift) {
    double[] excess = excesses(lift);
    double trust =
        Arrays.stream(TRUST)
            .boxed()
            .max(Comparator.comparingDouble(each -> sum(excess, each)))
            .orElseThrow();
    return Arrays.stream(excess).map(value -> 1 + trust * value).toArray();
  }

  /**
   * Returns by hidden edge how far its lift exceeds the mean of the pairs that could be hidden
   * edges. That mean is below 1 as a rule, since loops and seen edges have more than their share.
   */
  private double[] excesses(Lift lift) {
    double[] pairs = unseenPairs((source, target) -> 1);
    double[] lifted = unseenPairs(lift::of);
    return Arrays.stream(hidden)
        .mapToDouble(
            edge -> {
              int layer = all.layer(edge);
              double usual =
                  pairs[layer] > 0 ? Math.max(LEAST_USUAL_LIFT, lifted[layer] / pairs[layer]) : 1;
              return lift.signal(layer) * (lift.of(all.source(edge), all.target(edge)) / usual - 1);
            })
        .toArray();
  }

  /**
   * Returns by layer the sum of degree products times a lift, over all but loops and seen edges.
   */
  double[] unseenPairs(PairFunction lift) {
    double[] sums = new double[all.layerCount()];
    Arrays.setAll(sums, layer -> all.total(layer) * all.total(layer));
    for (int state = 0; state < all.states().size(); state++) {
      double product = all.outDegree(state) * all.inDegree(state);
      sums[all.states().layer(state)] -= product > 0 ? product * lift.of(state, state) : 0;
    }
    for (int edge = 0; edge < seen.edgeCount(); edge++) {
      int source = seen.source(edge);
      int target = seen.target(edge);
      sums[seen.layer(edge)] -= all.degreeProduct(source, target) * lift.of(source, target);
    }
    return sums;
  }

  /** A number for two state nodes. */
  interface PairFunction {
    double of(int source, int target);
  }

  /** Takes by hidden edge how far its probability exceeds that of no structure. */
  private double mostTrusted(double[] excess) {
    return Arrays.stream(TRUST).map(trust -> sum(excess, trust)).max().orElseThrow();
  }

  private double sum(double[] excess, double trust) {
    double sum = 0;
    for (int i = 0; i < hidden.length; i++) {
      sum += all.credit(hidden[i]) * Tabulated.log(1 + trust * excess[i]);
    }
    return sum;
  }

  /**
   * Compares the mixture of the two laws of weights in each edge's own proportions with that in its
   * layer's. So a mixture gains nothing by merely fitting the weights better than one law would.
   */
  private double ofWeights(WeightFactor weights, Lift lift, Marginals marginals) {
    double[] inside = new double[all.layerCount()];
    double[] edges = new double[inside.length];
    for (int edge : hidden) {
      inside[all.layer(edge)] += all.credit(edge) * insideProbability(edge, lift, marginals);
      edges[all.layer(edge)] += all.credit(edge);
    }
    return mostTrusted(
        Arrays.stream(hidden)
            .mapToDouble(
                edge -> {
                  double usual = inside[all.layer(edge)] / edges[all.layer(edge)];
                  double bonus = Tabulated.exp(weights.logOdds(all, edge)) - 1;
                  return (1 + insideProbability(edge, lift, marginals) * bonus)
                          / (1 + usual * bonus)
                      - 1;
                })
            .toArray());
  }

  /** Returns the probability that two state nodes share a label, given that they are linked. */
  private double insideProbability(int edge, Lift lift, Marginals marginals) {
    int source = all.source(edge);
    int target = all.target(edge);
    double same = 0;
    for (int slot = 0; slot < marginals.slots(); slot++) {
      same +=
          marginals.probability(source, slot) * marginals.of(target, marginals.label(source, slot));
    }
    double signal = lift.signal(all.layer(edge));
    double inside = (1 - signal) * same + signal * lift.inside(source, target);
    double either = 1 - signal + signal * lift.of(source, target);
    return Math.min(1, inside / either);
  }
}
