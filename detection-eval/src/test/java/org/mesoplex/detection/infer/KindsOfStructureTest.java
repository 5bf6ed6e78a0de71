package org.mesoplex.detection.infer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.TinyNetworks;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.report.Notes;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.Nmi;

/** What {@link Auto} finds in networks that the assortative model of the paper does not cover. */
class KindsOfStructureTest {
  private final RandomStream random = Seed.of(1).stream();

  private static Detection detect(Network network) {
    return new Auto().detect(network, DetectionContext.of(1));
  }

  private static double meanNmi(int[][] labels, Detection found) {
    Partition planted = Partition.of(found.partition().nodes(), found.partition().layers(), labels);
    return Comparison.overCommon(planted, found.partition(), List.of(new Nmi())).get("mean_nmi");
  }

  private static Map<String, Object> entries(Object map) {
    Map<String, Object> entries = new HashMap<>();
    ((Map<?, ?>) map).forEach((key, value) -> entries.put((String) key, value));
    return entries;
  }

  private static Map<String, Object> chosen(Detection found) {
    return entries(requireNonNull(found.details().get("chosen")));
  }

  private double coin(double probability) {
    return random.bernoulli(probability) ? 1 : 0;
  }

  @Test
  void separateTrianglesAreOneCommunityEach() {
    Detection found =
        detect(
            Networks.undirected(1200, Networks.times(2), (i, j, layer) -> i / 3 == j / 3 ? 1 : 0));
    int[] triangles = IntStream.range(0, 1200).map(node -> node / 3).toArray();
    assertThat(found.partition().communityCount()).isEqualTo(400);
    assertThat(meanNmi(new int[][] {triangles, triangles}, found)).isCloseTo(1, within(1e-9));
  }

  @Test
  void trianglesThatSwapAFewNodesAreNotConstant() {
    int[][] labels = new int[4][];
    labels[0] = IntStream.range(0, 450).map(node -> node / 3).toArray();
    for (int time = 1; time < labels.length; time++) {
      labels[time] = labels[time - 1].clone();
      int[] moved = Arrays.copyOf(random.permutation(450), 18);
      for (int i = 0; i < moved.length; i++) {
        labels[time][moved[i]] = labels[time - 1][moved[(i + 1) % moved.length]];
      }
    }
    Detection found =
        detect(
            Networks.undirected(
                450, Networks.times(4), Networks.assortative(labels, 1, 0, random)));
    assertThat(chosen(found)).containsEntry("constant_labels", false);
    assertThat(found.figures().get("p")).isCloseTo(0.96, within(0.025));
  }

  /** Component c has its first edges in layer c. */
  @Test
  void componentsOfAGrowingNetworkNeverShareALabel() {
    Network network =
        Networks.undirected(
            9 * 12,
            Networks.times(10),
            (i, j, layer) -> i / 12 == j / 12 && i / 12 <= layer ? coin(0.5) : 0);
    Partition found = detect(network).partition();
    Map<Integer, Set<Integer>> componentsOfLabel = new HashMap<>();
    for (int layer = 0; layer < 10; layer++) {
      for (int node : network.activeStateNodes().nodesIn(layer).toArray()) {
        componentsOfLabel
            .computeIfAbsent(found.label(node, layer), label -> new HashSet<>())
            .add(node / 12);
      }
    }
    assertThat(componentsOfLabel.values())
        .hasSize(9)
        .allMatch(components -> components.size() == 1);
  }

  @Test
  void findsMoreThan128ConnectedCommunities() {
    int[] groups = IntStream.range(0, 1600).map(node -> node / 10).toArray();
    int[][] labels = {groups, groups};
    Detection found =
        detect(
            Networks.undirected(
                1600, Networks.times(2), Networks.assortative(labels, 0.8, 0.0006, random)));
    assertThat(found.partition().communityCount()).isEqualTo(160);
    assertThat(meanNmi(labels, found)).isGreaterThan(0.99);
  }

