package org.mesoplex.detection.internal.louvain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.SparseRows;

/**
 * Moves single vertices, greedily or at a temperature. It remembers by how much each vertex
 * preferred its label, and looks at it again only when its neighbours' moves may have used that up.
 * For one thread.
 */
public final class LocalMoves {
  private final Clustering clustering;
  private final RandomStream random;
  private final DetectionContext context;
  private final SparseRows links;
  private final SparseRows cliques;
  private final @Nullable SparseRows repulsions;
  private final Limits limits;
  private final int[] order;
  private final double[] slack;
  // A clique is too large to tell its members of each move, so it keeps the weight moved so far.
  private final double[] drift;
  private final double[] driftSeen;

  public LocalMoves(Clustering clustering, RandomStream random, DetectionContext context) {
    this.clustering = clustering;
    this.random = random;
    this.context = context;
    links = clustering.graph().links();
    cliques = clustering.graph().cliques();
    repulsions = clustering.graph().repulsions();
    limits = clustering.graph().limits();
    order = Numbering.locallyShuffled(links.rows(), random);
    slack = new double[links.rows()];
    drift = new double[cliques.columns()];
    driftSeen = new double[links.rows()];
    Arrays.fill(slack, Double.NEGATIVE_INFINITY);
    limits.pinned().stream().forEach(vertex -> slack[vertex] = Double.POSITIVE_INFINITY);
  }

  /** Makes improving moves until there are none, or for at most so many passes. */
  public void descend(int passes) {
    for (int pass = 0; pass < passes; pass++) {
      if (!sweep(0)) {
        return;
      }
    }
  }

  /** Cools from a temperature to 0. A move that loses x is made with probability exp(-x / T). */
  public void anneal(double temperature, int passes) {
    for (int pass = 0; pass < passes; pass++) {
      sweep(temperature * (passes - pass) / passes);
    }
  }

  private boolean sweep(double temperature) {
    context.checkpoint();
    context.progress().report("pass", 0, 1);
    boolean moved = false;
    for (int vertex : order) {
      double allowedLoss = temperature > 0 ? temperature * random.exponential() : 0;
      if (slack[vertex] - (driftAround(vertex) - driftSeen[vertex]) < allowedLoss) {
        moved |= visit(vertex, allowedLoss);
        driftSeen[vertex] = driftAround(vertex);
      }
    }
    return moved;
  }

  private double driftAround(int vertex) {
    double sum = 0;
    for (int entry = cliques.start(vertex); entry < cliques.end(vertex); entry++) {
      sum += drift[cliques.column(entry)] * cliques.value(entry);
    }
    return sum;
  }

  private boolean visit(int vertex, double allowedLoss) {
    clustering.focusOn(vertex);
    int own = clustering.labels()[vertex];
    double present = clustering.affinity(own);
    // Standing alone is always on offer, but only taken where it gains.
    int rival = present < 0 && clustering.size(own) > 1 ? clustering.unusedLabel() : -1;
    boolean bound = limits.bindsSizes();
    boolean held = bound && rival >= 0 && !clustering.allows(vertex, rival);
    rival = held ? -1 : rival;
    double forbidden = Double.NEGATIVE_INFINITY;
    double offer = rival >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < clustering.candidates(); i++) {
      int label = clustering.candidate(i);
      if (clustering.link(label) > offer && label != own) {
        double affinity = clustering.affinity(label);
        if (affinity > offer && bound && !clustering.allows(vertex, label)) {
          forbidden = Math.max(forbidden, affinity);
        } else if (affinity > offer) {
          offer = affinity;
          rival = label;
        }
      }
    }
    double margin = present + clustering.leastGain(present);
    if (margin - offer >= allowedLoss) {
      // A move that the limits forbid now may be allowed after any other.
      slack[vertex] =
          held || forbidden > margin
              ? Double.NEGATIVE_INFINITY
              : Math.max(0, margin - Math.max(0, Math.max(offer, forbidden)));
      return false;
    }
    move(vertex, own, rival);
    slack[vertex] = offer > present && !bound ? 0 : Double.NEGATIVE_INFINITY;
    return true;
  }

  private void move(int vertex, int from, int to) {
    clustering.move(vertex, to);
    int[] labels = clustering.labels();
    for (int entry = links.start(vertex); entry < links.end(vertex); entry++) {
      int neighbour = links.column(entry);
      int label = labels[neighbour];
      int harm = (label == from ? 1 : 0) + (label == to ? 0 : 1);
      slack[neighbour] -= harm * links.value(entry);
    }
    if (repulsions != null) {
      for (int entry = repulsions.start(vertex); entry < repulsions.end(vertex); entry++) {
        slack[repulsions.column(entry)] -= 2 * repulsions.value(entry);
      }
    }
    for (int entry = cliques.start(vertex); entry < cliques.end(vertex); entry++) {
      int clique = cliques.column(entry);
      drift[clique] += 2 * clustering.graph().cliqueWeight(clique) * cliques.value(entry);
    }
  }
}
