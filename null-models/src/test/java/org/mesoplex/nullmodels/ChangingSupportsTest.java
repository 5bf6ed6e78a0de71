package org.mesoplex.nullmodels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.testkit.Statistics;

class ChangingSupportsTest {
  private static List<int[]> supports(
      Support support, OptionalInt sets, long seed, Aspect... aspects) {
    List<int[]> seen = new ArrayList<>();
    NullDistribution recorder =
        context -> {
          IntFunction<int[]> supports = context.prepare(support, sets);
          return layer -> {
            seen.add(supports.apply(layer));
            return (node, bits) -> 0;
          };
        };
    new Generator(new Workers(1))
        .prepare(
            Model.of(
                1,
                List.of(aspects),
                (nodes, layers) -> (layer, row) -> {},
                recorder,
                context -> (layer, sink) -> {}),
            Seeds.of(seed))
        .partition();
    return seen;
  }

  private static double fitOfSubsets(double q, double assumed) {
    long[] counts = new long[16];
    supports(new RandomPresence(q), OptionalInt.of(4), 1, Aspect.ordered("time", 20_000))
        .forEach(labels -> counts[Arrays.stream(labels).map(label -> 1 << label).sum()]++);
    double nonEmpty = -Math.expm1(4 * Math.log1p(-assumed));
    return Statistics.chiSquare(
        IntStream.range(0, 16)
            .mapToDouble(
                set ->
                    set == 0
                        ? 0
                        : Math.pow(assumed, Integer.bitCount(set))
                            * Math.pow(1 - assumed, 4 - Integer.bitCount(set))
                            / nonEmpty)
            .toArray(),
        counts);
  }

  @Test
  void labelsArePresentIndependentlyGivenThatOneIs() {
    DoubleStream.of(1e-300, 0.05, 0.3, 0.9)
        .forEach(q -> assertFits(fitOfSubsets(q, q), "q = " + q));
    assertRejected(fitOfSubsets(0.3, 0.33), "a wrong q");
    assertThat(
            supports(new RandomPresence(1), OptionalInt.of(3), 1, Aspect.ordered("time", 1)).get(0))
        .containsExactly(0, 1, 2);
  }

  @Test
  void theMeanSizeTendsToBirthOverDeath() {
    BirthDeath support = new BirthDeath(5, 0.25);
    double[] sizes =
        IntStream.range(0, 600)
            .mapToDouble(
                seed ->
                    supports(support, OptionalInt.of(3), seed, Aspect.ordered("time", 40))
                        .get(39)
                        .length)
            .toArray();
    assertFits(Statistics.mean(sizes, support.meanSize()), "the size");
    assertRejected(Statistics.mean(sizes, 21.5), "a wrong size");
    assertThat(supports(support, OptionalInt.empty(), 1, Aspect.ordered("time", 1)).get(0))
        .hasSize(20);
  }

  @Test
  void lifetimesAreGeometricAndNoLabelReturns() {
    BirthDeath support = new BirthDeath(6, 0.3);
    List<int[]> supports = supports(support, OptionalInt.empty(), 1, Aspect.ordered("time", 3000));
    Map<Integer, IntSummaryStatistics> lives = new TreeMap<>();
    IntStream.range(0, 3000)
        .forEach(
            t ->
                Arrays.stream(supports.get(t))
                    .forEach(
                        label ->
                            lives
                                .computeIfAbsent(label, key -> new IntSummaryStatistics())
                                .accept(t)));
    assertThat(lives.values())
        .allMatch(life -> life.getCount() == life.getMax() - life.getMin() + 1);
    double[] lifetimes =
        lives.values().stream()
            .filter(life -> life.getMin() < 2900)
            .mapToDouble(life -> (double) life.getCount())
            .toArray();
    long[] counts = new long[100];
    Arrays.stream(lifetimes).forEach(steps -> counts[(int) steps]++);
    assertFits(
        Statistics.chiSquare(
            IntStream.range(0, 100).mapToDouble(support::lifetimeProbability).toArray(), counts),
        "lifetimes");
    assertFits(Statistics.mean(lifetimes, support.meanLifetime()), "their mean");
  }

  @Test
  void aStepThatWouldLeaveNoLabelIsConditioned() {
    long[] counts = new long[3 * 12];
    for (int seed = 0; seed < 6000; seed++) {
      int[] next =
          supports(new BirthDeath(0.4, 0.8), OptionalInt.of(2), seed, Aspect.ordered("time", 2))
              .get(1);
      int survivors = (int) Arrays.stream(next).filter(label -> label < 2).count();
      counts[3 * (next.length - survivors) + survivors]++;
    }
    double[] surviving = {0.64, 0.32, 0.04};
    PoissonDistribution born = new PoissonDistribution(0.4);
    assertFits(
        Statistics.chiSquare(
            IntStream.range(0, 36)
                .mapToDouble(
                    k ->
                        k == 0
                            ? 0
                            : surviving[k % 3]
                                * born.probability(k / 3)
                                / (1 - 0.64 * Math.exp(-0.4)))
                .toArray(),
            counts),
        "a step");
  }

  @Test
  void extremeRatesWork() {
    Aspect time = Aspect.ordered("time", 200);
    assertThat(supports(new BirthDeath(1e-300, 1), OptionalInt.of(1), 1, time).get(199))
        .containsExactly(199);
    assertThat(supports(new BirthDeath(0, 0.5), OptionalInt.of(9), 1, time).get(199)).hasSize(1);
    assertThat(supports(new BirthDeath(0, 0), OptionalInt.of(9), 1, time).get(199)).hasSize(9);
  }

  @Test
  void layersAtOneTimeShareASupport() {
    List<int[]> supports =
        supports(
            new BirthDeath(3, 0.5),
            OptionalInt.empty(),
            1,
            Aspect.unordered("layer", 2),
            Aspect.ordered("time", 2));
    assertThat(supports.get(2)).isEqualTo(supports.get(3)).isNotEqualTo(supports.get(1));
  }

  @Test
  void refusesSettingsThatLeaveNoLabel() {
    assertThatThrownBy(() -> new BirthDeath(0, 1)).hasMessageContaining("no label is left");
    assertThatThrownBy(() -> Declarations.validate(new RandomPresence(0)))
        .hasMessageContaining("no layer could have a label");
    assertThatThrownBy(
            () -> supports(new BirthDeath(1, 0), OptionalInt.empty(), 1, Aspect.ordered("time", 2)))
        .hasMessageContaining("Give null-model.sets");
  }
}
