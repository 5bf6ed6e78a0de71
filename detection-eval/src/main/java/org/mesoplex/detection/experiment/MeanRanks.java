package org.mesoplex.detection.experiment;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mesoplex.detection.internal.stats.Friedman;
import org.mesoplex.detection.internal.stats.SettingChoice;

/**
 * The detectors' ranks in each partition, by their means over all points, averaged. A detector with
 * a sweep has in each partition the setting that did best on those before it, so the first
 * partition then only serves that choice. A ceiling takes no rank, nor does a detector with
 * failures in every setting. Immutable.
 *
 * @param ranks from the best, which has the lowest
 * @param observations how many are ranked
 * @param criticalDifference the least gap that is significant at {@link Difference#LEVEL}, by
 *     Nemenyi
 * @param p Friedman's p-value for no difference among any
 */
public record MeanRanks(
    Map<Entrant, Double> ranks, int observations, double criticalDifference, double p) {
  /** Returns nothing for fewer than two detectors or two observations to rank. */
  public static Optional<MeanRanks> of(Observations observations) {
    List<Entrant> ranked =
        observations.design().entrants().stream()
            .filter(
                entrant ->
                    !entrant.isCeiling() && observations.isComplete(Observations.OVERALL, entrant))
            .toList();
    int first = ranked.stream().anyMatch(entrant -> entrant.sweep().size() > 1) ? 1 : 0;
    int count = observations.count() - first;
    if (ranked.size() < 2 || count < 2) {
      return Optional.empty();
    }
    Friedman test =
        Friedman.of(
            ranked.stream()
                .map(entrant -> observations.merits(Observations.OVERALL, entrant, true))
                .map(
                    settings ->
                        SettingChoice.picked(settings, SettingChoice.forwardChoices(settings)))
                .map(scores -> Arrays.copyOfRange(scores, first, scores.length))
                .toList());
    Map<Entrant, Double> ranks = new LinkedHashMap<>();
    IntStream.range(0, ranked.size())
        .boxed()
        .sorted(Comparator.comparing(test.meanRanks()::get))
        .forEach(i -> ranks.put(ranked.get(i), test.meanRanks().get(i)));
    return Optional.of(
        new MeanRanks(
            Collections.unmodifiableMap(ranks),
            count,
            Friedman.criticalDifference(ranked.size(), count, Difference.LEVEL),
            test.p()));
  }
}
