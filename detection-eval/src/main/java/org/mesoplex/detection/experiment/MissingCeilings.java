package org.mesoplex.detection.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Says where a study has no ceiling, and why. */
final class MissingCeilings {
  private static final int MOST_POINTS_NAMED = 3;

  private record Cause(String oracle, String reason) {}

  private MissingCeilings() {}

  static List<String> sentences(Design design, List<Outcome> outcomes) {
    Map<Cause, SortedSet<Integer>> points = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      if (outcome.isNoCeiling()) {
        Unit unit = design.unit(outcome.unit());
        Cause cause = new Cause(unit.variant().entrant().name(), outcome.message());
        points.computeIfAbsent(cause, key -> new TreeSet<>()).add(unit.point());
      }
    }
    boolean several = design.entrants().stream().filter(Entrant::isCeiling).count() > 1;
    return points.entrySet().stream()
        .map(
            entry ->
                "This model has no ceiling"
                    + (several ? " from '" + entry.getKey().oracle + "'" : "")
                    + where(design, entry.getValue())
                    + because(entry.getKey().reason))
        .toList();
  }

  private static String where(Design design, SortedSet<Integer> points) {
    if (points.size() == design.sweep().size()) {
      return "";
    }
    int others = points.size() - MOST_POINTS_NAMED;
    return points.stream()
        .limit(MOST_POINTS_NAMED)
        .map(point -> describe(design.sweep().at(point)))
        .collect(Collectors.joining("; ", " at ", others > 0 ? "; and " + others + " more" : ""));
  }

  private static String describe(Map<String, String> values) {
    return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  /** The reason is empty if its file was removed. */
  private static String because(String reason) {
    return reason.isBlank() ? "." : ", because " + reason.strip().replaceFirst("\\.?$", ".");
  }
}
