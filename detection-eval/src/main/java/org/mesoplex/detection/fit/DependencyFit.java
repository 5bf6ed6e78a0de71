package org.mesoplex.detection.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.mesoplex.core.network.Layers;
import org.mesoplex.detection.infer.AspectCopying;
import org.mesoplex.detection.infer.Estimates;

/** States learned copying probabilities as the simplest dependency structure that holds them. */
final class DependencyFit {
  /** Values whose standard deviation is less than this are written as one. */
  private static final double NOTABLE_SPREAD = 0.06;

  /** Among more layers, the probability of a single pair is mostly noise. */
  private static final int MOST_PAIRED = 8;

  private static final double NOTABLE_PAIR = 0.15;

  /** Of several lags, one may well get this much by chance, whatever its interval. */
  private static final double NOTABLE_LAG = 0.05;

  private final Layers layers;
  private final Estimates estimates;
  private final int[] coupled;

  DependencyFit(Layers layers, Estimates estimates) {
    this.layers = layers;
    this.estimates = estimates;
    coupled =
        IntStream.range(0, layers.aspects().size()).filter(aspect -> reach(aspect) > 0).toArray();
  }

  private AspectCopying along(int aspect) {
    return estimates.aspects().get(aspect);
  }

  /** Returns the most that any element copies along an aspect, as it will be written. */
  private double reach(int aspect) {
    AspectCopying copying = along(aspect);
    if (needsMemory(aspect)) {
      return lags(aspect).stream().mapToDouble(p -> p).sum();
    }
    if (needsSteps(aspect) || needsMatrix(aspect)) {
      return Collections.max(copying.perElement());
    }
    return layers.aspect(aspect).ordered()
        ? Math.max(copying.p(), copying.pAcross())
        : copying.p() + copying.pAcross();
  }

  /** Tells whether the structure names groups between which nothing is copied, and no others. */
  boolean hasIndependentGroups() {
    int[] grouped =
        Arrays.stream(coupled)
            .filter(a -> along(a).groupCount() > 1 && !needsMatrix(a) && !needsMemory(a))
            .toArray();
    return grouped.length > 0
        && Arrays.stream(grouped).allMatch(aspect -> along(aspect).pAcross() == 0);
  }

