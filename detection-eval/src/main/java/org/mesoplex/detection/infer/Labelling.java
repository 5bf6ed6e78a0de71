package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.network.Labels;
import org.mesoplex.detection.internal.Numbering;

/**
 * The labels of all state nodes, with the sums that decide their likelihood. Against a layer with
 * no structure, the log-likelihood of a layer with m edges is
 *
 * <pre>m ln μ + Σ_r m_r ln(1 + (1 - μ) 2m / (μ κ_r)),</pre>
 *
 * where m_r counts the edges inside community r and κ_r is its degree sum. That is the Poisson law
 * of a multigraph, which charges every pair its expected edges. In a simple graph a linked pair can
 * have no more, so its charge is given back: each community adds (1 - μ) Σ k_i k_j / κ_r over its
 * edges, the <em>crowding</em>. Without it faint structure seems fainter than it is, and μ drifts
 * to 1. For one thread.
 */
final class Labelling {
  private static final int FITTING_STEPS = 100;

  private final SimpleLayers graph;
  private final int[] labels;
  private final int count;
  private final double[] mu;

  /** Per layer, (1 - μ) 2m / μ. */
  private final double[] contrast;

  // These go by layer * count + label.
  private final int[] size;
  private final int[] volume;
  private final int[] inside;
  private final double[] crowding;
  private final double[] term;

  /** Takes over labels below {@code count}. */
  Labelling(SimpleLayers graph, int[] labels, int count, double[] mu) {
    this.graph = graph;
    this.labels = labels;
    this.count = count;
    int layers = graph.layerCount();
    this.mu = new double[layers];
    contrast = new double[layers];
    size = new int[layers * count];
    volume = new int[size.length];
    inside = new int[size.length];
    term = new double[size.length];
    crowding = new double[size.length];
    for (int state = 0; state < labels.length; state++) {
      if (labels[state] != Labels.ABSENT) {
        int cell = state % layers * count + labels[state];
        size[cell]++;
        volume[cell] += graph.degree(state);
        for (int entry = graph.start(state); entry < graph.start(state + 1); entry++) {
          int other = graph.neighbour(entry);
          if (labels[other] == labels[state]) {
            inside[cell]++;
            crowding[cell] += 0.5 * graph.degree(state) * graph.degree(other);
          }
        }
      }
    }
    Arrays.setAll(inside, cell -> inside[cell] / 2);
    setMu(mu);
  }

  /** Takes over labels, with the μ that suits them best. */
  static Labelling fitted(SimpleLayers graph, int[] labels, boolean oneMu) {
    double[] mu = new double[graph.layerCount()];
    Arrays.fill(mu, 0.5);
    Labelling labelling = new Labelling(graph, labels, Math.max(1, Numbering.bound(labels)), mu);
    labelling.setMu(labelling.betterMu(FITTING_STEPS, oneMu));
    return labelling;
  }

  /** Returns a copy of these labels, on the given edges. */
  Labelling on(SimpleLayers edges) {
    return new Labelling(edges, labels(), count, mu);
  }

  SimpleLayers graph() {
    return graph;
  }

  /** Returns the bound on labels. Some below it may be unused. */
  int count() {
    return count;
  }

  int label(int state) {
    return labels[state];
  }

  int[] labels() {
    return labels.clone();
  }

  int size(int layer, int label) {
    return size[layer * count + label];
  }

  int volume(int layer, int label) {
    return volume[layer * count + label];
  }

  int inside(int layer, int label) {
    return inside[layer * count + label];
  }

  double[] mu() {
    return mu.clone();
  }

  void setMu(double[] values) {
    for (int layer = 0; layer < mu.length; layer++) {
      mu[layer] = values[layer];
      contrast[layer] = (1 - mu[layer]) * 2 * graph.edges(layer).size() / mu[layer];
      for (int cell = layer * count; cell < (layer + 1) * count; cell++) {
        term[cell] = term(layer, inside[cell], volume[cell], crowding[cell]);
      }
    }
  }

  /** Returns what a community adds to the log-likelihood, from its edges, κ and Σ k_i k_j. */
  double term(int layer, int edges, int degrees, double products) {
    if (edges == 0) {
      return 0;
    }
    double inverse = 1.0 / degrees;
    return edges * Tabulated.log(1 + contrast[layer] * inverse)
        + (1 - mu[layer]) * products * inverse;
  }

  double term(int layer, int label) {
    return term[layer * count + label];
  }

  /** Returns a community's term without the part for crowding, which flatters small, dense ones. */
  double plainTerm(int layer, int label) {
    return term(layer, inside(layer, label), volume(layer, label), 0);
  }

  /**
   * Sums a state node's neighbours by label, their number in the low half of a link and their
   * degrees in the high half. Gives the log-likelihood of each label less the largest. Both go to
   * the arrays from {@code layer * count} on.
   */
  void weigh(int state, int layer, long[] links, double[] scores) {
    int first = layer * count;
    int last = first + count;
    int degree = graph.degree(state);
    Arrays.fill(links, first, last, 0);
    if (degree == 0) {
      Arrays.fill(scores, first, last, 0);
      return;
    }
    for (int entry = graph.start(state), end = entry + degree; entry < end; entry++) {
      links[first + labels[graph.neighbour(entry)]] +=
          1 + ((long) graph.neighbourDegree(entry) << Integer.SIZE);
    }
    int own = first + labels[state];
    double ownScore =
        term[own]
            - term(
                layer,
                inside[own] - (int) links[own],
                volume[own] - degree,
                crowding[own] - products(degree, links[own]));
    double best = ownScore;
    for (int cell = first; cell < last; cell++) {
      double score =
          cell == own
              ? ownScore
              : term(
                      layer,
                      inside[cell] + (int) links[cell],
                      volume[cell] + degree,
                      crowding[cell] + products(degree, links[cell]))
                  - term[cell];
      scores[cell] = score;
      best = score > best ? score : best;
    }
    for (int cell = first; cell < last; cell++) {
      scores[cell] -= best;
    }
  }

  /** Gives a state node another label, with the links that {@link #weigh} counted. */
  void move(int state, int layer, int label, long[] links) {
    shift(layer, layer * count + labels[state], -1, graph.degree(state), links);
    shift(layer, layer * count + label, 1, graph.degree(state), links);
    labels[state] = label;
  }

  private void shift(int layer, int cell, int sign, int degree, long[] links) {
    size[cell] += sign;
    volume[cell] += sign * degree;
    inside[cell] += sign * (int) links[cell];
    crowding[cell] += sign * products(degree, links[cell]);
    term[cell] = term(layer, inside[cell], volume[cell], crowding[cell]);
  }

  /** Returns μ of each layer, some steps of expectation-maximisation on from the present ones. */
  double[] betterMu(int steps, boolean common) {
    double[] estimate = mu();
    double[] edges = new double[mu.length];
    double[] mixed = new double[mu.length];
    for (int step = 0; step < steps; step++) {
      for (int layer = 0; layer < mu.length; layer++) {
        edges[layer] = graph.edges(layer).size();
        mixed[layer] = edges[layer];
        double pull = (1 - estimate[layer]) * 2 * edges[layer];
        for (int cell = layer * count; cell < (layer + 1) * count; cell++) {
          if (inside[cell] > 0) {
            mixed[layer] -= inside[cell] * pull / (pull + estimate[layer] * volume[cell]);
          }
        }
      }
      estimate = common ? Shrinkage.commonRate(mixed, edges) : Shrinkage.rates(mixed, edges);
    }
    return estimate;
  }

  private static double products(int degree, long links) {
    return (double) degree * (int) (links >>> Integer.SIZE);
  }
}
