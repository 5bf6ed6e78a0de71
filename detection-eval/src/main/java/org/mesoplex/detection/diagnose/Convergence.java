package org.mesoplex.detection.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.score.Nmi;

/**
 * The convergence curves of Bazzi et al.: how two states of one chain compare, against the number
 * of updates before the first, and how two chains with one start do. All curves are flat once the
 * chain has converged. Immutable.
 *
 * <p>A curve counts as flat from the point after the last that is off its final level, the mean of
 * its last quarter. A point is off if the difference, paired by chain, exceeds 1% of the curve's
 * range plus the margin of Student's 99.9% interval. Flat curves are evidence of convergence, and
 * no proof.
 *
 * @param updates the numbers of updates per state node at which the curves are taken
 */
public record Convergence(List<Integer> updates, List<Curve> curves) {
  private static final List<Integer> LAGS = List.of(1, 10, 50);
  private static final int STEPS = 20;
  private static final int MOST_PAIRS = 200;
  private static final double SHARE_OF_RANGE = 0.01;
  private static final double QUANTILE = 0.9995;

  /** What a curve shows. */
  public enum Measure {
    /** The multilayer NMI between the two states. */
    MULTILAYER_NMI,
    /** The mean absolute difference between their NMI of pairs of different layers. */
    MATRIX_DISTANCE,
    /** The mean NMI of such pairs in one state, which shows a slow drift that the others miss. */
    LAYER_NMI,

    /** The multilayer NMI between two independent chains that began in the same state. */
    CHAINS_NMI,

    /** The mean absolute difference between those two chains' NMI of pairs of layers. */
    CHAINS_DISTANCE;

    private List<Integer> lags() {
      return this == MULTILAYER_NMI || this == MATRIX_DISTANCE ? LAGS : List.of(0);
    }
  }

  /**
   * One measure at one lag, with its mean and standard deviation over the chains at each point.
   *
   * @param flatFrom the number of updates from which it is flat
   */
  public record Curve(
      Measure measure, int lag, List<Double> means, List<Double> deviations, int flatFrom) {
    public Curve {
      means = List.copyOf(means);
      deviations = List.copyOf(deviations);
    }
  }

  public Convergence {
    updates = List.copyOf(updates);
    curves = List.copyOf(curves);
  }

