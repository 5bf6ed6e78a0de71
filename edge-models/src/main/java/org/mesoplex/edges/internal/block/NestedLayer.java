package org.mesoplex.edges.internal.block;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.Levels;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.edges.internal.pairs.PairProcess;
import org.mesoplex.edges.internal.pairs.WeightLine;

/**
 * Samples one layer of {@code NestedDcsbm}. The nodes stand on a line on which each group is a
 * stretch. All pairs between a group and the later ones with the same parent have one rate, so they
 * are one {@link Block}, and there are at most twice as many blocks as groups.
 */
public final class NestedLayer {
  private final Labels labels;
  private final Levels levels;
  private final List<Double> shares;
  private final RandomStream random;
  private final int[] nodeAt;
  private final WeightLine line;
  private final PairProcess process;
  private final PairList edges;
  private final PairList hits = new PairList(0);
  private double wantedInside;
  private double notPlaced;

  public NestedLayer(
      Labels labels, double[] degrees, Levels levels, List<Double> shares, RandomStream random) {
    this.labels = labels;
    this.levels = levels;
    this.shares = shares;
    this.random = random;
    Communities communities = new Communities(labels);
    int[] order = IntStream.range(0, communities.count()).toArray();
    for (int level = 1; level <= levels.count(); level++) {
      int at = level;
      IntArrays.mergeSort(
          order,
          (r, s) ->
              Integer.compare(
                  levels.group(communities.label(r), at), levels.group(communities.label(s), at)));
    }
    nodeAt =
        Arrays.stream(order)
            .flatMap(r -> IntStream.range(communities.start(r), communities.start(r + 1)))
            .map(communities::nodeAt)
            .toArray();
    line = new WeightLine(Arrays.stream(nodeAt).mapToDouble(node -> degrees[node]).toArray());
    process = new PairProcess(line, random);
    edges = PairList.expecting(Math.min(line.total(), (double) nodeAt.length * nodeAt.length) / 2);
  }

  public void sample(int layer, EdgeSink sink) {
    sampleGroup(side(0, nodeAt.length), shares.size(), 0);
    sink.add(edges.toSortedEdges(labels.size(), LayerPair.within(layer)));
    sink.report(new EdgeRequest(line.total() / 2, wantedInside, notPlaced));
  }

  private Block.Side side(int from, int to) {
    return new Block.Side(line, from, to, position -> position);
  }

  /** The level past the last is the whole layer. */
  private void sampleGroup(Block.Side group, int level, double rateAbove) {
    if (!(group.weight() > 0)) {
      return;
    }
    double share =
        level < shares.size()
            ? shares.get(level)
            : Math.max(0, 1 - shares.stream().reduce(0.0, Double::sum));
    double rate = rateAbove + share / group.weight();
    if (level == 0) {
      Block inside = Block.within(group, rate);
      wantedInside += inside.expectedEdges();
      sampleBlock(inside);
      return;
    }
    int from = group.from();
    while (from < group.to()) {
      int to = from + 1;
      while (to < group.to() && groupAt(to, level - 1) == groupAt(from, level - 1)) {
        to++;
      }
      sampleGroup(side(from, to), level - 1, rate);
      sampleBlock(Block.between(side(from, to), side(to, group.to()), rate));
      from = to;
    }
  }

  private int groupAt(int position, int level) {
    return levels.group(labels.get(nodeAt[position]), level);
  }

  private void sampleBlock(Block block) {
    if (block.expectedEdges() == 0) {
      return;
    }
    hits.clear();
    notPlaced += block.sample(process, random, hits);
    for (int k = 0; k < hits.size(); k++) {
      edges.add(
          PairList.unordered(
              nodeAt[PairList.first(hits.get(k))], nodeAt[PairList.second(hits.get(k))]));
    }
  }
}