  /** Returns the value of the key {@code dependencies}, as lines without indentation. */
  String yaml() {
    if (coupled.length == 0) {
      return "type: independent\n";
    }
    if (layers.aspects().size() == 1) {
      return structure(0, 1);
    }
    double total = Arrays.stream(coupled).mapToDouble(this::reach).sum();
    StringJoiner weights = new StringJoiner(", ", "{", "}");
    StringBuilder structures = new StringBuilder();
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      String name = Yaml.text(layers.aspect(aspect).name());
      // One aspect is left to take the rest, so that rounding cannot spoil the sum.
      if (aspect != coupled[coupled.length - 1]) {
        weights.add(name + ": " + Yaml.share(reach(aspect) / total));
      }
      if (reach(aspect) > 0
          && (along(aspect).groupCount() > 1
              || needsMemory(aspect)
              || needsSteps(aspect)
              || needsMatrix(aspect))) {
        structures
            .append(name)
            .append(":\n")
            .append(structure(aspect, Math.min(1, total) / reach(aspect)).indent(2));
      }
    }
    return "type: multi-aspect\np: "
        + Yaml.probability(total)
        + "\nweights: "
        + weights
        + "\n"
        + (structures.isEmpty() ? "" : "structures:\n" + structures.toString().indent(2));
  }

  /** Returns a sentence for each aspect, with the intervals of its probability and its lags. */
  List<String> intervals() {
    return IntStream.range(0, layers.aspects().size())
        .filter(aspect -> layers.aspect(aspect).size() > 1)
        .mapToObj(this::intervals)
        .toList();
  }

  private String intervals(int aspect) {
    AspectCopying copying = along(aspect);
    StringJoiner sentence = new StringJoiner("; ", "With 95% confidence, ", ".");
    sentence.add("p along " + quoted(aspect) + " is " + range(copying.interval()));
    for (int lag = 1; needsMemory(aspect) && lag <= lags(aspect).size(); lag++) {
      sentence.add("at lag " + lag + ", " + range(copying.lags().get(lag - 1).interval()));
    }
    return sentence
        + (copying.lags().size() > 1
            ? " That is the error of sampling alone: lags are hard to tell apart, which may add"
                + " 0.05."
            : "");
  }

  private static String range(AspectCopying.Interval interval) {
    return Yaml.probability(interval.low()) + " to " + Yaml.probability(interval.high());
  }

  /** Returns a sentence for each aspect whose copying the structure holds only in part. */
  List<String> leftOut() {
    return Arrays.stream(coupled)
        .filter(a -> needsMemory(a) && (along(a).groupCount() > 1 || needsSteps(a)))
        .mapToObj(
            aspect ->
                "Twins leave out "
                    + (along(aspect).groupCount() > 1
                        ? "the change points"
                        : "how copying varies by step")
                    + " along "
                    + quoted(aspect)
                    + ", as 'memory' has the same lags at every step.")
        .toList();
  }

  private String quoted(int aspect) {
    return "'" + layers.aspect(aspect).name() + "'";
  }

  private String structure(int aspect, double scale) {
    AspectCopying copying = along(aspect);
    if (needsMemory(aspect)) {
      return "type: memory\n# The probability of copying from lag 1, lag 2 and so on.\nweights: "
          + Yaml.list(lags(aspect).stream().map(p -> Yaml.share(scale * p)).toList())
          + "\n";
    }
    if (layers.aspect(aspect).ordered()) {
      List<Double> steps = copying.perElement().subList(1, copying.perElement().size());
      String p =
          needsSteps(aspect)
              ? Yaml.list(steps.stream().map(step -> Yaml.probability(scale * step)).toList())
              : Yaml.probability(scale * copying.p());
      return "type: temporal\np: "
          + p
          + "\n"
          + (copying.groupCount() == 1
              ? ""
              : "change-points: "
                  + Yaml.list(copying.changePoints().stream().map(String::valueOf).toList())
                  + "\np-change: "
                  + Yaml.probability(scale * copying.pAcross())
                  + "\n");
    }
    if (needsMatrix(aspect)) {
      return matrix(copying.pairs(), scale);
    }
    if (copying.groupCount() == 1) {
      return "type: multiplex\np: " + Yaml.probability(scale * copying.p()) + "\n";
    }
    return "type: block-multiplex\np: "
        + Yaml.share(scale * copying.p())
        + "\np-between: "
        + Yaml.share(scale * copying.pAcross())
        + "\nsizes: "
        + copying.blocks().stream().map(List::size).toList()
        + "\n";
  }

  private static String matrix(List<List<Double>> pairs, double scale) {
    return "type: matrix\n# Row a, column b: the probability that b copies from a.\np:\n"
        + Yaml.rows(pairs.size(), (from, to) -> Yaml.share(scale * pairs.get(to).get(from)));
  }

  /**
   * Returns the probability of each lag, up to the last notable one. Lags stand in for one another,
   * so those kept are raised if their sum would leave the interval of p.
   */
  private List<Double> lags(int aspect) {
    List<AspectCopying.Lag> lags = along(aspect).lags();
    int count = lags.size();
    while (count > 0 && !isNotable(lags.get(count - 1))) {
      count--;
    }
    List<Double> kept = lags.subList(0, count).stream().map(AspectCopying.Lag::p).toList();
    double sum = kept.stream().mapToDouble(p -> p).sum();
    double wanted = Math.min(1, Math.max(sum, along(aspect).interval().low()));
    return kept.stream().map(p -> p * wanted / sum).toList();
  }

  private static boolean isNotable(AspectCopying.Lag lag) {
    return lag.interval().low() > 0 && lag.p() >= NOTABLE_LAG;
  }

  private boolean needsMemory(int aspect) {
    return lags(aspect).size() > 1;
  }

  /** The first steps lack the longer lags, and so are left out of the comparison. */
  private boolean needsSteps(int aspect) {
    AspectCopying copying = along(aspect);
    List<Integer> groups = copying.groups();
    return layers.aspect(aspect).ordered()
        && differ(
            IntStream.range(Math.max(1, lags(aspect).size()), groups.size())
                .filter(time -> groups.get(time).equals(groups.get(time - 1)))
                .mapToObj(copying.perElement()::get)
                .toList());
  }

  /** Blocks must be consecutive, and their layers copy alike. */
  private boolean needsMatrix(int aspect) {
    AspectCopying copying = along(aspect);
    int size = copying.pairs().size();
    if (size > 0 && copying.changePoints().size() >= copying.groupCount()) {
      return true;
    }
    for (int a = 0; size <= MOST_PAIRED && copying.groupCount() == 1 && a < size; a++) {
      for (int b = 0; b < size; b++) {
        if (a != b
            && Math.abs(copying.pairs().get(a).get(b) - copying.p() / (size - 1)) > NOTABLE_PAIR) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether some probabilities differ enough to be listed. */
  static boolean differ(List<Double> values) {
    double variance =
        StatUtils.populationVariance(values.stream().mapToDouble(value -> value).toArray());
    return variance > NOTABLE_SPREAD * NOTABLE_SPREAD;
  }
}
