package org.mesoplex.edges.internal.block;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.edges.internal.pairs.PairProcess;
import org.mesoplex.edges.internal.pairs.WeightLine;

/**
 * Samples chosen blocks of one pair of layers by the rules of {@code Dcsbm}. The source nodes and
 * then the target nodes stand on one line, by community; an undirected layer stands there once.
 * Until the end, a pair is two positions on that line. For one thread.
 */
final class BlockSampler {
  private final LayerPair where;
  private final int nodes;
  private final Communities sources;
  private final Communities targets;
  private final int firstTarget;
  private final int[] nodeAt;
  private final WeightLine line;
  private final RandomStream random;
  private final PairProcess process;
  private final PairList edges;
  private final PairList hits = new PairList(0);
  private double notPlaced;

  BlockSampler(
      LayerPair where,
      IntFunction<Labels> labels,
      double[] out,
      double[] in,
      double expectedEdges,
      RandomStream random) {
    this.where = where;
    this.random = random;
    nodes = out.length;
    sources = new Communities(labels.apply(where.source()));
    targets = where.isInterlayer() ? new Communities(labels.apply(where.target())) : sources;
    firstTarget = where.isInterlayer() || where.directed() ? sources.start(sources.count()) : 0;
    nodeAt = new int[firstTarget + targets.start(targets.count())];
    double[] weights = new double[nodeAt.length];
    for (int k = 0; k < nodeAt.length; k++) {
      nodeAt[k] = k < firstTarget ? sources.nodeAt(k) : targets.nodeAt(k - firstTarget);
      weights[k] = (k < firstTarget ? out : in)[nodeAt[k]];
    }
    line = new WeightLine(weights);
    process = new PairProcess(line, random);
    edges = PairList.expecting(expectedEdges);
  }

  Communities sources() {
    return sources;
  }

  Communities targets() {
    return targets;
  }

  double outWeight(int source) {
    return rows(source).weight();
  }

  double inWeight(int target) {
    return columns(target, target + 1).weight();
  }

  private Block.Side rows(int source) {
    return new Block.Side(line, sources.start(source), sources.start(source + 1), k -> k);
  }

  private Block.Side columns(int from, int to) {
    return new Block.Side(
        line, firstTarget + targets.start(from), firstTarget + targets.start(to), k -> k);
  }

  private Block block(int r, int s, double rate) {
    return firstTarget == 0 && r == s
        ? Block.within(rows(r), rate)
        : Block.between(rows(r), columns(s, s + 1), rate);
  }

  private boolean isLoop(long pair) {
    return !where.isInterlayer() && nodeAt[PairList.first(pair)] == nodeAt[PairList.second(pair)];
  }

  /** Tells whether a block is dense, if loops count among its pairs. */
  boolean isDense(int r, int s, double rate) {
    return block(r, s, rate).isDense();
  }

  /** Samples a block in which a pair expects {@code rate} times its two weights in edges. */
  void sampleBlock(int r, int s, double rate) {
    Block block = block(r, s, rate);
    boolean holdsLoops = where.directed() && !where.isInterlayer() && r == s;
    // A directed community of k nodes has k (k - 1) pairs, where the block has k^2.
    if (holdsLoops
        ? block.expectedEdges() * sources.size(r)
            > block.pairs() * (sources.size(r) - 1) / 2 * (1 + 1e-9)
        : block.isDense()) {
      hits.clear();
      notPlaced += block.sampleDense(random, hits);
      notPlaced += keepHits();
    } else if (block.expectedEdges() < sources.size(r) / 8.0) {
      notPlaced +=
          (double) block.redraw(random.poisson(block.expectedEdges()), this::isLoop, random, edges);
    } else {
      sampleSparse(r, s, s + 1, rate);
    }
  }

  /** Samples the sparse blocks from one community to those {@code from} to {@code to - 1}. */
  void sampleSparse(int r, int from, int to, double rate) {
    if (from == to || rate == 0) {
      return;
    }
    Block.Side rows = rows(r);
    Block.Side columns = columns(from, to);
    SortedMap<Integer, Long> missing = new TreeMap<>();
    hits.clear();
    process.run(
        rows.from(),
        rows.to(),
        columns.from(),
        columns.to(),
        rate,
        hits,
        (pair, times) ->
            missing.merge(targets.of(nodeAt[PairList.second(pair)]), times, Long::sum));
    // Loops lie in the block of a community with itself, which is sampled on its own.
    long loops = keepHits() + random.poisson(block(r, from, rate).expectedLoops());
    missing.merge(from, loops, Long::sum);
    missing.forEach(
        (s, count) ->
            notPlaced +=
                (double)
                    block(r, s, rate)
                        .redraw(count, pair -> isLoop(pair) || hits.contains(pair), random, edges));
  }

  /** Makes edges of the hits that are no loops, and returns the number of the others. */
  private int keepHits() {
    int before = edges.size();
    for (int k = 0; k < hits.size(); k++) {
      if (!isLoop(hits.get(k))) {
        edges.add(hits.get(k));
      }
    }
    return hits.size() - (edges.size() - before);
  }

  void finish(EdgeSink sink) {
    for (int k = 0; k < edges.size(); k++) {
      int source = nodeAt[PairList.first(edges.get(k))];
      int target = nodeAt[PairList.second(edges.get(k))];
      edges.set(
          k,
          firstTarget == 0 ? PairList.unordered(source, target) : PairList.ordered(source, target));
    }
    sink.add(edges.toSortedEdges(nodes, where));
    sink.report(new EdgeRequest(0, 0, notPlaced));
  }
}
