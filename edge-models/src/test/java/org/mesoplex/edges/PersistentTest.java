package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.edges.internal.pairs.PairList;

class PersistentTest {
  private static final double P = 0.05;
  private static final EdgeModel RANDOM = new Sbm(P, P);
  private static final int NODES = 600;
  private static final int PAIRS = NODES * (NODES - 1) / 2;

  /** Tests the share of one layer's edges, and of its other pairs, that are edges in another. */
  private static double fitOfOverlap(Network network, int from, int to, double keep) {
    Set<Long> before = Planted.pairs(network.edges(from));
    Set<Long> after = Planted.pairs(network.edges(to));
    long common = after.stream().filter(before::contains).count();
    double fresh = (1 - keep) * P;
    return 2
        * Math.min(
            Planted.binomial(common, before.size(), keep + (1 - keep) * fresh),
            Planted.binomial(after.size() - common, PAIRS - before.size(), fresh));
  }

  @Test
  void eachLayerKeepsItsShareOfTheOneBefore() {
    double[] keeps = {0.5, 0.7, 0, 1, 0.3};
    Network network =
        Planted.network(new Persistent(RANDOM, PerLayer.of(keeps), null, null), 5, new int[NODES]);
    assertThat(network.edges(0)).isEqualTo(Planted.network(RANDOM, 5, new int[NODES]).edges(0));
    for (int t = 1; t < 5; t++) {
      assertFits(fitOfOverlap(network, t - 1, t, keeps[t]), "overlap at " + t);
    }
    assertRejected(fitOfOverlap(network, 0, 1, 0.66), "a wrong keep");
  }

  @Test
  void allLayersKeepTheirShareOfTheReference() {
    Network network =
        Planted.network(new Persistent(RANDOM, PerLayer.of(0.6), 2, null), 5, new int[NODES]);
    assertThat(network.edges(2)).isEqualTo(Planted.network(RANDOM, 5, new int[NODES]).edges(2));
    IntStream.of(0, 1, 3, 4)
        .forEach(t -> assertFits(fitOfOverlap(network, 2, t, 0.6), "overlap at " + t));
  }

  @Test
  void eachKindOfTieRemembersItsOwnPast() {
    Layers layers = Layers.of(Aspect.ordered("time", 2), Aspect.unordered("layer", 2));
    Partition partition = Partition.of(Names.numbered(NODES), layers, new int[4][NODES]);
    Network network = Planted.sample(new Persistent(RANDOM, 0.6), partition, 1).network();
    assertFits(fitOfOverlap(network, layers.layer(0, 1), layers.layer(1, 1), 0.6), "one kind");
    assertFits(fitOfOverlap(network, 0, 1, 0), "two kinds");
  }

  @Test
  void aKeptEdgeKeepsItsWeightAndEndsWithItsNode() {
    EdgeModel weighted =
        new Weighted(
            Planted.matching(t -> true), WeightLaw.exponential(1), WeightLaw.exponential(1));
    Network network =
        Planted.network(new Persistent(weighted, 1), 3, new int[4], new int[] {-1, 0, 0, 0});
    assertThat(Planted.pairs(network.edges(2))).containsExactly(PairList.ordered(2, 3));
    assertThat(network.edges(2).weight(0)).isEqualTo(network.edges(0).weight(0));
  }

  @Test
  void refusesContradictions() {
    Planted.assertRefused(new Persistent(RANDOM, PerLayer.of(0.5), 3, null), "runs from 0 to 2");
    Planted.assertRefused(
        new Persistent(RANDOM, PerLayer.of(0.5), null, "year"), "no aspect 'year'");
    Planted.assertRefused(
        new Persistent(new Persistent(RANDOM, 0.5), PerLayer.of(0.5), 1, null), "must be 0");
    assertThatThrownBy(() -> new Persistent(Bursty.renewal(RANDOM, 1, 1), 0.5))
        .hasMessageContaining("cannot persist");
  }
}
