package org.mesoplex.cli.internal.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.mesoplex.detection.experiment.Design;
import org.mesoplex.detection.experiment.Entrant;
import org.mesoplex.detection.experiment.Outcome;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Spread;
import org.mesoplex.detection.experiment.Variant;

/** One score of a study, as figures need it. */
final class Scores {
  private final Results results;
  private final String key;
  private final List<Entrant> entrants;
  private final Spread[][] spreads;

  Scores(Results results, String key) {
    this.results = results;
    this.key = key;
    Design design = results.design();
    spreads = new Spread[design.sweep().size()][];
    Arrays.setAll(
        spreads,
        point ->
            design.variants().stream()
                .map(variant -> results.spread(point, variant, key))
                .toArray(Spread[]::new));
    entrants = design.entrants().stream().filter(this::hasPlace).toList();
  }

  private boolean hasPlace(Entrant entrant) {
    return variantsOf(entrant).stream()
        .flatMap(
            variant ->
                IntStream.range(0, spreads.length)
                    .mapToObj(point -> results.outcomes(point, variant)))
        .anyMatch(
            cell -> cell.stream().noneMatch(run -> run.status() == Outcome.Status.NO_CEILING));
  }

  /** Returns the detectors to draw: all but the oracles that are a ceiling at no point. */
  List<Entrant> entrants() {
    return entrants;
  }

  /** Returns what each caption must add where a ceiling is missing. */
  String caveat() {
    return results.whyNoCeiling().stream().map(why -> " " + why).collect(Collectors.joining());
  }

  Design design() {
    return results.design();
  }

  String key() {
    return key;
  }

  String label() {
    return Words.score(key);
  }

  Spread at(int point, Variant variant) {
    return spreads[point][variant.index()];
  }

  List<Variant> variantsOf(Entrant entrant) {
    return design().variants().stream()
        .filter(variant -> variant.entrant().equals(entrant))
        .toList();
  }

  /** Returns the result of the variant that does best at a point. */
  Spread best(int point, Entrant entrant) {
    return variantsOf(entrant).stream()
        .map(variant -> at(point, variant))
        .min(Comparator.comparingDouble(spread -> badness(spread.mean())))
        .orElseThrow();
  }

  /** Returns a number that is lowest for the best value. NaN sorts last. */
  double badness(double value) {
    return results.isDistance(key) ? value : -value;
  }

  /** Returns the axis that all panels share: from 0 to 1, and wider if a band is. */
  NumberAxis axis() {
    DoubleSummaryStatistics span =
        Stream.of(spreads)
            .flatMap(Stream::of)
            .flatMapToDouble(spread -> DoubleStream.of(spread.low(), spread.high()))
            .filter(Double::isFinite)
            .summaryStatistics();
    return Panel.axis(label(), Math.min(0, span.getMin()), Math.max(1, span.getMax()));
  }
}
