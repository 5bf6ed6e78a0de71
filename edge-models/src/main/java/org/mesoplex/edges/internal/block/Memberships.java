package org.mesoplex.edges.internal.block;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Function;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * A cover as a partition: each label of a node becomes a node of its own, called a membership. A
 * block model is drawn on those, and its edges are taken back to the nodes.
 */
public final class Memberships {
  /** A block model with degrees, for nodes that have one label each. */
  public interface DegreeCorrected {
    void sample(Labels labels, double[] degrees, EdgeSink sink);
  }

  private final Labels cover;
  private final Labels labels;
  private final int[] nodeOf;
  private final int[] firstOf;

  private Memberships(Labels cover) {
    this.cover = cover;
    firstOf = new int[cover.size()];
    IntArrayList nodes = new IntArrayList();
    IntArrayList own = new IntArrayList();
    for (int node = 0; node < cover.size(); node++) {
      firstOf[node] = nodes.size();
      for (int k = 0; cover.get(node, k) != Labels.ABSENT; k++) {
        nodes.add(node);
        own.add(cover.get(node, k));
      }
    }
    nodeOf = nodes.toIntArray();
    labels = Labels.of(own.toIntArray());
  }

  /**
   * Samples a layer in which each node's degree is split evenly over its labels. Loops, and edges
   * that two pairs of memberships drew, are reported as not placed.
   */
  public static void sample(
      int layer, Labels cover, double[] degrees, DegreeCorrected model, EdgeSink sink) {
    if (cover.overlaps()) {
      new Memberships(cover).split(layer, degrees, model, sink);
    } else {
      model.sample(cover, degrees, sink);
    }
  }

  /**
   * Samples a layer of independent pairs, in which the two nodes of each pair meet under one of
   * their labels each, chosen uniformly.
   */
  public static void sample(
      int layer,
      Labels cover,
      Function<Labels, SbmLayer> model,
      RandomStream random,
      EdgeSink sink) {
    if (cover.overlaps()) {
      new Memberships(cover).thin(layer, model, random, sink);
    } else {
      model.apply(cover).sample(layer, random, sink);
    }
  }

  private void split(int layer, double[] degrees, DegreeCorrected model, EdgeSink sink) {
    double[] shares = new double[nodeOf.length];
    Arrays.setAll(shares, k -> degrees[nodeOf[k]] / cover.count(nodeOf[k]));
    EdgeSink drawn = new EdgeSink(layer);
    model.sample(labels, shares, drawn);
    EdgeList edges = drawn.edges().get(0);
    PairList pairs = new PairList(edges.size());
    int insideByChance = 0;
    for (int e = 0; e < edges.size(); e++) {
      int source = nodeOf[edges.source(e)];
      int target = nodeOf[edges.target(e)];
      if (source != target) {
        pairs.add(PairList.unordered(source, target));
        boolean between = labels.get(edges.source(e)) != labels.get(edges.target(e));
        insideByChance += between && cover.shares(source, cover, target) ? 1 : 0;
      }
    }
    pairs.sortDistinct(cover.size());
    sink.add(pairs.toEdges(LayerPair.within(layer)));
    sink.report(
        drawn.request().plus(new EdgeRequest(0, insideByChance, edges.size() - pairs.size())));
  }

  private void thin(
      int layer, Function<Labels, SbmLayer> model, RandomStream random, EdgeSink sink) {
    Seed choices = Seed.of(random.nextLong());
    EdgeSink drawn = new EdgeSink(layer);
    model.apply(labels).sample(layer, random, drawn);
    EdgeList edges = drawn.edges().get(0);
    PairList pairs = new PairList(0);
    for (int e = 0; e < edges.size(); e++) {
      int source = nodeOf[edges.source(e)];
      int target = nodeOf[edges.target(e)];
      if (source != target
          && edges.source(e) == facing(source, target, choices)
          && edges.target(e) == facing(target, source, choices)) {
        pairs.add(PairList.unordered(source, target));
      }
    }
    sink.add(pairs.toSortedEdges(cover.size(), LayerPair.within(layer)));
  }

  /** Returns the membership under which a node meets another. */
  private int facing(int node, int other, Seed choices) {
    return firstOf[node]
        + (int) (choices.uniform(PairList.ordered(node, other)) * cover.count(node));
  }
}
