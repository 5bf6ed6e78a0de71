package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.random.AliasTable;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.testkit.Statistics;

class MultilayerDcsbmTest {
  private static final int NODES = 120;
  private static final int ROUNDS = 400;

  /** Label 2 is only in the even layers, and label 3 only in the odd ones. */
  private static final int[][] LABELS = {
    Planted.labels(NODES, 3),
    IntStream.range(0, NODES).map(node -> node < 20 ? 0 : node < 80 ? 1 : 3).toArray()
  };

  private static final double[] OUT =
      IntStream.range(0, NODES).mapToDouble(i -> 1 + i % 6).toArray();
  private static final double[] IN =
      IntStream.range(0, NODES).mapToDouble(i -> 0.5 + i / 40.0).toArray();

  private static MultilayerDcsbm mixed(
      double mu, double[] out, double[] in, LayerPairs.Rule... rules) {
    return new MultilayerDcsbm(
        PerLayer.of(mu),
        Planted.degrees(out),
        true,
        LayerPairs.of(rules),
        Planted.degrees(in),
        null,
        null,
        null,
        null);
  }

  /** Returns W as the paper states it. */
  private static double[][] blocks(
      double mu, int[] sources, double[] out, int[] targets, double[] in) {
    double w = (Arrays.stream(out).sum() + Arrays.stream(in).sum()) / 2;
    double[] kappaOut = new double[4];
    double[] kappaIn = new double[4];
    for (int node = 0; node < out.length; node++) {
      kappaOut[sources[node]] += out[node] * w / Arrays.stream(out).sum();
      kappaIn[targets[node]] += in[node] * w / Arrays.stream(in).sum();
    }
    double[][] blocks = new double[4][4];
    for (int r = 0; r < 4; r++) {
      for (int s = 0; s < 4; s++) {
        boolean inside = r == s && kappaOut[r] * kappaIn[r] > 0;
        blocks[r][s] =
            mu * kappaOut[r] * kappaIn[s] / w
                + (inside ? (1 - mu) * (kappaOut[r] + kappaIn[r]) / 2 : 0);
      }
    }
    return blocks;
  }

  /** Tests the block counts from each even layer, plus {@code from}, to it plus {@code to}. */
  private static double fit(Network network, int from, int to, double[][] expected) {
    long[][] counts = new long[4][4];
    for (int round = 0; round < ROUNDS; round++) {
      EdgeList edges = network.edges(2 * round + from, 2 * round + to);
      for (int e = 0; e < edges.size(); e++) {
        int r = LABELS[from][edges.source(e)];
        int s = LABELS[to][edges.target(e)];
        boolean swap = from == to && !edges.pair().directed() && r > s;
        counts[swap ? s : r][swap ? r : s]++;
      }
    }
    return 16
        * IntStream.range(0, 16)
            .mapToDouble(
                k -> Planted.poisson(counts[k / 4][k % 4], ROUNDS * expected[k / 4][k % 4]))
            .min()
            .orElseThrow();
  }

  @Test
  void directedBlocksHaveTheirExpectedCounts() {
    Network network =
        Planted.network(
            mixed(0.3, OUT, IN, LayerPairs.Rule.WITHIN, LayerPairs.Rule.NEIGHBOURS),
            2 * ROUNDS,
            LABELS);
    for (int k = 0; k < 4; k++) {
      assertFits(
          fit(network, k / 2, k % 2, blocks(0.3, LABELS[k / 2], OUT, LABELS[k % 2], IN)),
          "pair " + k);
    }
    assertRejected(fit(network, 0, 1, blocks(0.33, LABELS[0], OUT, LABELS[1], IN)), "a wrong mu");
    assertThat(network.edgeLists())
        .allMatch(list -> list.pair().directed())
        .hasSize(6 * ROUNDS - 2);
  }