  @Test
  void findsBothSidesOfBipartiteCommunities() {
    int[][] labels = Networks.copied(120, 5, 4, 0.9, 1, random);
    Detection found =
        detect(
            Networks.undirected(
                120,
                Networks.times(5),
                (i, j, layer) -> {
                  int apart = labels[layer][i] ^ labels[layer][j];
                  return coin(apart == 1 ? 0.35 : apart == 3 ? 0.03 : 0);
                }));
    assertThat(chosen(found)).containsEntry("likelihood", "blocks");
    assertThat(meanNmi(labels, found)).isGreaterThan(0.9);
  }

  /** The periphery links to itself far less than its degrees alone would have it. */
  @Test
  void findsACore() {
    int[][] labels = Networks.copied(100, 5, 2, 0.9, 1, random);
    double[] byPeripheralEnds = {0.5, 0.25, 0.02};
    Detection found =
        detect(
            Networks.undirected(
                100,
                Networks.times(5),
                (i, j, layer) -> coin(byPeripheralEnds[labels[layer][i] + labels[layer][j]])));
    assertThat(chosen(found))
        .containsEntry("likelihood", "blocks")
        .containsEntry("degree_corrected", false);
    assertThat(meanNmi(labels, found)).isGreaterThan(0.85);
  }

  @ParameterizedTest
  @ValueSource(doubles = {6, 1.0 / 6})
  void findsCommunitiesThatLieInTheWeightsAlone(double inside) {
    int[][] labels = Networks.copied(90, 5, 3, 0.9, 1, random);
    Detection found =
        detect(
            Networks.undirected(
                90,
                Networks.times(5),
                (i, j, layer) ->
                    coin(0.25)
                        * Math.exp(0.6 * random.normal())
                        * (labels[layer][i] == labels[layer][j] ? inside : 1)));
    assertThat(chosen(found)).containsEntry("weights", true);
    assertThat(meanNmi(labels, found)).isGreaterThan(0.9);
  }

  @Test
  void theUnitOfTheWeightsChangesNothing() {
    int[][] labels = Networks.copied(60, 3, 3, 0.9, 1, random);
    Network network =
        Networks.undirected(
            60,
            Networks.times(3),
            (i, j, layer) ->
                coin(0.3)
                    * Math.exp(random.normal() + (labels[layer][i] == labels[layer][j] ? 2 : 0)));
    Detection plain = detect(network);
    assertThat(chosen(plain)).containsEntry("weights", true);
    for (double unit : new double[] {1e-9, 3e7}) {
      List<EdgeList> scaled =
          network.edgeLists().stream()
              .map(
                  edges ->
                      edges.withWeights(
                          IntStream.range(0, edges.size())
                              .mapToDouble(edge -> unit * edges.weight(edge))
                              .toArray()))
              .toList();
      Detection found = detect(new Network(network.stateNodes(), scaled));
      assertThat(found.notes()).isEqualTo(plain.notes());
      assertThat(byStateNode(found, found.partition()::label))
          .isEqualTo(byStateNode(plain, plain.partition()::label));
      assertThat(byStateNode(found, requireNonNull(found.confidence())::of))
          .containsExactly(
              byStateNode(plain, requireNonNull(plain.confidence())::of), within(1e-4));
    }
  }

