package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

/** Each layer of one planted partition, with fixed degrees, is an independent sample. */
class DcsbmLawTest {
  private static Sample sample(int[] labels, DegreeDistribution degrees, double mu, int layers) {
    Partition partition =
        new Partition(
            Names.numbered(labels.length),
            Layers.of(Aspect.unordered("layer", layers)),
            Collections.nCopies(layers, Labels.of(labels)));
    return new Generator(new Workers(1))
        .generate(Model.planting(partition, new Dcsbm(mu, degrees)), 1);
  }

  private static List<EdgeList> graphs(int[] labels, double[] degrees, double mu, int count) {
    return sample(labels, context -> layer -> degrees.clone(), mu, count).network().edgeLists();
  }

  private static List<EdgeList> literal(
      int[] labels, double[] degrees, double mu, boolean redraws, int count) {
    return Stream.generate(new LiteralDcsbm(labels, degrees, mu, redraws)::sample)
        .limit(count)
        .toList();
  }

  private static IntStream edges(EdgeList graph) {
    return IntStream.range(0, graph.size());
  }

  /** Counts whole graphs on at most 6 nodes, each as a set of bits. */
  private static long[] histogram(List<EdgeList> graphs) {
    long[] counts = new long[1 << 15];
    graphs.forEach(
        g ->
            counts[
                edges(g)
                    .map(e -> 1 << (g.target(e) * (g.target(e) - 1) / 2 + g.source(e)))
                    .sum()]++);
    return counts;
  }

