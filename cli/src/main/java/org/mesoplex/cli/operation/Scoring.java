package org.mesoplex.cli.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mesoplex.cli.application.Job;
import org.mesoplex.cli.output.ScoreReport;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.Nmi;

/** Compares partitions by the standard scores, and by those that the user adds. */
public record Scoring(List<Score> scores) {
  /** Builds the standard scores, NMI under more normalizations, and score plugins. */
  public static Scoring of(Job job, List<Nmi.Normalization> normalizations, List<Setting> plugins) {
    List<Score> asked = new ArrayList<>(Comparison.STANDARD);
    normalizations.forEach(normalization -> asked.add(new Nmi(normalization)));
    plugins.forEach(plugin -> asked.add(job.get(Catalog.class).create(Score.class, plugin)));
    Map<String, Score> byKey = new LinkedHashMap<>();
    for (Score score : asked) {
      if (!byKey.computeIfAbsent(score.key(), key -> score).equals(score)) {
        throw new InputException(
            "Two different scores would be reported as '"
                + score.key()
                + "'. Ask for one at a time.");
      }
    }
    return new Scoring(List.copyOf(byKey.values()));
  }

  /** Compares two partitions, with {@code common} over the state nodes that both cover. */
  public ScoreReport compare(Partition planted, Partition found, boolean common) {
    return new ScoreReport(
        planted,
        found,
        common
            ? Comparison.overCommon(planted, found, scores)
            : Comparison.of(planted, found, scores));
  }
}
