package org.mesoplex.detection.experiment;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.mesoplex.detection.internal.stats.Friedman;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
/**
 * The detectors' ranks in each partition, by their {@linkplain Observations#heldOut held-out} means
 * over all points, averaged. A ceiling takes no rank, nor does a detector with failures in every
 * setting. Immutable.
 *
 * @param ranks from the best, which has the lowest
 * @param criticalDifference the least gap that is significant at {@link Difference#LEVEL}, by Nemenyi
 * @param p Friedman's p-value for no difference among any
 */
public record MeanRanks(Map<Entrant, Double> ranks, double criticalDifference, double p) {
  /** Returns nothing for fewer than two detectors or two observations. */
  public static Optional<MeanRanks> of(Observations observations) {
    List<Entrant> ranked = observations.design().entrants().stream()
        .filter(entrant -> !entrant.isCeiling() && observations.isComplete(Observations.OVERALL, entrant)).toList();
    if (ranked.size() < 2 || observations.count() < 2) {
      return Optional.empty();
    }
    Friedman test = Friedman.of(ranked.stream()
        .map(entrant -> observations.heldOut(Observations.OVERALL, entrant))
        .map(scores -> Arrays.stream(scores).map(score -> observations.sign() * score).toArray()).toList());
    Map<Entrant, Double> ranks = new LinkedHashMap<>();
    IntStream.range(0, ranked.size()).boxed().sorted(Comparator.comparing(test.meanRanks()::get))
        .forEach(i -> ranks.put(ranked.get(i), test.meanRanks().get(i)));
    return Optional.of(new MeanRanks(Collections.unmodifiableMap(ranks),
        Friedman.criticalDifference(ranked.size(), observations.count(), Difference.LEVEL), test.p()));
  }
}
