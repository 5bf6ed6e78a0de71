package org.mesoplex.detection.internal.infer.search;

import java.util.Comparator;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Marginals;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.likelihood.Lift;
import org.mesoplex.detection.internal.infer.sampler.Chain;

/**
 * A chain, with the log of how much better than the degrees it predicts the held-out edges.
 *
 * @param marginals those that were judged
 * @param merit what candidates are compared by. Where triads close, it is the evidence of the chain
 *     mixed with {@link Closure}, so that a chain gains nothing by cutting out cliques
 */
record Candidate(Chain chain, Marginals marginals, double evidence, double merit) {
  /** The nats of evidence from which held-out edges show structure. */
  static final double SIGNIFICANT = 5;

  /** A runner-up with this share of the leader's evidence may yet overtake it. */
  static final double CONTENDER = 0.75;

  /** Evidence that differs by less than this share, plus a few nats, counts as equal. */
  private static final double TIE = 0.01;

  private static final double TIE_NATS = 3;

  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::merit).reversed();

  static double margin(double evidence) {
    return TIE_NATS + TIE * Math.abs(evidence);
  }

  /** Tells whether it is better than another by more than a tie. */
  boolean beats(Candidate other) {
    return merit > other.merit + margin(other.evidence);
  }

  /** Tells whether it is no worse than another by more than a tie, with or without closure. */
  boolean keepsUpWith(Candidate other) {
    return !other.beats(this) && other.evidence <= evidence + margin(evidence);
  }

  boolean isSignificant() {
    return evidence >= SIGNIFICANT;
  }

  Labelling labelling() {
    return chain.labelling();
  }

  Law law() {
    return chain.law();
  }

  /** Tells whether it is another chain of the same model. */
  boolean isAlternativeTo(Candidate other) {
    return chain != other.chain
        && law().describe().equals(other.law().describe())
        && chain.prior().kind() == other.chain.prior().kind()
        && chain.prior().dependencies().memory() == other.chain.prior().dependencies().memory();
  }

  Lift lift(StateGraph degrees) {
    return chain.factors().structure().lift(marginals, degrees);
  }
}
