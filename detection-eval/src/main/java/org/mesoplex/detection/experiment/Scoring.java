package org.mesoplex.detection.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.score.Comparison;

/** The scores of an experiment. Immutable. */
final class Scoring {
  final List<Score> scores;

  /** {@code mean_KEY} and {@code multilayer_KEY} of each score. */
  final List<String> keys = new ArrayList<>();

  /** The keys that figures show. The first ranks the detectors. */
  final List<String> shown;

  Scoring(Design design, Catalog catalog) {
    Setting listed = design.entry("scores");
    scores =
        listed == null
            ? Comparison.STANDARD
            : listed.items().stream().map(item -> catalog.create(Score.class, item)).toList();
    scores.forEach(
        score -> keys.addAll(List.of("mean_" + score.key(), "multilayer_" + score.key())));
    if (listed != null && (keys.isEmpty() || Set.copyOf(keys).size() < keys.size())) {
      throw listed.error("list at least one score, and none twice.");
    }
    Setting show = design.entry("show");
    shown =
        show == null || show.items().isEmpty()
            ? List.copyOf(keys.subList(0, 2))
            : show.items().stream().map(this::known).distinct().toList();
  }

  private String known(Setting key) {
    if (!keys.contains(key.text())) {
      throw key.error(
          "there is no score '" + key.text() + "'." + Spelling.suggest(key.text(), keys));
    }
    return key.text();
  }

  int indexOf(String key) {
    return keys.indexOf(known(Setting.ofText(key, Origin.of("results"))));
  }

  boolean isDistance(String key) {
    return scores.get(indexOf(key) / 2).isDistance();
  }
}
