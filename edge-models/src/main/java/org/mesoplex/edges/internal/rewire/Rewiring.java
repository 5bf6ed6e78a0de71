package org.mesoplex.edges.internal.rewire;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.edges.internal.wrap.EdgeMerge;
import org.mesoplex.edges.internal.wrap.Reviser;

/** Rewires the layers of one chain, as {@code Clustered} asks. For one thread. */
public final class Rewiring implements Reviser {
  /** The targets of each layer, NaN where there is none. */
  public record Targets(
      IntToDoubleFunction transitivity,
      IntToDoubleFunction reciprocity,
      IntToDoubleFunction overlap) {}

  private final EdgeContext context;
  private final Targets targets;

  /** The layer before, or all earlier ones if the layers have no order. */
  private final List<PairList> earlier = new ArrayList<>();

  public Rewiring(EdgeContext context, Targets targets) {
    this.context = context;
    this.targets = targets;
  }

  @Override
  public EdgeList revise(int layer, EdgeList edges, BitSet kept, EdgeSink sink) {
    boolean directed = edges.pair().directed();
    RandomStream random =
        context.layers().derive(context.seed().derive("switches"), layer).stream();
    Labels labels = context.labels(layer);
    NodeOrder order = new NodeOrder(labels);
    Blocks blocks = new Blocks(labels, order::node);
    PairList pairs = new PairList(edges.size());
    PairList loops = new PairList(0);
    BitSet fixed = new BitSet();
    for (int e = 0; e < edges.size(); e++) {
      boolean isLoop = edges.source(e) == edges.target(e);
      fixed.set(pairs.size(), kept.get(e) && !isLoop);
      long pair = PairList.ordered(edges.source(e), edges.target(e));
      (isLoop ? loops : pairs).add(isLoop ? pair : order.placed(pair));
    }
    Goal reciprocity =
        new Goal(
            "reciprocity",
            pairs.size() == 0 ? Double.NaN : targets.reciprocity.applyAsDouble(layer));
    if (reciprocity.exists()) {
      if (!directed) {
        throw new InputException(
            "'reciprocity' needs directed edges. Give the base 'directed: true', as configuration"
                + " and m-dcsbm take it, or remove 'reciprocity'.");
      }
      new Reciprocation(context.nodes(), pairs, fixed, blocks, reciprocity, random).run();
    }
    SwitchGraph graph = new SwitchGraph(context.nodes(), pairs, directed, fixed);
    EarlierLayers before =
        new EarlierLayers(context.nodes(), earlier.stream().map(order::placed).toList());
    Goal transitivity =
        new Goal(
            "transitivity",
            graph.triples() == 0 ? Double.NaN : targets.transitivity.applyAsDouble(layer));
    Goal overlap =
        new Goal(
            "edge-overlap",
            before.isEmpty() || pairs.size() == 0
                ? Double.NaN
                : targets.overlap.applyAsDouble(layer));
    new Switches(graph, blocks, before, transitivity, overlap, random).run();
    List.of(reciprocity, transitivity, overlap).forEach(goal -> goal.reportTo(sink));
    remember(layer, () -> order.restored(graph.edges(false), false));
    PairList result = order.restored(graph.edges(directed), directed);
    result.insert(loops);
    EdgeList rewired = result.toEdges(edges.pair());
    return edges.isWeighted()
        ? withWeights(rewired, edges, new Blocks(labels, node -> node))
        : rewired;
  }

  private void remember(int layer, Supplier<PairList> edges) {
    if (!Double.isNaN(targets.overlap.applyAsDouble(layer))) {
      if (context.layers().firstOrdered() >= 0) {
        earlier.clear();
      }
      earlier.add(edges.get());
    }
  }

  /** An edge that stayed keeps its weight. A new one takes that of a lost edge of its block. */
  private static EdgeList withWeights(EdgeList rewired, EdgeList original, Blocks blocks) {
    boolean directed = rewired.pair().directed();
    double[] weights = new double[rewired.size()];
    Long2ObjectOpenHashMap<DoubleArrayList> spare = new Long2ObjectOpenHashMap<>();
    IntArrayList fresh = new IntArrayList();
    EdgeMerge merge = new EdgeMerge(original, rewired);
    while (merge.next()) {
      if (merge.earlierEdge() < 0) {
        fresh.add(merge.currentEdge());
      } else if (merge.currentEdge() < 0) {
        spare
            .computeIfAbsent(
                blocks.of(merge.source(), merge.target(), directed), block -> new DoubleArrayList())
            .add(original.weight(merge.earlierEdge()));
      } else {
        weights[merge.currentEdge()] = original.weight(merge.earlierEdge());
      }
    }
    fresh.forEach(
        e ->
            weights[e] =
                spare.get(blocks.of(rewired.source(e), rewired.target(e), directed)).popDouble());
    return rewired.withWeights(weights);
  }
}
