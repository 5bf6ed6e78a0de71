package org.mesoplex.edges.internal.block;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.edges.internal.pairs.PairList;

/** The block tensor W of {@code MultilayerDcsbm}, where the user gives it. Immutable once made. */
public final class GivenBlocks {
  /** For each pair of layers, W by its two labels, which {@link PairList#ordered} packs. */
  private final Map<LayerPair, SortedMap<Long, Double>> listed = new LinkedHashMap<>();

  private final @Nullable Matrix everywhere;

  public GivenBlocks(Matrix everywhere) {
    this.everywhere = everywhere;
  }

  public GivenBlocks(Table table, Layers layers, Names communities, boolean directed) {
    everywhere = null;
    ToIntFunction<Table.Row> sourceLayer = table.layerColumns("source_", layers);
    ToIntFunction<Table.Row> targetLayer = table.layerColumns("target_", layers);
    int sourceLabel = table.column("source_community");
    int targetLabel = table.column("target_community");
    int expected = table.column("w");
    for (Table.Row row : table.rows()) {
      int from = sourceLayer.applyAsInt(row);
      int to = targetLayer.applyAsInt(row);
      int r = table.index(row, sourceLabel, communities);
      int s = table.index(row, targetLabel, communities);
      double w = table.number(row, expected, 0, ExpectedDegrees.MAX);
      boolean mirrored = !directed && (from > to || (from == to && r > s));
      Double earlier =
          listed
              .computeIfAbsent(LayerPairing.pair(from, to, directed), pair -> new TreeMap<>())
              .put(mirrored ? PairList.ordered(s, r) : PairList.ordered(r, s), w);
      if (earlier != null && earlier != w) {
        throw table.error(
            row,
            "an earlier line gives this block "
                + earlier
                + ". Remove one"
                + (directed ? "." : ", or add 'directed: true'."));
      }
    }
  }

  /** Returns the pairs of layers that the table names. */
  public LayerPairing listedPairs() {
    return LayerPairing.of(listed.keySet());
  }

  private SortedMap<Long, Double> of(LayerPair pair) {
    if (everywhere == null) {
      return requireNonNull(listed.get(pair));
    }
    SortedMap<Long, Double> blocks = new TreeMap<>();
    for (int r = 0; r < everywhere.size(); r++) {
      for (int s = pair.directed() || pair.isInterlayer() ? 0 : r; s < everywhere.size(); s++) {
        blocks.put(PairList.ordered(r, s), everywhere.get(r, s));
      }
    }
    return blocks;
  }

  private static double edges(LayerPair pair, long labels, double w) {
    boolean countedTwice =
        !pair.directed()
            && !pair.isInterlayer()
            && PairList.first(labels) == PairList.second(labels);
    return countedTwice ? w / 2 : w;
  }

  double expectedEdges(LayerPair pair) {
    return of(pair).entrySet().stream()
        .mapToDouble(block -> edges(pair, block.getKey(), block.getValue()))
        .sum();
  }

  void sample(LayerPair pair, BlockSampler sampler, EdgeSink sink) {
    if (everywhere != null) {
      SbmLayer.requireRows(everywhere, sampler.sources());
      SbmLayer.requireRows(everywhere, sampler.targets());
    }
    of(pair)
        .forEach(
            (labels, w) -> {
              int r = sampler.sources().withLabel(PairList.first(labels));
              int s = sampler.targets().withLabel(PairList.second(labels));
              double edges = edges(pair, labels, w);
              double weights = r < 0 || s < 0 ? 0 : sampler.outWeight(r) * sampler.inWeight(s);
              boolean hasNodes = Double.isFinite(w / weights);
              if (hasNodes) {
                sampler.sampleBlock(r, s, w / weights);
              }
              sink.report(
                  new EdgeRequest(
                      edges,
                      PairList.first(labels) == PairList.second(labels) ? edges : 0,
                      hasNodes ? 0 : edges));
            });
    sampler.finish(sink);
  }
}
