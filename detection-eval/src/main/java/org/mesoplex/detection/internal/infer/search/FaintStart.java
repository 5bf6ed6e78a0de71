package org.mesoplex.detection.internal.infer.search;

import java.util.Comparator;
import java.util.Optional;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.graph.StateIndex;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Marginals;
import org.mesoplex.detection.internal.infer.likelihood.Factors;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.likelihood.Mixing;
import org.mesoplex.detection.internal.infer.prior.Prior;
import org.mesoplex.detection.internal.infer.sampler.Chain;

/**
 * Faint structure, as {@link Propagation} brought it out under one guess at the parameters.
 *
 * @param evidence that of the held-out edges for the beliefs
 */
record FaintStart(double p, double mu, Labelling labelling, double evidence) {
  private static final double[] GUESSES = {0.5, 0.85, 0.97};

  /** How far above the threshold each guess lies. Further, a lone layer would freeze in noise. */
  private static final double[] ABOVE_THRESHOLD = {1.6, 2.5, 2.5};

  private static final int FEWEST_LABELS = 3;
  private static final int MOST_LABELS = 10;

  /** Small layers cannot show many faint communities: a label needs this much of √size. */
  private static final double ROOT_SIZE_PER_LABEL = 2.4;

  private static final int PASSES = 40;
  private static final double LEAST_MIXING = 0.2;

  /** The messages of all guesses on so many edges take 2 GB. */
  private static final int MOST_EDGES = 9_000_000;

  /**
   * Tries a few copying probabilities, each with the μ at which it would just be detectable.
   *
   * @param foundMu the μ of structure that is already known, or 1
   * @return nothing if the messages would take too much memory
   */
  static Optional<FaintStart> best(HeldOut heldOut, double foundMu, DetectionContext context) {
    if (heldOut.seen().edgeCount() > MOST_EDGES) {
      return Optional.empty();
    }
    int tries = heldOut.seen().layerCount() > 1 ? GUESSES.length : 1;
    return context.workers().map(tries, index -> tried(heldOut, index, foundMu, context)).stream()
        .max(Comparator.comparingDouble(FaintStart::evidence));
  }

  private static FaintStart tried(
      HeldOut heldOut, int guess, double foundMu, DetectionContext context) {
    double p = GUESSES[guess];
    StateGraph graph = heldOut.seen();
    StateIndex states = graph.states();
    double[] agreement =
        states.layers().aspects().stream().mapToDouble(aspect -> agreement(aspect, p)).toArray();
    double mu = Math.min(foundMu, faintestMixing(graph, agreement, ABOVE_THRESHOLD[guess]));
    RandomStream random = context.seed().derive("propagation").stream();

    double room = Math.sqrt((double) states.size() / graph.layerCount()) / ROOT_SIZE_PER_LABEL;
    int labels = (int) Math.max(FEWEST_LABELS, Math.min(MOST_LABELS, room));
    Marginals beliefs = new Propagation(graph, labels, mu, agreement, random).run(PASSES, context);
    Labelling likeliest = new Labelling(graph, beliefs.likeliest(), labels);
    Factors factors = Law.assortative(Mixing.fixed(mu)).fit(likeliest);
    return new FaintStart(p, mu, likeliest, heldOut.evidence(factors, beliefs));
  }

  /** Returns the chance that two coupled copies of a node share a label by descent. */
  private static double agreement(Aspect aspect, double p) {
    return aspect.ordered() ? p : p / (p + (1 - p) * Math.max(1, aspect.size() - 1));
  }

  /**
   * Returns a μ somewhat below the threshold of detection, where (1 - μ)² times the excess degree
   * times the number of layers that in effect agree is 1.
   */
  private static double faintestMixing(StateGraph graph, double[] agreement, double above) {
    double wedges = 0;
    double ends = 0;
    for (int state = 0; state < graph.states().size(); state++) {
      wedges += graph.degree(state) * graph.degree(state);
      ends += graph.degree(state);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      wedges -= 2 * graph.credit(edge) * graph.credit(edge);
    }
    double agreeing = 1;
    for (int aspect = 0; aspect < agreement.length; aspect++) {
      Aspect each = graph.states().layers().aspect(aspect);
      double square = agreement[aspect] * agreement[aspect];
      agreeing +=
          each.ordered()
              ? Math.min(each.size() - 1, 2 * square / (1 - square))
              : (each.size() - 1) * square;
    }
    double reach = agreeing * Math.max(0, wedges) / Math.max(1, ends);
    return Math.max(LEAST_MIXING, 1 - Math.sqrt(above / reach));
  }

  /** Returns a chain that starts from the likeliest labels, with these parameters held. */
  Chain chain(DetectionContext context) {
    return new Chain(
        labelling,
        Law.assortative(Mixing.fixed(mu)),
        Prior.held(labelling, p),
        context.withSeed(context.seed().derive("faint")));
  }
}