  @Test
  void undirectedEdgesCanLieBetweenLayersAlone() {
    MultilayerDcsbm model =
        new MultilayerDcsbm(
            PerLayer.of(0.9),
            Planted.degrees(IN),
            false,
            LayerPairs.of(LayerPairs.Rule.NEIGHBOURS),
            null,
            Planted.degrees(OUT),
            new PerLayer(IntStream.range(0, 2 * ROUNDS).mapToObj(t -> t % 2 * 0.4).toList(), null),
            null,
            null);
    Sample sample = Planted.sample(model, Planted.partition(2 * ROUNDS, LABELS), 1);
    assertFits(fit(sample.network(), 0, 1, blocks(0.2, LABELS[0], OUT, LABELS[1], OUT)), "blocks");
    assertThat(sample.network().edgeLists())
        .allMatch(
            list -> list.pair().target() == list.pair().source() + 1 && !list.pair().directed());
    assertFits(
        Planted.poisson(sample.figures().edges(), sample.figures().requested().edges()), "edges");
    assertFits(
        Planted.poisson(sample.figures().insideEdges(), sample.figures().requested().insideEdges()),
        "inside");
  }

  @Test
  void aGivenMatrixCountsInsideEdgesTwiceWithinAnUndirectedLayer() {
    double[][] w = {{40, 2, 0, 0}, {2, 6, 30, 0}, {0, 30, 0, 0}, {0, 0, 0, 0}};
    MultilayerDcsbm model =
        new MultilayerDcsbm(
            null,
            Planted.degrees(OUT),
            false,
            LayerPairs.of(LayerPairs.Rule.WITHIN, LayerPairs.Rule.FORWARD),
            null,
            null,
            null,
            Matrix.of(w),
            null);
    Sample sample = Planted.sample(model, Planted.partition(2 * ROUNDS, LABELS), 1);
    assertFits(
        fit(
            sample.network(),
            0,
            0,
            new double[][] {{20, 2, 0, 0}, {0, 3, 30, 0}, new double[4], new double[4]}),
        "within");
    assertFits(
        fit(
            sample.network(),
            0,
            1,
            new double[][] {{40, 2, 0, 0}, {2, 6, 0, 0}, {0, 30, 0, 0}, new double[4]}),
        "between");
    assertThat(sample.figures().requested().notPlaced()).isEqualTo(30.0 * (3 * ROUNDS - 1));
  }

