package org.mesoplex.detection.infer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.random.RandomStream;

/**
 * Faint structure, as {@link Propagation} brought it out under one guess at the parameters.
 *
 * @param evidence that of the held-out edges for the beliefs
 */
record Incubation(double p, double mu, Marginals beliefs, double evidence) {
  private static final double[] GUESSES = {0.5, 0.85, 0.97};

  /** How far above the threshold each guess lies. Further, a lone layer would freeze in noise. */
  private static final double[] ABOVE_THRESHOLD = {1.6, 2.5, 2.5};

  private static final int FEWEST_LABELS = 3;
  private static final int MOST_LABELS = 10;
  private static final int PASSES = 40;

  private static final double LEAST_MIXING = 0.2;

  /**
   * Tries a few copying probabilities, each with the μ at which it would just be detectable.
   *
   * @param foundMu the μ of structure that is already known, or 1
   * @return nothing if the messages would take too much memory
   */
  static Optional<Incubation> best(HeldOut heldOut, double foundMu, DetectionContext context) {
    SimpleLayers graph = heldOut.seen();
    if (2L * graph.edgeCount() * MOST_LABELS > Marginals.MOST_CELLS / GUESSES.length) {
      return Optional.empty();
    }
    Incubation[] tries = new Incubation[graph.layerCount() > 1 ? GUESSES.length : 1];
    context
        .workers()
        .forEach(tries.length, index -> tries[index] = tried(heldOut, index, foundMu, context));
    return Arrays.stream(tries).max(Comparator.comparingDouble(Incubation::evidence));
  }

  private static Incubation tried(
      HeldOut heldOut, int guess, double foundMu, DetectionContext context) {
    double p = GUESSES[guess];
    SimpleLayers graph = heldOut.seen();
    double[] agreement =
        graph.layers().aspects().stream().mapToDouble(aspect -> agreement(aspect, p)).toArray();
    double mu = Math.min(foundMu, faintestMixing(graph, agreement, ABOVE_THRESHOLD[guess]));
    RandomStream random = context.seed().derive("propagation").stream();
    // Small layers cannot show many faint communities.
    int labels = (int) Math.max(FEWEST_LABELS, Math.min(MOST_LABELS, Math.sqrt(graph.nodes()) / 3));
    Marginals beliefs = new Propagation(graph, labels, mu, agreement, random).run(PASSES, context);
    double[] everywhere = new double[graph.layerCount()];
    Arrays.fill(everywhere, mu);
    return new Incubation(p, mu, beliefs, heldOut.evidence(beliefs, everywhere));
  }

  /** Returns the chance that two coupled copies of a node share a label by descent. */
  private static double agreement(Aspect aspect, double p) {
    return aspect.ordered() ? p : p / (p + (1 - p) * Math.max(1, aspect.size() - 1));
  }

  /**
   * Returns a μ somewhat below the threshold of detection, where (1 - μ)² times the excess degree
   * times the number of layers that in effect agree is 1.
   */
  private static double faintestMixing(SimpleLayers graph, double[] agreement, double above) {
    double wedges = 0;
    for (int state = 0; state < graph.size(); state++) {
      wedges += graph.degree(state) * (graph.degree(state) - 1.0);
    }
    double agreeing = 1;
    for (int aspect = 0; aspect < agreement.length; aspect++) {
      Aspect each = graph.layers().aspect(aspect);
      double square = agreement[aspect] * agreement[aspect];
      agreeing +=
          each.ordered()
              ? Math.min(each.size() - 1, 2 * square / (1 - square))
              : (each.size() - 1) * square;
    }
    double reach = agreeing * wedges / Math.max(1, 2.0 * graph.edgeCount());
    return Math.max(LEAST_MIXING, 1 - Math.sqrt(above / reach));
  }

  /** Returns a chain that starts from the likeliest labels, with these parameters held. */
  Chain chain(SimpleLayers graph, DetectionContext context) {
    int[] labels = graph.labelEach((node, layer) -> beliefs.likeliest(graph.state(node, layer)));
    Chain chain = new Chain(graph, labels, context.withSeed(context.seed().derive("incubated")));
    chain.hold(p, mu);
    return chain;
  }
}
