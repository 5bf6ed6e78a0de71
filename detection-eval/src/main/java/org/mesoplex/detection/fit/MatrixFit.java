package org.mesoplex.detection.fit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.internal.SimpleEdges;

/**
 * The edges between each two blocks, and the blocks' sizes. Both are counted on one partition, so
 * that row k and probability k mean the same block. The learned {@code theta} would not do, as it
 * is sorted on its own.
 */
final class MatrixFit {
  /** With more blocks, the matrix is too large to read and most entries rest on few edges. */
  static final int MOST_BLOCKS = 64;

  private static final int DECIMALS = 6;

  private final int blocks;
  private final long[][] sizes;
  private final double[][] edges;
  private final double[][] pairs;

  /** The layers in which two blocks are both present. */
  private final double[][] meetings;

  /** The edges that the degrees alone would put between two blocks. */
  private final double[][] byChance;

  /** Takes a partition whose labels run from 0 without a gap. */
  MatrixFit(Network network, Partition partition) {
    blocks = partition.communityCount();
    sizes = new long[network.layers().count()][blocks];
    edges = new double[blocks][blocks];
    pairs = new double[blocks][blocks];
    meetings = new double[blocks][blocks];
    byChance = new double[blocks][blocks];
    for (int layer = 0; layer < sizes.length; layer++) {
      Communities present = new Communities(partition.layer(layer));
      for (int r = 0; r < present.count(); r++) {
        sizes[layer][present.label(r)] = present.size(r);
        for (int s = 0; s < present.count(); s++) {
          meetings[present.label(r)][present.label(s)]++;
          pairs[present.label(r)][present.label(s)] +=
              (double) present.size(r) * (present.size(s) - (r == s ? 1 : 0));
        }
      }
      EdgeList simple = SimpleEdges.of(network, layer);
      double[] volumes = new double[blocks];
      for (int edge = 0; edge < simple.size(); edge++) {
        int source = partition.label(simple.source(edge), layer);
        int target = partition.label(simple.target(edge), layer);
        edges[source][target]++;
        edges[target][source]++;
        volumes[source]++;
        volumes[target]++;
      }
      for (int block = 0; block < blocks * blocks && simple.size() > 0; block++) {
        byChance[block / blocks][block % blocks] +=
            volumes[block / blocks] * volumes[block % blocks] / 2 / simple.size();
      }
    }
  }

  /** Returns the edge model without degree correction, as lines without indentation. */
  String plain() {
    return "type: sbm\n# Row a, column b: the probability of an edge between labels a and b.\n"
        + "matrix:\n"
        + edgesPer(pairs);
  }

  /** Returns the edge model with degree correction, but for its key {@code degrees}. */
  String degreeCorrected() {
    return "type: m-dcsbm\n"
        + "# Row a, column b: a layer's edges between labels a and b, and twice those inside.\n"
        + "w:\n"
        + edgesPer(meetings);
  }

  /** Returns the key by which {@code configuration} links the blocks. */
  String affinity() {
    return "mu: 1\n"
        + "# Row a, column b: the edges between labels a and b, relative to chance.\n"
        + "affinity:\n"
        + Yaml.rows(
            blocks, (r, s) -> Yaml.number(byChance[r][s] > 0 ? edges[r][s] / byChance[r][s] : 1));
  }

  private String edgesPer(double[][] units) {
    return Yaml.rows(blocks, (r, s) -> Yaml.number(edges[r][s] / Math.max(1, units[r][s])));
  }

  /** Returns the null distribution, by layer if some layer lacks a block. */
  String nullModel() {
    long[] pooled = new long[blocks];
    Arrays.setAll(pooled, block -> Arrays.stream(sizes).mapToLong(row -> row[block]).sum());
    List<long[]> byLayer =
        Arrays.stream(sizes).map(row -> Arrays.stream(row).sum() == 0 ? pooled : row).toList();
    boolean everywhere = byLayer.stream().flatMapToLong(Arrays::stream).allMatch(size -> size > 0);
    return "type: categorical\nprobabilities:"
        + (everywhere
            ? " " + Yaml.list(shares(pooled)) + "\n"
            : "\n" + Yaml.rows(byLayer.stream().map(MatrixFit::shares).toList()));
  }

  /** Rounds the running sum, so that the shares add up to exactly 1. */
  private static List<String> shares(long[] counts) {
    long[] sums = new long[counts.length + 1];
    for (int block = 0; block < counts.length; block++) {
      sums[block + 1] = sums[block] + counts[block];
    }
    BigDecimal total = BigDecimal.valueOf(sums[counts.length]);
    List<BigDecimal> upTo =
        Arrays.stream(sums)
            .mapToObj(sum -> BigDecimal.valueOf(sum).divide(total, DECIMALS, RoundingMode.HALF_UP))
            .toList();
    return IntStream.range(0, counts.length)
        .mapToObj(k -> upTo.get(k + 1).subtract(upTo.get(k)).stripTrailingZeros().toPlainString())
        .toList();
  }
}
