package org.mesoplex.detection.internal.louvain;

import org.mesoplex.detection.internal.Accumulator;
import org.mesoplex.detection.internal.Aggregation;
import org.mesoplex.detection.internal.Groups;
import org.mesoplex.detection.internal.SparseRows;

/**
 * A modularity matrix in factored form, which stays as small as the network. Immutable. The entry
 * for two vertices u and v is
 *
 * <pre>
 * links(u, v) + sum over cliques g of cliqueWeight(g) cliques(u, g) cliques(v, g)
 *             - sum over terms t of strengths(u, t) strengths(v, partner(t))
 * </pre>
 */
public final class Graph implements Aggregation.Contractible<Graph> {
  private final SparseRows links;
  private final SparseRows cliques;
  private final double[] cliqueWeight;
  private final SparseRows strengths;
  private final int[] partner;
  private final double[] selfTerms;

  Graph(
      SparseRows links,
      SparseRows cliques,
      double[] cliqueWeight,
      SparseRows strengths,
      int[] partner) {
    this.links = links;
    this.cliques = cliques;
    this.cliqueWeight = cliqueWeight;
    this.strengths = strengths;
    this.partner = partner;
    selfTerms = new double[links.rows()];
    Accumulator own = new Accumulator(partner.length);
    for (int vertex = 0; vertex < selfTerms.length; vertex++) {
      own.addRow(strengths, vertex);
      selfTerms[vertex] = expected(vertex, own);
      own.clear();
    }
  }

  @Override
  public int size() {
    return links.rows();
  }

  /** Returns the edges and the couplings of ordered aspects: symmetric, without a diagonal. */
  public SparseRows links() {
    return links;
  }

  /** Returns how many of a node's copies along an unordered aspect each vertex holds. */
  public SparseRows cliques() {
    return cliques;
  }

  public double cliqueWeight(int clique) {
    return cliqueWeight[clique];
  }

  /** Returns each vertex's degrees, scaled by the root of their null model's factor. */
  public SparseRows strengths() {
    return strengths;
  }

  /** An undirected layer has one term, its own partner. Other edges have a term for each end. */
  int partner(int term) {
    return partner[term];
  }

  /** Returns a vertex's null term with itself. */
  double selfTerm(int vertex) {
    return selfTerms[vertex];
  }

  /** Returns the null term between a vertex and some summed rows of {@link #strengths()}. */
  public double expected(int vertex, Accumulator others) {
    double sum = 0;
    for (int entry = strengths.start(vertex); entry < strengths.end(vertex); entry++) {
      sum += strengths.value(entry) * others.get(partner[strengths.column(entry)]);
    }
    return sum;
  }

  /** Returns the graph with each group of vertices made one. Gains of moves stay the same. */
  @Override
  public Graph contract(Groups groups) {
    return new Graph(
        links.contract(groups),
        cliques.mergeRows(groups).withoutLoneEntries(),
        cliqueWeight,
        strengths.mergeRows(groups),
        partner);
  }
}
