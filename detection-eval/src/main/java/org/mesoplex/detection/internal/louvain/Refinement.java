package org.mesoplex.detection.internal.louvain;

import java.util.BitSet;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.Accumulator;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.SparseRows;

/**
 * Splits each community into small, well-knit parts, as in Leiden (Traag, Waltman and van Eck
 * 2019): every vertex that is still alone joins the part of its community that it gains most by.
 * Contracting the parts lets them move as one.
 */
final class Refinement {
  /** Of a larger clique only so many members are looked at. That steers the search, no more. */
  private static final int CLIQUE_SAMPLE = 16;

  private final Graph graph;
  private final int[] labels;
  private final int[] parts;
  private final SparseRows members;
  private final Totals totals;
  private final Accumulator links;
  private final Accumulator against;

  private Refinement(Graph graph, int[] labels) {
    this.graph = graph;
    this.labels = labels;
    parts = Numbering.identity(graph.size());
    members = graph.cliques().transposed();
    totals = new Totals(graph, parts, parts.length);
    links = new Accumulator(parts.length);
    against = new Accumulator(graph.repulsions() == null ? 0 : parts.length);
  }

  /** Returns each vertex's part. A part has the number of one of its vertices. */
  static int[] parts(Graph graph, int[] labels, RandomStream random) {
    Refinement refinement = new Refinement(graph, labels);
    boolean[] joined = new boolean[graph.size()];
    for (int vertex : Numbering.locallyShuffled(graph.size(), random)) {
      if (!joined[vertex]) {
        int part = refinement.bestPart(vertex, random);
        if (part != vertex) {
          refinement.totals.move(vertex, vertex, part);
          refinement.parts[vertex] = part;
          joined[part] = true;
        }
      }
    }
    return refinement.parts;
  }

  private int bestPart(int vertex, RandomStream random) {
    links.clear();
    links.addRow(graph.links(), vertex, parts);
    addCliques(vertex, random);
    SparseRows repulsions = graph.repulsions();
    if (repulsions != null) {
      against.clear();
      against.addRow(repulsions, vertex, parts);
    }
    BitSet pinned = graph.limits().pinned();
    int best = vertex;
    double bar = 0;
    for (int i = 0; i < links.count(); i++) {
      int part = links.key(i);
      if (labels[part] == labels[vertex]
          && part != vertex
          && links.get(part) > bar
          && pinned.get(part) == pinned.get(vertex)) {
        double affinity =
            links.get(part)
                - totals.expected(vertex, part)
                - (repulsions == null ? 0 : against.get(part));
        if (affinity > bar) {
          bar = affinity;
          best = part;
        }
      }
    }
    return best;
  }

  private void addCliques(int vertex, RandomStream random) {
    SparseRows cliques = graph.cliques();
    for (int entry = cliques.start(vertex); entry < cliques.end(vertex); entry++) {
      int clique = cliques.column(entry);
      double weight = graph.cliqueWeight(clique) * cliques.value(entry);
      int excess = members.end(clique) - members.start(clique) - CLIQUE_SAMPLE;
      int first = members.start(clique) + (excess > 0 ? random.nextInt(excess + 1) : 0);
      int end = Math.min(members.end(clique), first + CLIQUE_SAMPLE);
      for (int member = first; member < end; member++) {
        links.add(parts[members.column(member)], weight * members.value(member));
      }
    }
  }
}
