package org.mesoplex.detection.infer;

import org.jspecify.annotations.Nullable;
import org.mesoplex.core.random.RandomStream;

/** One visit to every node, under fixed parameters. Takes O(edges + state nodes x labels). */
final class Sweep {
  private Sweep() {}

  /**
   * Runs a sweep.
   *
   * @param nulls the null distributions, by layer and label
   * @param marginals takes each state node's conditional distribution, if given
   * @param seen takes what parameters are estimated from, if given. Families then move too
   */
  static void run(
      Labelling labelling,
      CopyRules rules,
      double[] nulls,
      RandomStream random,
      @Nullable Marginals marginals,
      @Nullable Statistics seen) {
    Copies copies = new Copies(labelling, rules, nulls);
    PathMove paths = new PathMove(copies, random);
    FamilyMove families = new FamilyMove(copies, labelling.graph().layers().classSize(), random);
    boolean relabels = !rules.hasOnlyPaths();
    for (int node = 0; node < labelling.graph().nodes(); node++) {
      copies.load(node);
      copies.weigh();
      paths.run();
      if (marginals != null) {
        marginals.add(node, paths.beliefs());
      }
      if (seen != null) {
        copies.attribute(seen);
        families.trace(seen);
        if (relabels) {
          families.relabel();
        }
      }
      copies.store();
    }
  }

  /** Returns what parameters are estimated from, and moves nothing. */
  static Statistics observe(
      Labelling labelling, CopyRules rules, double[] nulls, RandomStream random) {
    Statistics seen = new Statistics(rules, labelling.graph().layerCount(), labelling.count());
    Copies copies = new Copies(labelling, rules, nulls);
    FamilyMove families = new FamilyMove(copies, labelling.graph().layers().classSize(), random);
    for (int node = 0; node < labelling.graph().nodes(); node++) {
      copies.load(node);
      copies.attribute(seen);
      families.trace(seen);
    }
    return seen;
  }
}