  private static double[] byStateNode(Detection found, Confidence value) {
    int nodes = found.partition().nodes().size();
    return IntStream.range(0, nodes * found.partition().layers().count())
        .mapToDouble(state -> value.of(state % nodes, state / nodes))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"directed", "weighted", "lasting", "hubs"})
  void noiseOfAnyKindIsNoStructure(String kind) {
    Layers layers = Networks.times(4);
    double[][] last = new double[80][80];
    Network noise =
        switch (kind) {
          case "directed" -> Networks.directed(80, layers, (i, j, layer) -> coin(0.06));
          case "weighted" ->
              Networks.undirected(
                  80, layers, (i, j, layer) -> coin(0.12) * Math.exp(random.exponential()));
          case "lasting" ->
              Networks.undirected(
                  80,
                  layers,
                  (i, j, layer) -> {
                    last[i][j] = layer > 0 && random.bernoulli(0.9) ? last[i][j] : coin(0.12);
                    return last[i][j];
                  });
          default ->
              Networks.undirected(
                  80, layers, (i, j, layer) -> coin(2.5 / Math.sqrt((3 + i) * (3 + j))));
        };
    Detection found = detect(noise);
    assertThat(found.notes()).contains(Notes.NO_STRUCTURE);
    assertThat(found.partition().communityCount()).isEqualTo(1);
    assertThat(byStateNode(found, requireNonNull(found.confidence()))).containsOnly(0);
  }

  /** The weights follow Pareto's law with exponent 1, which has no mean. */
  @Test
  void heavyTailedNoiseInTheWeightsCostsNextToNothing() {
    int[][] labels = Networks.copied(120, 6, 3, 0.9, 1, random);
    Network plain =
        Networks.undirected(
            120, Networks.times(6), Networks.assortative(labels, 0.17, 0.03, random));
    List<EdgeList> noisy =
        plain.edgeLists().stream()
            .map(
                edges ->
                    edges.withWeights(
                        DoubleStream.generate(random::exponential)
                            .limit(edges.size())
                            .map(Math::exp)
                            .toArray()))
            .toList();
    Detection found = detect(new Network(plain.stateNodes(), noisy));
    assertThat(chosen(found)).containsEntry("weights", false);
    assertThat(meanNmi(labels, found))
        .isGreaterThan(meanNmi(labels, detect(plain)) - 0.02)
        .isGreaterThan(0.8);
  }

  /** Each pair keeps its state with probability 0.9, and is otherwise drawn anew. */
  @Test
  void lastingEdgesCountOnce() {
    int[][] labels = Networks.copied(120, 10, 3, 0.99, 1, random);
    Networks.Pairs fresh = Networks.assortative(labels, 0.25, 0.03, random);
    double[][] last = new double[120][120];
    Detection found =
        detect(
            Networks.undirected(
                120,
                Networks.times(10),
                (i, j, layer) -> {
                  last[i][j] =
                      layer > 0 && random.bernoulli(0.9) ? last[i][j] : fresh.weight(i, j, layer);
                  return last[i][j];
                }));
    assertThat((Double) chosen(found).get("keep")).isCloseTo(0.9, within(0.03));
    assertThat(found.partition().communityCount()).isEqualTo(3);
    assertThat(meanNmi(labels, found)).isGreaterThan(0.8);
  }

  /** With 250 state nodes or more, 0.07 is 3.7 standard errors. */
  @Test
  void confidenceIsCalibratedWhereEdgesLast() {
    int[][] labels = Networks.copied(300, 12, 2, 0.85, 1, random);
    double[][] last = new double[300][300];
    Detection found =
        detect(
            Networks.undirected(
                300,
                Networks.times(12),
                (i, j, layer) -> {
                  boolean inside = labels[layer][i] == labels[layer][j];
                  last[i][j] =
                      Math.max(
                          last[i][j] * coin(0.8),
                          coin((inside ? 0.08 : 0.016) * (layer > 0 ? 0.2 : 1)));
                  return last[i][j];
                }));
    double[] confidence = byStateNode(found, requireNonNull(found.confidence()));
    double[] agrees =
        byStateNode(
            found,
            (node, layer) -> found.partition().label(node, layer) == labels[layer][node] ? 1 : 0);
    DoubleSummaryStatistics near =
        IntStream.range(0, agrees.length)
            .filter(state -> Math.abs(confidence[state] - 0.9) < 0.05)
            .mapToDouble(state -> agrees[state])
            .summaryStatistics();
    assertThat(found.partition().communityCount()).isEqualTo(2);
    assertThat(near.getCount()).isGreaterThan(250);
    assertThat(Math.max(near.getAverage(), 1 - near.getAverage())).isCloseTo(0.9, within(0.07));
  }

  @Test
  void findsACoreThatShowsMostlyInTheDegrees() {
    int[][] labels = Networks.copied(100, 5, 2, 0.9, 1, random);
    double[] byPeripheralEnds = {0.5, 0.15, 0.02};
    Networks.Pairs pairs =
        (i, j, layer) -> coin(byPeripheralEnds[labels[layer][i] + labels[layer][j]]);
    assertThat(meanNmi(labels, detect(Networks.undirected(100, Networks.times(5), pairs))))
        .isGreaterThan(0.85);
  }

  @Test
  void findsACycleOfBlocksByTheDirectionsAlone() {
    int[][] labels = Networks.copied(90, 4, 3, 0.9, 1, random);
    double[] byStep = {0.1, 0.2, 0};
    Networks.Pairs pairs =
        (i, j, layer) -> coin(byStep[Math.floorMod(labels[layer][j] - labels[layer][i], 3)]);
    assertThat(meanNmi(labels, detect(Networks.directed(90, Networks.times(4), pairs))))
        .isGreaterThan(0.9);
  }

  @Test
  void largeNodesOfACompleteLayerAreNoCommunity() {
    int[][] labels = Networks.copied(60, 3, 3, 1, 1, random);
    double[] sizes = IntStream.range(0, 60).mapToDouble(node -> 5 * random.nextDouble()).toArray();
    Networks.Pairs flows =
        (i, j, layer) ->
            Math.exp(
                sizes[i]
                    + sizes[j]
                    + 3 * random.nextDouble()
                    + (labels[layer][i] == labels[layer][j] ? 1 : 0));
    assertThat(meanNmi(labels, detect(Networks.undirected(60, Networks.times(3), flows))))
        .isGreaterThan(0.9);
  }

  /** Each layer is a union of small cliques, whose members mostly share a field. */
  @Test
  void findsTheFieldsBehindTeams() {
    int[][] labels = new int[4][];
    Arrays.fill(labels, IntStream.range(0, 240).map(node -> node % 3).toArray());
    double[][][] linked = new double[4][240][240];
    for (int team = 0; team < 4 * 75; team++) {
      int field = random.nextInt(3);
      int[] members =
          IntStream.range(0, 4)
              .map(
                  member ->
                      3 * random.nextInt(80) + (random.bernoulli(0.1) ? random.nextInt(3) : field))
              .toArray();
      for (int first : members) {
        for (int second : members) {
          linked[team % 4][first][second] = 1;
        }
      }
    }
    Detection found =
        detect(Networks.undirected(240, Networks.times(4), (i, j, layer) -> linked[layer][i][j]));
    assertThat((Double) chosen(found).get("closure_evidence")).isPositive();
    assertThat(found.partition().communityCount()).isEqualTo(3);
    assertThat(meanNmi(labels, found)).isGreaterThan(0.75);
  }

  @Test
  void findsALagOfThree() {
    int[][] labels = Networks.copied(100, 15, 3, 0.85, 3, random);
    Network network =
        Networks.undirected(
            100, Networks.times(15), Networks.assortative(labels, 0.3, 0.02, random));
    Estimates learned = requireNonNull(Inference.of(network, DetectionContext.of(1)).estimates());
    assertThat(learned.aspects().get(0).lags().stream().mapToDouble(AspectCopying.Lag::p).toArray())
        .containsExactly(new double[] {0, 0, 0.85}, within(0.06));
  }

  @Test
  void findsDirectedCommunities() {
    int[][] labels = Networks.copied(120, 5, 3, 0.9, 1, random);
    Detection found =
        detect(
            Networks.directed(
                120, Networks.times(5), Networks.assortative(labels, 0.12, 0.012, random)));
    assertThat(chosen(found)).containsEntry("likelihood", "assortative");
    assertThat(meanNmi(labels, found)).isGreaterThan(0.9);
  }

  /** Without their directions, the edges are those of a random graph. */
  @Test
  void findsSendersAndReceiversByTheDirectionsAlone() {
    int[][] labels = Networks.copied(90, 4, 2, 0.9, 1, random);
    double[] byStep = {0, 0.15, 0.3};
    Detection found =
        detect(
            Networks.directed(
                90,
                Networks.times(4),
                (i, j, layer) -> coin(byStep[1 + labels[layer][j] - labels[layer][i]])));
    assertThat(chosen(found)).containsEntry("likelihood", "blocks");
    assertThat(meanNmi(labels, found)).isGreaterThan(0.9);
  }

  /** Each layer has 200 nodes of its own, in four communities. */
  @Test
  void takesFewStateNodesAmongManyNodesAndLayers() {
    Layers layers = Networks.times(100);
    Network small = TinyNetworks.planted(200, layers, 8, 0.1, 1);
    List<EdgeList> lists = new ArrayList<>();
    for (int layer = 0; layer < 100; layer++) {
      EdgeList edges = small.edges(layer);
      EdgeList.Builder moved = EdgeList.builder(layer);
      Set<Integer> pairs = new HashSet<>();
      for (int edge = 0; edge < edges.size(); edge++) {
        int low = Math.min(edges.source(edge), edges.target(edge));
        int high = Math.max(edges.source(edge), edges.target(edge));
        if (pairs.add(200 * low + high)) {
          moved.add(1010 * layer + low, 1010 * layer + high);
        }
      }
      lists.add(moved.build());
    }
    Network network = new Network(StateNodes.all(Names.numbered(101_000), layers), lists);
    Detection found = detect(network);
    int[][] labels = new int[100][200];
    int[][] planted = new int[100][200];
    for (int layer = 0; layer < 100; layer++) {
      for (int node = 0; node < 200; node++) {
        labels[layer][node] = found.partition().label(1010 * layer + node, layer);
        planted[layer][node] = node / 50;
      }
    }
    assertThat(meanNmi(planted, Detection.of(Partition.of(small.nodes(), layers, labels))))
        .isGreaterThan(0.95);
    assertThat(found.figures()).containsEntry("communities", 400.0);
  }

  @Test
  void tellsProgramsWhatItChoseAmongWhatAndWhatItLearned() {
    int[][] labels = Networks.copied(90, 6, 3, 0.8, 1, random);
    Networks.Pairs linked = Networks.assortative(labels, 0.3, 0.02, random);
    Detection found =
        detect(
            Networks.undirected(
                90,
                Networks.times(6),
                (i, j, layer) -> linked.weight(i, j, layer) * (1 + random.nextDouble())));
    Map<String, Object> chosen = chosen(found);
    assertThat(chosen)
        .containsEntry("method", "infer")
        .containsEntry("likelihood", "assortative")
        .containsEntry("weights", false)
        .containsEntry("evidence", found.figures().get("evidence"));
    assertThat(
            ((List<?>) requireNonNull(found.details().get("candidates")))
                .stream().map(KindsOfStructureTest::entries))
        .anyMatch(candidate -> chosen.entrySet().containsAll(candidate.entrySet()))
        .anyMatch(candidate -> candidate.entrySet().contains(Map.entry("weights", true)));
    Map<String, Object> time =
        entries(
            requireNonNull(entries(requireNonNull(found.details().get("aspects"))).get("time")));
    assertThat(time)
        .containsEntry("p", found.figures().get("p"))
        .containsEntry("change_points", List.of());
    assertThat((List<?>) time.get("p_per_step")).hasSize(5);
    List<?> interval = (List<?>) requireNonNull(time.get("p_interval"));
    assertThat((Double) time.get("p"))
        .isCloseTo(0.8, within(0.08))
        .isStrictlyBetween((Double) interval.get(0), (Double) interval.get(1));
  }

  @Test
  void theResultIsTheSameOnAnyThreads() {
    int[][] labels = Networks.copied(60, 4, 3, 0.8, 1, random);
    Networks.Pairs linked = Networks.assortative(labels, 0.3, 0.06, random);
    Network network =
        Networks.undirected(
            60,
            Networks.times(4),
            (i, j, layer) -> linked.weight(i, j, layer) * random.exponential());
    Detection alone =
        new Auto().detect(network, DetectionContext.of(1).withWorkers(new Workers(1)));
    assertThat(alone.partition().communityCount()).isGreaterThan(1);
    for (int threads : new int[] {3, 32}) {
      Detection shared =
          new Auto().detect(network, DetectionContext.of(1).withWorkers(new Workers(threads)));
      assertThat(everything(shared)).isEqualTo(everything(alone));
    }
  }

  private static List<Object> everything(Detection found) {
    List<Object> all =
        new ArrayList<>(List.of(found.figures(), found.notes(), found.details(), found.merit()));
    for (int layer = 0; layer < found.partition().layers().count(); layer++) {
      for (int node = 0; node < found.partition().nodes().size(); node++) {
        all.add(found.partition().label(node, layer));
        all.add(requireNonNull(found.confidence()).of(node, layer));
      }
    }
    return all;
  }
}
