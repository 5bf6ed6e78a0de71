package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.testkit.Statistics;

/** Each test of a law has the false-alarm rate of {@link Statistics#FALSE_ALARM_RATE}. */
class ConfigurationTest {
  private static double uniformity(Network network, int graphs) {
    Map<Object, Long> seen =
        network.edgeLists().stream()
            .collect(Collectors.groupingBy(Drawn::pairs, Collectors.counting()));
    long[] counts =
        Arrays.copyOf(
            seen.values().stream().mapToLong(count -> count).toArray(),
            Math.max(graphs, seen.size()));
    return Statistics.chiSquare(
        IntStream.range(0, counts.length).mapToDouble(k -> k < graphs ? 1.0 / graphs : 0).toArray(),
        counts);
  }

  @Test
  void singleStubsPairUniformly() {
    Labels halves = Drawn.equalCommunities(8, 2);
    ConstantDegrees one = new ConstantDegrees(1);

    Statistics.assertFits(
        uniformity(Drawn.layers(halves, 9000, new Configuration(1, one)), 105), "all matchings");
    Statistics.assertFits(
        uniformity(Drawn.layers(halves, 2000, new Configuration(0, one)), 9), "matchings inside");
    Statistics.assertRejected(
        uniformity(Drawn.layers(halves, 9000, new Configuration(0.5, one)), 105), "a mixture");
  }

  @Test
  void anAffinityOfTwoSidesPairsThemUniformly() {
    Configuration sides =
        new Configuration(
            PerLayer.of(1),
            new ConstantDegrees(1),
            false,
            null,
            Matrix.of(new double[] {0, 1}, new double[] {1, 0}));

    Statistics.assertFits(
        uniformity(Drawn.layers(Drawn.equalCommunities(8, 2), 3000, sides), 24),
        "matchings across");
  }

  @Test
  void blocksGetTheirShareOfAnAffinity() {
    Configuration edges =
        new Configuration(
            PerLayer.of(1),
            new ConstantDegrees(6),
            false,
            null,
            Matrix.of(new double[] {1, 3}, new double[] {3, 1}));

    assertThat(
            Drawn.of(Drawn.model(Drawn.equalCommunities(400, 2), 5, edges), 1)
                .figures()
                .insideShare())
        .isCloseTo(0.25, within(0.003));
  }

  @Test
  void muSetsTheShareInside() {
    Figures figures =
        Drawn.of(
                Drawn.model(
                    Drawn.equalCommunities(20_000, 4),
                    1,
                    new Configuration(0.4, new PowerLaw(2, 3, 30))),
                1)
            .figures();
    double error = Math.sqrt(0.7 * 0.3 / (double) figures.edges());

    Statistics.assertFits(
        Statistics.normal(figures.insideShare(), 0.6 + 0.4 / 4, error), "the share inside");
    Statistics.assertRejected(
        Statistics.normal(figures.insideShare(), 0.6, error), "LFR's meaning of mu");
  }

  @Property(tries = 200, seed = "1")
  void meetsTheDegreesOfAnySimpleGraph(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(40);
    Labels labels = Labels.of(random.ints(nodes, 0, 1 + random.nextInt(6)).toArray());
    int[] wanted =
        Drawn.degrees(
            Drawn.of(
                    Drawn.model(labels, 1, new Sbm(random.nextDouble(), random.nextDouble())), seed)
                .network()
                .edges(0),
            nodes);
    Configuration model =
        new Configuration(
            random.nextDouble(), Drawn.listed(Arrays.stream(wanted).asDoubleStream().toArray()));

    EdgeList edges = Drawn.of(Drawn.model(labels, 1, model), seed).network().edges(0);

    assertThat(Drawn.degrees(edges, nodes)).isEqualTo(wanted);
    assertThat(Drawn.pairs(edges))
        .doesNotHaveDuplicates()
        .allMatch(pair -> pair.get(0) < pair.get(1));
  }

  @Test
  void meetsInDegreesAndOutDegrees() {
    double[] out = IntStream.range(0, 60).mapToDouble(node -> node % 10).toArray();
    double[] in = IntStream.range(0, 60).mapToDouble(node -> node / 6).toArray();

    EdgeList edges =
        Drawn.layers(
                Drawn.equalCommunities(60, 3),
                1,
                new Configuration(
                    PerLayer.of(0.3), Drawn.listed(out), true, Drawn.listed(in), null))
            .edges(0);

    assertThat(Arrays.stream(Drawn.ends(edges, 60, 0)).asDoubleStream().toArray()).isEqualTo(out);
    assertThat(Arrays.stream(Drawn.ends(edges, 60, 1)).asDoubleStream().toArray()).isEqualTo(in);
  }

  @Test
  void saysWhenNoGraphHasTheDegrees() {
    Sample sample =
        Drawn.of(
            Drawn.model(Labels.of(0, 0, 0, 0), 1, new Configuration(0, Drawn.listed(3, 3, 1, 1))),
            1);

    assertThat(sample.figures().requested().remarks())
        .anyMatch(remark -> remark.text().contains("no simple graph"));
  }

  @Test
  void refusesOverlapWithTheReason() {
    Labels cover = Labels.cover(List.of(Labels.of(0, 0, 1), Labels.of(1, -1, -1)));

    assertThatThrownBy(() -> Drawn.layers(cover, 1, new Configuration(0.3, new ConstantDegrees(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("single community");
  }

  @Test
  void fixedDegreesAreTheSameInEverySample() {
    Model model =
        Drawn.model(
            Drawn.equalCommunities(200, 2),
            1,
            new Configuration(0.3, new FixedDegrees(new PowerLaw(2, 3, 20), 0)));
    EdgeList first = Drawn.of(model, 1).network().edges(0);
    EdgeList second = Drawn.of(model, 2).network().edges(0);

    assertThat(Drawn.degrees(first, 200)).isEqualTo(Drawn.degrees(second, 200));
    assertThat(Drawn.pairs(first)).isNotEqualTo(Drawn.pairs(second));
  }

  @Test
  void aRepeatedTableServesMoreNodes() {
    DegreesFromFile table =
        new DegreesFromFile(((DegreesFromFile) Drawn.listed(1, 2, 5)).file(), null, true);

    assertThat(
            Drawn.degrees(
                Drawn.layers(Drawn.equalCommunities(9, 1), 1, new Configuration(1, table)).edges(0),
                9))
        .containsExactly(1, 2, 5, 1, 2, 5, 1, 2, 5);
  }

  @Property(tries = 200, seed = "2")
  void anyAffinityGivesASimpleGraphWithItsDegrees(@ForAll long seed) {
    Random random = new Random(seed);
    double between = random.nextInt(3);
    Matrix affinity =
        Matrix.of(
            new double[] {random.nextInt(3), between}, new double[] {between, random.nextInt(3)});
    Labels labels = Labels.of(random.ints(20, 0, 2).toArray());

    EdgeList edges =
        Drawn.of(
                Drawn.model(
                    labels,
                    1,
                    new Configuration(
                        PerLayer.of(1), new ConstantDegrees(8), false, null, affinity)),
                seed)
            .network()
            .edges(0);

    assertThat(Drawn.degrees(edges, 20)).containsOnly(8);
    assertThat(Drawn.pairs(edges)).doesNotHaveDuplicates();
  }
}
