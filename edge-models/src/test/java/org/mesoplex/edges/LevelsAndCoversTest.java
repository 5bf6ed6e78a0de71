package org.mesoplex.edges;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Levels;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Overlap;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

/**
 * The expected edges between kinds of nodes. The layers are so sparse that repeats change them by
 * far less than chance does. Each test has the false-alarm rate of {@link
 * Statistics#FALSE_ALARM_RATE}, twice.
 */
class LevelsAndCoversTest {
  private static final int NODES = 1200;
  private static final double[] DEGREES =
      IntStream.range(0, NODES).mapToDouble(node -> node < NODES / 2 ? 0.25 : 0.75).toArray();
  private static final double TOTAL = 0.5 * NODES;

  /** A third of the nodes is in two of four communities. */
  private static final Labels COVER =
      Labels.cover(
          List.of(
              Drawn.equalCommunities(NODES, 4),
              Labels.of(
                  IntStream.range(0, NODES)
                      .map(node -> node % 3 == 0 ? (node + 1) % 4 : -1)
                      .toArray())));

  private static int kinds(int i, int j) {
    int one = i % 12 + (i < NODES / 2 ? 0 : 12);
    int other = j % 12 + (j < NODES / 2 ? 0 : 12);
    return 24 * Math.min(one, other) + Math.max(one, other);
  }

  private static double nestedFit(List<Double> shares) {
    Model model =
        Drawn.model(
                Drawn.equalCommunities(NODES, 4),
                300,
                new NestedDcsbm(shares, Drawn.listed(DEGREES)))
            .withLevels(new Levels(List.of(2)));
    return Drawn.fit(
        Drawn.of(model, 1).network(),
        LevelsAndCoversTest::kinds,
        (i, j) ->
            DEGREES[i]
                * DEGREES[j]
                / TOTAL
                * ((i % 4 == j % 4 ? 0.5 * 4 : 0) + (i % 2 == j % 2 ? 0.3 * 2 : 0) + 0.2));
  }

  @Test
  void eachLevelGetsItsShareOfADegree() {
    Statistics.assertFits(nestedFit(List.of(0.5, 0.3)), "nested-dcsbm");
    Statistics.assertRejected(nestedFit(List.of(0.5, 0.25)), "another share");
  }

  private static int shared(int i, int j) {
    return (int)
        IntStream.range(0, COVER.count(i))
            .filter(k -> COVER.get(i, k) == COVER.get(j, 0) || COVER.get(i, k) == COVER.get(j, 1))
            .count();
  }

  private static double dcsbmFit(Labels labels) {
    return Drawn.fit(
        Drawn.layers(labels, 300, new Dcsbm(0.3, Drawn.listed(DEGREES))),
        LevelsAndCoversTest::kinds,
        (i, j) ->
            DEGREES[i]
                * DEGREES[j]
                / TOTAL
                * (0.3 + 0.7 * 4 * shared(i, j) / COVER.count(i) / COVER.count(j)));
  }

  @Test
  void dcsbmSplitsADegreeOverTheMemberships() {
    Statistics.assertFits(dcsbmFit(COVER), "overlapping dcsbm");
    Statistics.assertRejected(dcsbmFit(COVER.memberships().get(0)), "first communities alone");
  }

  private static double sbmFit(Labels labels) {
    return Drawn.fit(
        Drawn.layers(labels, 10, new Sbm(0.02, 0.002)),
        LevelsAndCoversTest::kinds,
        (i, j) -> 0.002 + 0.018 * shared(i, j) / COVER.count(i) / COVER.count(j));
  }

  @Test
  void sbmAveragesOverTheMemberships() {
    Statistics.assertFits(sbmFit(COVER), "overlapping sbm");
    Statistics.assertRejected(sbmFit(COVER.memberships().get(0)), "first communities alone");
  }

  @Test
  void eachMembershipIsCopiedOnItsOwn() {
    DependencyStructure copying =
        (nodes, layers) ->
            (layer, row) -> {
              if (layer > 0) {
                row.copy(0, 0.6);
              }
            };
    NullDistribution two =
        context -> layer -> LabelDistribution.of(new int[] {0, 1}, new double[] {1, 1});
    Model model =
        Model.of(40_000, List.of(Aspect.ordered("time", 2)), copying, two, new NoEdges())
            .withOverlap(new Overlap(0.4, 2));
    Partition cover = Drawn.of(model, 1).partition();
    long[] counts = new long[4];
    IntStream.range(0, 40_000)
        .forEach(i -> counts[2 * (cover.layer(0).count(i) - 1) + cover.layer(1).count(i) - 1]++);

    // A label stays with 0.8, so two memberships keep agreeing, or differing, with 0.68.
    Statistics.assertFits(
        Statistics.chiSquare(new double[] {0.6 + 0.136, 0.064, 0.064, 0.136}, counts),
        "memberships");
    Statistics.assertRejected(
        Statistics.chiSquare(new double[] {0.7, 0.1, 0.1, 0.1}, counts), "independent layers");
  }
}