  @Test
  void aTableGivesEachPairOfLayersItsOwnBlocks() {
    List<String> header =
        List.of("source_time", "target_time", "source_community", "target_community", "w");
    Table table =
        Table.of(header, new double[] {2, 0, 0, 1, 3000}, new double[] {1, 1, 1, 0, 1000});
    int[] labels = Planted.labels(3000, 2);
    double[] weights = IntStream.range(0, 3000).mapToDouble(node -> node < 1500 ? 1 : 3).toArray();
    Network network =
        Planted.network(
            new MultilayerDcsbm(
                null,
                Planted.degrees(weights),
                true,
                LayerPairs.WITHIN,
                null,
                null,
                null,
                null,
                table),
            3,
            labels);
    EdgeList back = network.edges(2, 0);
    assertThat(network.edgeLists()).hasSize(2);
    assertFits(Planted.poisson(back.size(), 3000), "from 2 to 0");
    assertFits(Planted.poisson(network.edges(1).size(), 1000), "within 1");
    assertThat(IntStream.range(0, back.size()))
        .allMatch(e -> labels[back.source(e)] == 0 && labels[back.target(e)] == 1);
    assertFits(
        Planted.binomial(
            IntStream.range(0, back.size()).filter(e -> back.source(e) < 1500).count(),
            back.size(),
            0.25),
        "node weights");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1.6})
  void smallDirectedGraphsFollowThePapersProcedure(double scale) {
    int[] labels = {0, 0, 0, 1};
    double[] out = DoubleStream.of(0.4, 1.2, 2.4, 1).map(d -> d * scale).toArray();
    double[] in = DoubleStream.of(2, 0.5, 1.5, 1.6).map(d -> d * scale).toArray();
    double[][] w = blocks(0.6, labels, out, labels, in);
    long[] ours = new long[1 << 16];
    long[] literal = new long[1 << 16];
    RandomStream random = Seed.of(2).stream();
    for (EdgeList edges :
        Planted.network(mixed(0.6, out, in, LayerPairs.Rule.WITHIN), 20_000, labels).edgeLists()) {
      ours[
          IntStream.range(0, edges.size())
              .map(e -> 1 << (4 * edges.source(e) + edges.target(e)))
              .sum()]++;
      literal[
          IntStream.range(0, 4)
              .map(
                  k ->
                      literalBlock(
                          w[k / 2][k % 2],
                          cell ->
                              labels[cell / 4] == k / 2 && labels[cell % 4] == k % 2
                                  ? out[cell / 4] * in[cell % 4]
                                  : 0,
                          random))
              .sum()]++;
    }
    assertFits(Statistics.sameHistogram(ours, literal), "graphs");
  }

  /** Returns a bit for each edge of a block among four nodes. */
  private static int literalBlock(double w, IntToDoubleFunction weightOfCell, RandomStream random) {
    double[] weights = IntStream.range(0, 16).mapToDouble(weightOfCell).toArray();
    int[] pairs =
        IntStream.range(0, 16).filter(cell -> weights[cell] > 0 && cell % 5 != 0).toArray();
    if (w > pairs.length / 2.0) {
      return Arrays.stream(pairs)
          .filter(cell -> random.bernoulli(w * weights[cell] / Arrays.stream(weights).sum()))
          .map(cell -> 1 << cell)
          .sum();
    }
    AliasTable table = new AliasTable(weights);
    int graph = 0;
    for (long wanted = Math.min(pairs.length, random.poisson(w));
        Integer.bitCount(graph) < wanted; ) {
      int cell = table.pick(random.nextLong());
      graph |= cell % 5 == 0 ? 0 : 1 << cell;
    }
    return graph;
  }

  @Test
  void degreesThatNoLayerCanHoldGiveCompleteGraphs() {
    MultilayerDcsbm model =
        new MultilayerDcsbm(
            0.5,
            new ConstantDegrees(1e12),
            true,
            LayerPairs.of(LayerPairs.Rule.WITHIN, LayerPairs.Rule.BETWEEN));
    Sample sample = Planted.sample(model, Planted.partition(2, Planted.labels(30, 7)), 1);
    assertThat(sample.figures().edges()).isEqualTo(60 * 59);
    assertThat(sample.figures().isFarFromRequested()).isTrue();
  }

  @Test
  void readsPairsAndWritesThemBack() {
    Catalog catalog = Planted.Installed.CATALOG;
    EdgeModel model =
        catalog.create(
            EdgeModel.class,
            "m-dcsbm",
            Map.of(
                "w", 3, "pairs", List.of("forward", List.of(2, 0), List.of(1, 1), List.of(0, 1))));
    assertThat(catalog.create(EdgeModel.class, "m-dcsbm", Declarations.settingsOf(model)))
        .isEqualTo(model);
    assertThat(Planted.network(model, 3, new int[9]).edgeLists())
        .map(list -> "" + list.pair().source() + list.pair().target())
        .containsExactly("01", "11", "02", "12");
  }

  @Test
  void refusesContradictions() {
    Map<String, Object> degrees = Map.of("type", "constant", "degree", 2);
    Planted.assertRefused("m-dcsbm", Map.of("mu", 0.5, "w", 1), "exactly one");
    Planted.assertRefused("m-dcsbm", Map.of("mu", 0.5), "'degrees' is missing");
    Planted.assertRefused("m-dcsbm", Map.of("w", 1, "in-degrees", degrees), "directed: true");
    Planted.assertRefused(
        "m-dcsbm", Map.of("w", 1, "interlayer-degrees", degrees), "joins no layers");
    Planted.assertRefused("m-dcsbm", Map.of("w", 1, "pairs", List.of(0, 3)), "from 0 to 2");
    Planted.assertRefused("m-dcsbm", Map.of("w", 1, "pairs", "al"), "neighbours");
    Planted.assertRefused(
        "m-dcsbm", Map.of("w", List.of(List.of(0, 1), List.of(2, 0))), "symmetric");
    Planted.assertRefused("m-dcsbm", Map.of("w", 1), "has the label 2");
  }
}
