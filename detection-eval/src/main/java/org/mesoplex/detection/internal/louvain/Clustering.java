package org.mesoplex.detection.internal.louvain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.mesoplex.detection.internal.Accumulator;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.SparseRows;
import org.mesoplex.detection.internal.Tally;

/**
 * Labels on a graph's vertices, with the sums that price a move in the time of a vertex's links.
 * Moving a vertex raises the modularity sum by twice the difference of its {@link #affinity} to the
 * new and the old label. For one thread.
 */
public final class Clustering {
  /** A gain below this share of the sums that it came from may be rounding. */
  private static final double LEAST_RELATIVE_GAIN = 1e-11;

  private static final int LEAST_SPARE_LABELS = 8;

  private final Graph graph;
  private final int[] labels;
  private final int[] sizes;
  private final IntArrayList unused = new IntArrayList();
  private final Totals totals;
  private final Tally cliques;
  private final Accumulator links;
  private int focus;

  /** Starts from a copy of the labels, renumbered. */
  public Clustering(Graph graph, int[] initial) {
    this.graph = graph;
    labels = initial.clone();
    int used = Numbering.compact(labels);
    int bound = used + Math.min(labels.length - used, Math.max(LEAST_SPARE_LABELS, used / 2));
    sizes = new int[bound];
    for (int label : labels) {
      sizes[label]++;
    }
    for (int label = bound - 1; label >= used; label--) {
      unused.add(label);
    }
    totals = new Totals(graph, labels, bound);
    cliques = Tally.of(graph.cliques(), labels, bound);
    links = new Accumulator(bound);
  }

  public Graph graph() {
    return graph;
  }

  /** Returns the live labels, which only {@link #move} may change. */
  public int[] labels() {
    return labels;
  }

  public int labelBound() {
    return sizes.length;
  }

  public int size(int label) {
    return sizes[label];
  }

  /** Returns a label that no vertex has, or -1 if all are in use. */
  int unusedLabel() {
    while (!unused.isEmpty() && sizes[unused.topInt()] > 0) {
      unused.popInt();
    }
    return unused.isEmpty() ? -1 : unused.topInt();
  }

  /** Sums a vertex's links by label, for the methods below. */
  public void focusOn(int vertex) {
    focus = vertex;
    links.clear();
    links.addRow(graph.links(), vertex, labels);
    SparseRows memberships = graph.cliques();
    int own = labels[vertex];
    for (int entry = memberships.start(vertex); entry < memberships.end(vertex); entry++) {
      int clique = memberships.column(entry);
      double held = memberships.value(entry);
      double weight = graph.cliqueWeight(clique) * held;
      for (int i = cliques.start(clique), end = cliques.end(clique); i < end; i++) {
        int label = cliques.label(i);
        links.add(label, weight * (cliques.amount(i) - (label == own ? held : 0)));
      }
    }
  }

  /** Returns how many labels the vertex in focus is linked to. */
  public int candidates() {
    return links.count();
  }

  public int candidate(int index) {
    return links.key(index);
  }

  /** Returns the weight between the vertex in focus and a label, which bounds its affinity. */
  public double link(int label) {
    return links.get(label);
  }

  /** Returns the sum of the modularity matrix between the focus and the others with a label. */
  public double affinity(int label) {
    double expected = totals.expected(focus, label);
    return links.get(label)
        - (label == labels[focus] ? expected - graph.selfTerm(focus) : expected);
  }

  /** Returns the least gain that counts for the vertex in focus, given its present affinity. */
  public double leastGain(double affinity) {
    return LEAST_RELATIVE_GAIN * (2 * links.get(labels[focus]) - affinity + graph.selfTerm(focus));
  }

  public void move(int vertex, int label) {
    int old = labels[vertex];
    totals.move(vertex, old, label);
    cliques.removeRow(graph.cliques(), vertex, old);
    cliques.addRow(graph.cliques(), vertex, label);
    labels[vertex] = label;
    sizes[label]++;
    if (--sizes[old] == 0) {
      unused.add(old);
    }
  }

  /**
   * Returns the weight between communities plus the null terms within them. Unlike the modularity
   * sum, it stays precise under a huge coupling.
   */
  public double loss() {
    double sum = 0;
    for (int vertex = 0; vertex < labels.length; vertex++) {
      sum += totals.expected(vertex, labels[vertex]) + weightToOthers(vertex);
    }
    return sum;
  }

  private double weightToOthers(int vertex) {
    int own = labels[vertex];
    double sum = 0;
    SparseRows edges = graph.links();
    for (int entry = edges.start(vertex), end = edges.end(vertex); entry < end; entry++) {
      sum += Integer.signum(labels[edges.column(entry)] ^ own) * edges.value(entry);
    }
    SparseRows memberships = graph.cliques();
    for (int entry = memberships.start(vertex); entry < memberships.end(vertex); entry++) {
      int clique = memberships.column(entry);
      double weight = graph.cliqueWeight(clique) * memberships.value(entry);
      for (int i = cliques.start(clique), end = cliques.end(clique); i < end; i++) {
        sum += cliques.label(i) == own ? 0 : weight * cliques.amount(i);
      }
    }
    return sum;
  }
}
