package org.mesoplex.detection.internal.infer.sampler;

import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Marginals;
import org.mesoplex.detection.internal.infer.likelihood.Factors;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.prior.CopyCounts;
import org.mesoplex.detection.internal.infer.prior.Prior;
import org.mesoplex.detection.internal.infer.prior.UpdateRules;

/**
 * A Markov chain over labels that learns its parameters as it goes, by stochastic
 * expectation-maximisation. For one thread.
 */
public final class Chain {
  private final Labelling labelling;
  private final Law law;
  private final Factors factors;
  private final DetectionContext context;
  private final RandomStream random;
  private Prior prior;

  /** Takes over some labels. Its randomness comes from the context's seed. */
  public Chain(Labelling labelling, Law law, Prior prior, DetectionContext context) {
    this.labelling = labelling;
    this.law = law;
    this.prior = prior;
    this.context = context;
    factors = law.fit(labelling);
    random = context.seed().stream();
  }

  /** Returns a new chain, with randomness of its own, and leaves this one's labels as they are. */
  public Chain branch(Labelling labels, Law otherLaw, Prior otherPrior) {
    return new Chain(labels, otherLaw, otherPrior, context.withSeed(new Seed(random.nextLong())));
  }

  /** Returns a new chain that goes on from these labels. */
  public Chain branch(Law otherLaw, Prior otherPrior) {
    return branch(labelling.on(labelling.graph()), otherLaw, otherPrior);
  }

  public Labelling labelling() {
    return labelling;
  }

  public Law law() {
    return law;
  }

  public Factors factors() {
    return factors;
  }

  public Prior prior() {
    return prior;
  }

  public RandomStream random() {
    return random;
  }

  /** Runs sweeps. Every other one also moves families, and then the parameters are learned. */
  public void run(int sweeps, @Nullable Marginals marginals) {
    for (int done = 0; done < sweeps; done += 2) {
      UpdateRules rules = prior.rules();
      Sweep sweep = sweep(rules);
      if (done + 1 < sweeps) {
        sweep.run(marginals, null);
      }
      CopyCounts seen = new CopyCounts(rules, labelling);
      sweep.run(marginals, seen);
      factors.learn();
      prior = prior.learned(rules, seen);
    }
  }

  /** Learns the prior from the present labels, in so many steps, and moves nothing. */
  public void fitPrior(int steps) {
    for (int step = 0; step < steps; step++) {
      UpdateRules rules = prior.rules();
      prior = prior.learned(rules, sweep(rules).observe());
    }
  }

  private Sweep sweep(UpdateRules rules) {
    return new Sweep(
        labelling, factors, rules, prior.nulls(labelling.labelCount()), random, context);
  }
}
