package org.mesoplex.detection.infer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mesoplex.detection.internal.infer.report.LearnedCopying;

/**
 * How labels are copied along one aspect, as {@link Inference} learned it. Immutable.
 *
 * @param p the probability of copying along this aspect, within a stretch or block
 * @param pAcross the probability of copying at a change point, or from outside the block
 * @param groups for each element its stretch or block, counted from 0 in order of appearance
 * @param perElement for each element the probability of copying along this aspect; on an ordered
 *     one, that of the step into it
 * @param pairs for each element of an unordered aspect, the probability of copying from each other.
 *     Empty for an ordered aspect, and for one of more than 64 elements
 * @param interval a 95% interval for {@code p}
 * @param lags on an ordered aspect, the part of {@code p} that each lag has, from lag 1 on
 */
public record AspectCopying(
    double p,
    double pAcross,
    List<Integer> groups,
    List<Double> perElement,
    List<List<Double>> pairs,
    Interval interval,
    List<Lag> lags) {

  /** The least and the greatest value that a probability may well have. */
  public record Interval(double low, double high) {
    static Interval around(double value, double error) {
      return new Interval(Math.max(0, value - error), Math.min(1, value + error));
    }
  }

  /** The probability of copying from some number of steps back, with a 95% interval. */
  public record Lag(double p, Interval interval) {}

  public AspectCopying {
    lags = List.copyOf(lags);
    groups = List.copyOf(groups);
    perElement = List.copyOf(perElement);
    pairs = pairs.stream().map(List::copyOf).toList();
  }

  /** Makes the copying of which nothing is known about errors or lags. */
  public AspectCopying(
      double p,
      double pAcross,
      List<Integer> groups,
      List<Double> perElement,
      List<List<Double>> pairs) {
    this(p, pAcross, groups, perElement, pairs, new Interval(0, 1), List.of());
  }

  static AspectCopying of(LearnedCopying learned, boolean ordered) {
    return new AspectCopying(
        learned.p(),
        learned.across(),
        learned.groups(),
        learned.perElement(),
        learned.pairs(),
        Interval.around(learned.p(), learned.error()),
        IntStream.rangeClosed(1, ordered ? learned.memory() : 0)
            .mapToObj(
                lag ->
                    new Lag(
                        learned.atLag(lag),
                        Interval.around(learned.atLag(lag), learned.errorAtLag(lag))))
            .toList());
  }

  /** Returns what it holds as plain values, under the keys that programs read. */
  Map<String, Object> details(boolean ordered) {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("p", p);
    details.put("p_interval", List.of(interval.low, interval.high));
    if (ordered) {
      details.put("change_points", changePoints());
      details.put("p_change", pAcross);
      details.put("p_per_step", perElement.subList(1, perElement.size()));
      details.put("p_per_lag", lags.stream().map(Lag::p).toList());
      details.put(
          "p_per_lag_intervals",
          lags.stream().map(lag -> List.of(lag.interval.low, lag.interval.high)).toList());
    } else {
      details.put("blocks", blocks());
      details.put("p_between", pAcross);
      details.put("p_per_layer", perElement);
      details.put("p_per_layer_and_source", pairs);
    }
    return details;
  }

  /** Returns the number of stretches or blocks. */
  public int groupCount() {
    return Collections.max(groups) + 1;
  }

  /**
   * Returns the elements whose group is not that of the one before: if ordered, the change points.
   */
  public List<Integer> changePoints() {
    return IntStream.range(1, groups.size())
        .filter(element -> !groups.get(element).equals(groups.get(element - 1)))
        .boxed()
        .toList();
  }

  /** Returns the elements of each stretch or block. */
  public List<List<Integer>> blocks() {
    return IntStream.range(0, groupCount())
        .mapToObj(
            group ->
                IntStream.range(0, groups.size())
                    .filter(e -> groups.get(e) == group)
                    .boxed()
                    .toList())
        .toList();
  }
}
