package org.mesoplex.detection.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.score.HistoryScores;
import org.mesoplex.detection.score.LevelMatch;
import org.mesoplex.detection.score.Nmi;

/** The scores of a study that have one value for the whole network, and none for a layer. */
enum StructureScore {
  CHANGE_POINT_F1("change-point-f1", "change_point_f1"),
  EVENT_F1("event-f1", "event_f1"),
  LEVELS("levels", "level_nmi");

  final String listed;
  final String key;

  StructureScore(String listed, String key) {
    this.listed = listed;
    this.key = key;
  }

  /** Returns the one that an item of {@code scores} names, by its name or its key. */
  static Optional<StructureScore> named(Setting item) {
    return Arrays.stream(values())
        .filter(score -> item.isText() && List.of(score.listed, score.key).contains(item.text()))
        .findFirst();
  }

  static List<Double> values(List<StructureScore> scores, Sample sample, Detection found) {
    Map<String, Double> figures = new HashMap<>();
    if (scores.contains(CHANGE_POINT_F1) || scores.contains(EVENT_F1)) {
      figures.putAll(HistoryScores.of(sample.partition(), found.partition()).figures());
    }
    if (scores.contains(LEVELS)) {
      figures.put(LEVELS.key, levelNmi(sample, found));
    }
    return scores.stream().map(score -> requireNonNull(figures.get(score.key))).toList();
  }

  private static double levelNmi(Sample sample, Detection found) {
    List<Partition> all =
        Stream.concat(Stream.of(found.partition()), found.levels().stream()).toList();
    List<Partition> planted =
        sample.levels().isEmpty() ? List.of(sample.partition()) : sample.levels();
    return LevelMatch.of(planted, all, List.of(new Nmi())).stream()
        .mapToDouble(match -> match.comparison().get("mean_nmi"))
        .average()
        .orElseThrow();
  }
}
