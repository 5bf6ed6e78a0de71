package org.mesoplex.detection.internal.louvain;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.detection.internal.Accumulator;
import org.mesoplex.detection.internal.SparseRows;
import org.mesoplex.detection.internal.graph.Couplings;

/** Turns edge lists into a {@link Graph}. This is where modularity's conventions live. */
public final class GraphBuilder {
  private final List<EdgeList> lists;
  private final double[] gamma;
  private final int size;
  private final IntBinaryOperator vertexOf;

  /** Takes the vertex of each end of an edge, given as (node, layer), from {@code vertexOf}. */
  public GraphBuilder(List<EdgeList> lists, double[] gamma, int size, IntBinaryOperator vertexOf) {
    this.lists = lists;
    this.gamma = gamma;
    this.size = size;
    this.vertexOf = vertexOf;
  }

  public Graph uncoupled() {
    SparseRows links = SparseRows.of(size, size, this::addEdges);
    return withNullTerms(links, SparseRows.of(size, 0, sink -> {}), new double[0]);
  }

  /** Builds the graph of the numbered state nodes, with a coupling per aspect. */
  public Graph coupled(Couplings couplings, double[] omega) {
    Layers layers = couplings.states().layers();
    int[] coupled = IntStream.range(0, omega.length).filter(aspect -> omega[aspect] > 0).toArray();
    SparseRows links =
        SparseRows.of(
            size,
            size,
            sink -> {
              addEdges(sink);
              Arrays.stream(coupled)
                  .filter(aspect -> layers.aspect(aspect).ordered())
                  .forEach(aspect -> addChains(couplings, aspect, omega[aspect], sink));
            });
    int[] unordered = Arrays.stream(coupled).filter(a -> !layers.aspect(a).ordered()).toArray();
    DoubleArrayList weights = new DoubleArrayList();
    int[] firstClique = new int[omega.length];
    for (int aspect : unordered) {
      firstClique[aspect] = weights.size();
      for (int head : couplings.heads(aspect)) {
        weights.add(omega[aspect] * couplings.breadth(head, aspect));
      }
    }
    Consumer<SparseRows.Sink> memberships =
        sink -> {
          for (int aspect : unordered) {
            for (int state = 0; state < size; state++) {
              int clique = firstClique[aspect] + couplings.line(state, aspect);
              sink.add(state, clique, couplings.length(state, aspect));
            }
          }
        };
    return withNullTerms(
        links, SparseRows.of(size, weights.size(), memberships), weights.toDoubleArray());
  }

  /** Returns what the edges add to the norm. */
  public double edgeWeight() {
    double sum = 0;
    for (EdgeList edges : lists) {
      sum += 2 * share(edges) * IntStream.range(0, edges.size()).mapToDouble(edges::weight).sum();
    }
    return sum;
  }

  /** Returns the part of an edge's weight that goes to each of its two ordered pairs. */
  private static double share(EdgeList edges) {
    return edges.pair().directed() ? 0.5 : 1;
  }

  private void addEdges(SparseRows.Sink sink) {
    for (EdgeList edges : lists) {
      double share = share(edges);
      for (int edge = 0; edge < edges.size(); edge++) {
        int u = vertexOf.applyAsInt(edges.source(edge), edges.pair().source());
        int v = vertexOf.applyAsInt(edges.target(edge), edges.pair().target());
        if (u != v) {
          sink.add(u, v, share * edges.weight(edge));
          sink.add(v, u, share * edges.weight(edge));
        }
      }
    }
  }

  private void addChains(Couplings couplings, int aspect, double omega, SparseRows.Sink sink) {
    for (int state = 0; state < size; state++) {
      int before = couplings.earlier(state, aspect);
      if (before >= 0) {
        double weight = omega * couplings.breadth(state, aspect);
        sink.add(state, before, weight);
        sink.add(before, state, weight);
      }
    }
  }

  private Graph withNullTerms(SparseRows links, SparseRows cliques, double[] cliqueWeight) {
    Map<LayerPair, List<EdgeList>> byPair = new LinkedHashMap<>();
    for (EdgeList edges : lists) {
      byPair.computeIfAbsent(canonical(edges.pair()), key -> new ArrayList<>()).add(edges);
    }
    Terms terms = new Terms(size);
    byPair.forEach((pair, group) -> addNullTerm(pair, group, terms));
    return new Graph(links, cliques, cliqueWeight, terms.strengths(), terms.partner.toIntArray());
  }

  /** Undirected edges between two layers share a null term, whichever way they are listed. */
  private static LayerPair canonical(LayerPair pair) {
    boolean flip = !pair.directed() && pair.source() > pair.target();
    return flip ? new LayerPair(pair.target(), pair.source(), false) : pair;
  }

  private void addNullTerm(LayerPair pair, List<EdgeList> group, Terms terms) {
    boolean twoSided = pair.directed() || pair.isInterlayer();
    Accumulator sources = terms.oneSide;
    Accumulator targets = twoSided ? terms.otherSide : sources;
    double total = 0;
    for (EdgeList edges : group) {
      boolean flipped = edges.pair().source() != pair.source();
      for (int edge = 0; edge < edges.size(); edge++) {
        // An edge between two copies of a node is coupling, which has no null term.
        if (!pair.isInterlayer() || edges.source(edge) != edges.target(edge)) {
          int source = flipped ? edges.target(edge) : edges.source(edge);
          int target = flipped ? edges.source(edge) : edges.target(edge);
          sources.add(vertexOf.applyAsInt(source, pair.source()), edges.weight(edge));
          targets.add(vertexOf.applyAsInt(target, pair.target()), edges.weight(edge));
          total += edges.weight(edge);
        }
      }
    }
    if (total > 0) {
      double resolution = (gamma[pair.source()] + gamma[pair.target()]) / 2;
      double divisor = pair.isInterlayer() && !pair.directed() ? total : 2 * total;
      double scale = Math.sqrt(resolution) / Math.sqrt(divisor);
      int first = terms.partner.size();
      terms.add(sources, scale, twoSided ? first + 1 : first);
      if (twoSided) {
        terms.add(targets, scale, first);
      }
    }
  }

  /** Collects the columns of the strengths. */
  private static final class Terms {
    final Accumulator oneSide;
    final Accumulator otherSide;
    final IntArrayList partner = new IntArrayList();
    private final int size;
    private final List<int[]> vertices = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    Terms(int size) {
      this.size = size;
      oneSide = new Accumulator(size);
      otherSide = new Accumulator(size);
    }

    void add(Accumulator degrees, double scale, int partnerTerm) {
      int[] holders = new int[degrees.count()];
      double[] scaled = new double[degrees.count()];
      for (int i = 0; i < holders.length; i++) {
        holders[i] = degrees.key(i);
        scaled[i] = scale * degrees.get(holders[i]);
      }
      degrees.clear();
      vertices.add(holders);
      values.add(scaled);
      partner.add(partnerTerm);
    }

    SparseRows strengths() {
      return SparseRows.of(
          size,
          partner.size(),
          sink -> {
            for (int term = 0; term < partner.size(); term++) {
              int[] holders = vertices.get(term);
              double[] scaled = values.get(term);
              for (int i = 0; i < holders.length; i++) {
                sink.add(holders[i], term, scaled[i]);
              }
            }
          });
    }
  }
}