  static List<Arguments> tiny() {
    return List.of(
        Arguments.of(
            "sparse", new int[] {0, 1, 0, 1, 0}, new double[] {0.4, 0.2, 1.1, 0.6, 0.9}, 0.5),
        Arguments.of(
            "dense inside", new int[] {0, 1, 0, 1, 0}, new double[] {1, 0.5, 3, 1.5, 0.7}, 0.2),
        Arguments.of(
            "dense between", new int[] {0, 1, 2, 1, 2}, new double[] {4, 2, 0.3, 1, 0.2}, 0.9),
        Arguments.of(
            "stalled inside", new int[] {0, 0, 0, 0, 0}, new double[] {0.1, 0.2, 7, 0.4, 1.2}, 0.0),
        Arguments.of(
            "stalled between",
            new int[] {0, 1, 0, 1, 0, 1},
            new double[] {0.1, 6, 5, 0.2, 0.3, 0.1},
            1.0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("tiny")
  void wholeGraphsHaveTheLawOfTheLiteralSampler(
      String name, int[] labels, double[] degrees, double mu) {
    long[] ours = histogram(graphs(labels, degrees, mu, 30_000));
    Statistics.assertFits(
        Statistics.sameHistogram(ours, histogram(literal(labels, degrees, mu, true, 30_000))),
        name);
    if (!name.startsWith("dense")) {
      Statistics.assertRejected(
          Statistics.sameHistogram(ours, histogram(literal(labels, degrees, mu, false, 30_000))),
          "no redrawing");
    }
  }

  @ParameterizedTest
  @CsvSource({"1000, 10, 150, 0.4, 150", "150, 5, 30, 0.1, 1000", "100, 5, 30, 0.8, 1000"})
  void agreesWithTheLiteralSamplerAtThePresetsSizes(
      int nodes, int sets, double max, double mu, int count) {
    Random random = new Random(nodes);
    // Cubing gives small communities too, whose blocks are dense.
    int[] labels =
        IntStream.range(0, nodes)
            .map(i -> sets - 1 - (int) (sets * Math.cbrt(random.nextDouble())))
            .toArray();
    double[] degrees = random.doubles(nodes).map(u -> 3 / (1 - u * (1 - 3 / max))).toArray();
    List<EdgeList> ours = graphs(labels, degrees, mu, count);
    List<EdgeList> theirs = literal(labels, degrees, mu, true, count);
    Map<String, IntBinaryOperator> kinds = new LinkedHashMap<>();
    kinds.put("all", (i, j) -> 1);
    kinds.put("inside", (i, j) -> labels[i] == labels[j] ? 1 : 0);
    kinds.put("at hubs", (i, j) -> Math.max(degrees[i], degrees[j]) > max / 2 ? 1 : 0);
    kinds.put("between hubs", (i, j) -> Math.min(degrees[i], degrees[j]) > max / 4 ? 1 : 0);
    kinds.put("between small nodes", (i, j) -> Math.max(degrees[i], degrees[j]) < 5 ? 1 : 0);
    kinds.put(
        "in small communities",
        (i, j) -> labels[i] == labels[j] && labels[i] >= 0.6 * sets ? 1 : 0);
    kinds.forEach(
        (name, kind) -> {
          double[] a = counts(ours, kind);
          double[] b = counts(theirs, kind);
          Statistics.assertFits(Statistics.sameMean(a, b), "edges " + name);
          Statistics.assertFits(
              Statistics.sameMean(squaredDeviations(a), squaredDeviations(b)),
              "variance of edges " + name);
        });
    List<EdgeList> wrong = literal(labels, degrees, mu, false, count);
    Statistics.assertRejected(
        Statistics.sameMean(counts(ours, kinds.get("all")), counts(wrong, kinds.get("all"))),
        "no redrawing");
  }

  private static double[] counts(List<EdgeList> graphs, IntBinaryOperator kind) {
    return graphs.stream()
        .mapToDouble(g -> edges(g).map(e -> kind.applyAsInt(g.source(e), g.target(e))).sum())
        .toArray();
  }

  private static double[] squaredDeviations(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray();
  }

  @Test
  void sparseBlocksHavePoissonCountsAndExpectedDegrees() {
    int[] labels = IntStream.range(0, 3000).map(i -> Math.min(2, i % 6)).toArray();
    double[] degrees = IntStream.range(0, 3000).mapToDouble(i -> 0.1 + 0.1 * (i % 5)).toArray();
    double mu = 0.3;
    double[] kappa = {150, 150, 600};
    List<EdgeList> graphs = graphs(labels, degrees, mu, 3000);
    for (int[] block : new int[][] {{0, 0}, {0, 1}, {1, 2}, {2, 2}}) {
      double w =
          (block[0] == block[1] ? (1 - mu) * kappa[block[0]] : 0)
              + mu * kappa[block[0]] * kappa[block[1]] / 900;
      double mean = block[0] == block[1] ? w / 2 : w;
      double[] counts =
          counts(
              graphs,
              (i, j) ->
                  Math.min(labels[i], labels[j]) == block[0]
                          && Math.max(labels[i], labels[j]) == block[1]
                      ? 1
                      : 0);
      Statistics.assertFits(Statistics.mean(counts, mean), "mean");
      Statistics.assertFits(Statistics.mean(squaredDeviations(counts), mean), "variance");
      Statistics.assertRejected(
          Statistics.mean(squaredDeviations(counts), mean / 2), "a halved Poisson draw");
    }
    for (int kind = 0; kind < 5; kind++) {
      int k = kind;
      Statistics.assertFits(
          Statistics.mean(
              counts(graphs, (i, j) -> (i % 5 == k ? 1 : 0) + (j % 5 == k ? 1 : 0)),
              600 * degrees[k]),
          "degrees");
    }
    double share = 1 - mu + mu * (1.0 / 36 + 1.0 / 36 + 4.0 / 9);
    double[] inside = counts(graphs, (i, j) -> labels[i] == labels[j] ? 1 : 0);
    Statistics.assertFits(
        Statistics.mean(
            IntStream.range(0, inside.length)
                .mapToDouble(g -> inside[g] / graphs.get(g).size())
                .toArray(),
            share),
        "inside share");
    assertThat(
            sample(labels, context -> layer -> degrees.clone(), mu, 1)
                .figures()
                .requestedInsideShare())
        .isCloseTo(share, within(1e-9));
  }

  @Property(tries = 400, seed = "1")
  void endsWithASimpleGraphOnPresentNodes(@ForAll long seed) {
    Random random = new Random(seed);
    int[] labels = random.ints(1 + random.nextInt(40), -1, 1 + random.nextInt(30)).toArray();
    double spread = 30 * random.nextDouble();
    double[] degrees =
        random
            .doubles(labels.length)
            .map(u -> u < 0.1 ? 0 : Math.exp(spread * (u - 0.5)))
            .toArray();
    EdgeList graph =
        graphs(labels, degrees, Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2)), 1)
            .get(0);
    assertThat(edges(graph).map(e -> 64 * graph.source(e) + graph.target(e)).boxed().toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(
            edges(graph)
                .allMatch(
                    e ->
                        graph.source(e) < graph.target(e)
                            && degrees[graph.source(e)] * degrees[graph.target(e)] > 0))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1000000, 1", "300000, 100000"})
  void oneHugeCommunityOrVeryManySmallOnes(int nodes, int communities) {
    Figures figures =
        sample(
                IntStream.range(0, nodes).map(i -> i % communities).toArray(),
                new ConstantDegrees(1),
                0.5,
                1)
            .figures();
    Statistics.assertFits(
        Statistics.normal(
            figures.edges(), nodes / 2.0 - figures.requested().notPlaced(), Math.sqrt(nodes / 2.0)),
        "edges");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2, 2.7})
  void powerLawHasItsDensity(double exponent) {
    long[] counts = new long[20];
    DegreeDistribution watched =
        context -> {
          ExpectedDegrees degrees = context.prepareDegrees(new PowerLaw(exponent, 2, 22));
          Arrays.stream(degrees.layer(0)).forEach(x -> counts[(int) (x - 2)]++);
          return layer -> new double[context.nodes()];
        };
    sample(new int[100_000], watched, 0, 1);
    DoubleUnaryOperator integral = x -> exponent == 1 ? Math.log(x) : Math.pow(x, 1 - exponent);
    double total = integral.applyAsDouble(22) - integral.applyAsDouble(2);
    double[] law =
        IntStream.range(2, 22)
            .mapToDouble(x -> (integral.applyAsDouble(x + 1) - integral.applyAsDouble(x)) / total)
            .toArray();
    Statistics.assertFits(Statistics.chiSquare(law, counts), "exponent " + exponent);
  }
}