  /**
   * Runs independent chains, each with null distributions of its own. Of many pairs of layers it
   * takes a random 200. Takes O(chains x state nodes x updates).
   *
   * @param horizon the largest number of updates before the first state, at least 20
   */
  public static Convergence of(
      Model model, int horizon, int chains, long seed, Workers workers, Progress progress) {
    if (horizon < STEPS || horizon > 1_000_000 || chains < 2 || chains > 100_000) {
      throw new InputException(
          "It takes from "
              + STEPS
              + " to 1000000 updates and from 2 to 100000 chains, got "
              + horizon
              + " and "
              + chains
              + ".");
    }
    List<Integer> updates =
        IntStream.concat(
                IntStream.of(1, 2, 5, 15),
                IntStream.rangeClosed(0, STEPS).map(step -> step * horizon / STEPS))
            .distinct()
            .sorted()
            .boxed()
            .toList();
    List<Integer> counts =
        updates.stream()
            .flatMap(
                first -> Stream.concat(Stream.of(first), LAGS.stream().map(lag -> first + lag)))
            .distinct()
            .sorted()
            .toList();
    List<int[]> pairs = pairs(model.layers().count(), Seed.of(seed).derive("pairs").stream());
    double[][][] values = new double[chains][][];
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        chains,
        chain -> {
          Generator generator = new Generator(new Workers(1));
          long own = Seeds.ofSample(seed, chain);
          values[chain] =
              measure(
                  generator.trace(model, own, counts),
                  generator.trace(model, own, updates, 1),
                  counts,
                  updates,
                  pairs);
          progress.report("chains", done.incrementAndGet(), chains);
        });
    List<Curve> curves = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      for (int lag : measure.lags()) {
        int index = curves.size();
        curves.add(
            curve(measure, lag, updates, Stream.of(values).map(chain -> chain[index]).toList()));
      }
    }
    return new Convergence(updates, curves);
  }

  private static List<int[]> pairs(int layers, RandomStream random) {
    List<int[]> pairs = new ArrayList<>();
    if ((long) layers * (layers - 1) / 2 <= MOST_PAIRS) {
      IntStream.range(0, layers)
          .forEach(a -> IntStream.range(0, a).forEach(b -> pairs.add(new int[] {a, b})));
    } else {
      while (pairs.size() < MOST_PAIRS) {
        int first = random.nextInt(layers);
        pairs.add(new int[] {first, (first + 1 + random.nextInt(layers - 1)) % layers});
      }
    }
    return pairs;
  }

  /** Returns one chain's values, by curve and point. Its twin has a state for each point. */
  private static double[][] measure(
      List<Partition> states,
      List<Partition> twin,
      List<Integer> counts,
      List<Integer> updates,
      List<int[]> pairs) {
    List<double[]> matrices = states.stream().map(state -> matrix(state, pairs)).toList();
    double[][] values = new double[2 * LAGS.size() + 3][updates.size()];
    for (int point = 0; point < updates.size(); point++) {
      int first = counts.indexOf(updates.get(point));
      double[] before = matrices.get(first);
      for (int lag = 0; lag < LAGS.size(); lag++) {
        int second = counts.indexOf(updates.get(point) + LAGS.get(lag));

        values[lag][point] =
            nmi(Contingency.of(states.get(first).labels(), states.get(second).labels()));
        values[LAGS.size() + lag][point] = distance(before, matrices.get(second));
      }
      values[2 * LAGS.size()][point] = Arrays.stream(before).average().orElse(0);
      values[2 * LAGS.size() + 1][point] =
          nmi(Contingency.of(states.get(first).labels(), twin.get(point).labels()));
      values[2 * LAGS.size() + 2][point] = distance(before, matrix(twin.get(point), pairs));
    }
    return values;
  }

  private static double[] matrix(Partition state, List<int[]> pairs) {
    return pairs.stream()
        .mapToDouble(pair -> nmi(Contingency.of(state.layer(pair[0]), state.layer(pair[1]))))
        .toArray();
  }

  private static double distance(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(pair -> Math.abs(one[pair] - other[pair]))
        .average()
        .orElse(0);
  }

  private static double nmi(Contingency table) {
    return table.total() == 0 ? 0 : new Nmi().of(table);
  }

  private static Curve curve(
      Measure measure, int lag, List<Integer> updates, List<double[]> chains) {
    int points = updates.size();
    List<DescriptiveStatistics> columns =
        IntStream.range(0, points).mapToObj(point -> over(chains, chain -> chain[point])).toList();
    DoubleSummaryStatistics span =
        columns.stream().mapToDouble(DescriptiveStatistics::getMean).summaryStatistics();
    double standardErrors =
        new TDistribution(null, chains.size() - 1).inverseCumulativeProbability(QUANTILE);
    int flat = 0;
    for (int point = 0; point < points; point++) {
      int at = point;
      DescriptiveStatistics offset =
          over(
              chains,
              chain ->
                  chain[at]
                      - Arrays.stream(chain, points - STEPS / 4, points).average().orElseThrow());
      double allowed =
          SHARE_OF_RANGE * (span.getMax() - span.getMin())
              + standardErrors * offset.getStandardDeviation() / Math.sqrt(chains.size());
      if (Math.abs(offset.getMean()) > allowed + 1e-12) {
        flat = Math.min(point + 1, points - 1);
      }
    }
    return new Curve(
        measure,
        lag,
        columns.stream().map(DescriptiveStatistics::getMean).toList(),
        columns.stream().map(DescriptiveStatistics::getStandardDeviation).toList(),
        updates.get(flat));
  }

  private static DescriptiveStatistics over(
      List<double[]> chains, ToDoubleFunction<double[]> value) {
    return new DescriptiveStatistics(chains.stream().mapToDouble(value).toArray());
  }

  /** Returns the number of updates from which all curves are flat. */
  public int flatFrom() {
    return curves.stream().mapToInt(Curve::flatFrom).max().orElseThrow();
  }

  /** Returns twice {@link #flatFrom()}; nothing if the curves were not followed that far. */
  public OptionalInt recommendedUpdates() {
    int twice = Math.max(1, 2 * flatFrom());
    return twice <= updates.get(updates.size() - 1) ? OptionalInt.of(twice) : OptionalInt.empty();
  }
}
