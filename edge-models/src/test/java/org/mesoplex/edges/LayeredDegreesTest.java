package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

class LayeredDegreesTest {
  private static final PowerLaw LAW = new PowerLaw(PerLayer.of(2), PerLayer.of(3), PerLayer.of(50));

  private static double[][] degrees(
      DegreeDistribution distribution, Partition partition, long seed) {
    double[][] degrees = new double[partition.layers().count()][];
    Planted.sample(
        context -> {
          ExpectedDegrees prepared = context.prepareDegrees(distribution);
          return (layer, sink) -> degrees[layer] = prepared.layer(layer);
        },
        partition,
        seed);
    return degrees;
  }

  @ParameterizedTest
  @CsvSource({"0,3", "0.5,3", "0.9,4", "-0.6,2"})
  void anyTwoLayersHaveTheRankCorrelation(double wanted, int layers) {
    Partition partition = Planted.partition(layers, new int[2000]);
    double[] seen =
        IntStream.range(0, 100)
            .mapToObj(seed -> degrees(new CorrelatedDegrees(LAW, wanted), partition, seed))
            .mapToDouble(
                degrees -> new SpearmansCorrelation().correlation(degrees[0], degrees[layers - 1]))
            .toArray();
    assertFits(Statistics.mean(seen, wanted), "the correlation");
    assertRejected(Statistics.mean(seen, wanted - 0.017), "a slightly wrong one");
  }

  @Test
  void aLayerKeepsTheDegreesThatItHad() {
    Partition partition = Planted.partition(2, new int[50]);
    double[][] dealt = degrees(new CorrelatedDegrees(LAW, 1), partition, 1);
    assertThat(dealt[1]).containsExactlyInAnyOrder(degrees(LAW, partition, 1)[1]);
    assertThat(new SpearmansCorrelation().correlation(dealt[0], dealt[1]))
        .isCloseTo(1, within(1e-12));
    Planted.assertRefused(new Dcsbm(0.5, new CorrelatedDegrees(LAW, -0.5)), "two layers");
  }

  @Test
  void aTableHoldsForAllLayersOrByLayer() {
    Partition partition = Planted.partition(2, new int[] {0, 0}, new int[] {0, -1});
    Table bare = Table.of(List.of(), new double[] {4}, new double[] {5});
    assertThat(degrees(new DegreesFromFile(bare), partition, 1))
        .isDeepEqualTo(new double[][] {{4, 5}, {4, 5}});
    Table byTime =
        Table.of(
            List.of("Degree", "time", "node"),
            new double[] {3, 1, 0},
            new double[] {2, 0, 1},
            new double[] {1, 0, 0});
    assertThat(degrees(new DegreesFromFile(byTime), partition, 1))
        .isDeepEqualTo(new double[][] {{1, 2}, {3, 0}});
    Planted.assertRefused(
        new Dcsbm(0.5, new DegreesFromFile(byTime)), "node 2 has no degree in time=0");
  }

  @Test
  void refusesFaultyTables() {
    List<String> header = List.of("node", "degree");
    Planted.assertRefused(
        new Dcsbm(
            0.5, new DegreesFromFile(Table.of(header, new double[] {0, 1}, new double[] {0, 2}))),
        "line 2: node 0 already");
    Planted.assertRefused(
        new Dcsbm(0.5, new DegreesFromFile(Table.of(header, new double[] {0, -1}))),
        "'degree' must be from 0");
    Planted.assertRefused(
        new Dcsbm(0.5, new DegreesFromFile(Table.of(header, new double[] {12, 1}))),
        "from 0 to 11");
  }

  @Test
  void mixingAndDegreesDifferByLayer() {
    Dcsbm model =
        new Dcsbm(
            PerLayer.of(0.2, 0.8), new ConstantDegrees(new PerLayer(List.of(4.0, 10.0), "time")));
    Network network = Planted.network(model, 2, Planted.labels(4000, 2));
    for (int t = 0; t < 2; t++) {
      EdgeList edges = network.edges(t);
      long between =
          IntStream.range(0, edges.size())
              .filter(e -> (edges.source(e) + edges.target(e)) % 2 == 1)
              .count();
      assertFits(Planted.poisson(edges.size(), t == 0 ? 8000 : 20_000), "edges");
      assertFits(Planted.binomial(between, edges.size(), t == 0 ? 0.1 : 0.4), "mixing");
    }
  }
}
