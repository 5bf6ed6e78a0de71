package org.mesoplex.detection.internal.infer.sampler;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Marginals;
import org.mesoplex.detection.internal.infer.likelihood.Factors;
import org.mesoplex.detection.internal.infer.prior.CopyCounts;
import org.mesoplex.detection.internal.infer.prior.Nulls;
import org.mesoplex.detection.internal.infer.prior.UpdateRules;

/**
 * Visits to every node, under fixed parameters. One takes O(edges + state nodes x the labels around
 * a node). For one thread.
 */
public final class Sweep {
  /** So many nodes take well under a second. */
  private static final int NODES_PER_CHECKPOINT = 1024;

  private final Labelling labelling;
  private final Factors likelihood;
  private final UpdateRules rules;
  private final Visit visit;
  private final NodeMove wholeNodes;
  private final PathMove paths;
  private final FamilyMove families;
  private final DetectionContext context;

  public Sweep(
      Labelling labelling,
      Factors likelihood,
      UpdateRules rules,
      Nulls nulls,
      RandomStream random,
      DetectionContext context) {
    this.labelling = labelling;
    this.likelihood = likelihood;
    this.rules = rules;
    this.context = context;
    visit = new Visit(labelling, rules, nulls, likelihood.assortative());
    wholeNodes = new NodeMove(visit, random);
    paths = new PathMove(visit, random);
    families = new FamilyMove(visit, labelling.layers().classSize(), random);
  }

  /**
   * Draws all labels anew.
   *
   * @param marginals takes each state node's conditional distribution, if given
   * @param seen takes what the prior is learned from, if given. Families then move too
   */
  public void run(@Nullable Marginals marginals, @Nullable CopyCounts seen) {
    boolean relabels = seen != null && !rules.hasOnlyPaths() && !rules.constant();
    if (marginals != null) {
      marginals.startSample();
    }
    for (int node = 0; node < labelling.states().nodes(); node++) {
      checkpoint(context, node, labelling.states().nodes());
      if (load(node)) {
        visit.weigh(likelihood);
        move(marginals, seen, relabels);
        visit.store(likelihood);
      }
    }
  }

  /** Turns to a node, and tells whether it has an edge in any layer. */
  private boolean load(int node) {
    boolean linked = labelling.states().first(node) < labelling.states().first(node + 1);
    if (linked) {
      visit.load(node);
    }
    return linked;
  }

  private void move(@Nullable Marginals marginals, @Nullable CopyCounts seen, boolean relabels) {
    if (rules.constant()) {
      wholeNodes.run(marginals);
    } else {
      paths.run(marginals);
    }
    if (seen != null) {
      count(seen);
    }
    if (relabels) {
      families.relabel();
    }
  }

  /** Returns what the prior is learned from, and moves nothing. */
  public CopyCounts observe() {
    CopyCounts seen = new CopyCounts(rules, labelling);
    for (int node = 0; node < labelling.states().nodes(); node++) {
      if (load(node)) {
        count(seen);
      }
    }
    return seen;
  }

  private void count(CopyCounts seen) {
    if (rules.constant()) {
      seen.nullDraws.add(visit.sources.layer[0], visit.labels[visit.choice[0]]);
    } else {
      visit.attribute(seen);
      families.trace(seen.nullDraws);
    }
  }

  /**
   * Heeds the time limit and reports progress, if a pass over the nodes has come to such a point.
   */
  public static void checkpoint(DetectionContext context, int node, int nodes) {
    if (node % NODES_PER_CHECKPOINT == 0) {
      context.checkpoint();
      context.progress().report("sweep", node, nodes);
    }
  }

  /**
   * Returns a context that adds up the reports of single sweeps under one stage. If there are more
   * sweeps than expected, the total grows, so that the share done still creeps on.
   */
  public static DetectionContext metered(
      DetectionContext context, String stage, int nodes, long sweeps) {
    long expected = sweeps * ((nodes - 1) / NODES_PER_CHECKPOINT + 1);
    AtomicLong ticks = new AtomicLong();
    context.progress().report(stage, 0, expected);
    return context.withProgress(
        (sweep, node, all) -> {
          long done = ticks.incrementAndGet();
          context.progress().report(stage, done, Math.max(expected, done + expected / 8 + 1));
        });
  }
}
