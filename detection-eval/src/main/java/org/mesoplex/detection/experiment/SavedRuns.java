package org.mesoplex.detection.experiment;

import static org.mesoplex.core.Mention.setting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.Message;
import org.mesoplex.core.Version;

/**
 * Chooses the runs of a journal that a study keeps. Networks are the same in every version of
 * Mesoplex, but a detector may change, so all its rows must come from one version: another one if
 * that made them all, and otherwise this one.
 */
final class SavedRuns {
  private final String current = Version.current();
  private final Experiment experiment;

  /** The runs of this experiment that each version made, by detector. The current one is first. */
  private final Map<String, Map<Entrant, List<Outcome>>> saved = new LinkedHashMap<>();

  private final Map<Message, List<String>> detectorsByNote = new LinkedHashMap<>();
  private final Set<String> superseded = new HashSet<>();

  SavedRuns(
      Experiment experiment,
      Fingerprint fingerprint,
      List<String> otherVersions,
      Map<Long, Outcome> journal) {
    this.experiment = experiment;
    saved.put(current, find(fingerprint, journal));
    otherVersions.forEach(version -> saved.put(version, find(fingerprint.in(version), journal)));
  }

  private Map<Entrant, List<Outcome>> find(Fingerprint fingerprint, Map<Long, Outcome> journal) {
    Design design = experiment.design();
    return IntStream.range(0, journal.isEmpty() ? 0 : design.size())
        .boxed()
        .<Outcome>mapMulti(
            (unit, found) -> {
              Outcome old = journal.get(fingerprint.of(design.unit(unit)));
              if (old != null) {
                found.accept(
                    new Outcome(unit, old.status(), old.scores(), old.seconds(), old.message()));
              }
            })
        .collect(Collectors.groupingBy(outcome -> design.entrantOf(outcome.unit())));
  }

  /** Hands over each run that is kept, once, with the version that made it. */
  void restore(BiConsumer<Outcome, String> keep) {
    for (Entrant entrant : experiment.design().entrants()) {
      boolean changes =
          experiment.design().variants().stream()
              .filter(variant -> variant.entrant().equals(entrant))
              .anyMatch(variant -> experiment.detector(variant).dependsOnMesoplexVersion());
      if (changes) {
        restoreOneVersion(entrant, keep);
      } else {
        restoreAllVersions(entrant, keep);
      }
    }
  }

  private void restoreAllVersions(Entrant entrant, BiConsumer<Outcome, String> keep) {
    Set<Integer> kept = new HashSet<>();
    for (String version : saved.keySet()) {
      int before = kept.size();
      for (Outcome outcome : lasting(version, entrant)) {
        if (kept.add(outcome.unit())) {
          keep.accept(outcome, version);
        }
      }
      if (kept.size() > before && !version.equals(current)) {
        note(entrant, "are kept from Mesoplex " + version + ", as the version cannot affect them.");
      }
    }
  }

  private void restoreOneVersion(Entrant entrant, BiConsumer<Outcome, String> keep) {
    Design design = experiment.design();
    int all = design.size() / design.variants().size() * entrant.sweep().size();
    String chosen =
        saved.keySet().stream()
            .filter(version -> runs(version, entrant).size() == all)
            .filter(version -> !lasting(version, entrant).isEmpty())
            .findFirst()
            .orElse(current);
    if (chosen.equals(current)) {
      lasting(current, entrant).forEach(outcome -> keep.accept(outcome, current));
    } else {
      // Failed runs stay too, since this version would make the second attempt.
      runs(chosen, entrant).forEach(outcome -> keep.accept(outcome, chosen));
      note(
          entrant,
          "are all from Mesoplex " + chosen + ", and are kept",
          lasting(chosen, entrant).size() < all ? " with their failures" : "",
          ". To make the study again with " + current + ", add ",
          setting("replace", true),
          ".");
    }
    for (String version : saved.keySet()) {
      if (!version.equals(chosen) && !lasting(version, entrant).isEmpty()) {
        superseded.add(version);
        if (chosen.equals(current) && runs(current, entrant).size() < all) {
          note(
              entrant,
              String.format(
                  Locale.ROOT,
                  "are all made again, since Mesoplex %s made only some, and %s may find other"
                      + " partitions. The finished study keeps the old rows in %s.",
                  version,
                  current,
                  fileOf(version)));
        }
      }
    }
  }

  private List<Outcome> runs(String version, Entrant entrant) {
    return saved.getOrDefault(version, Map.of()).getOrDefault(entrant, List.of());
  }

  /** Returns the runs that need no second attempt. */
  private List<Outcome> lasting(String version, Entrant entrant) {
    return runs(version, entrant).stream()
        .filter(outcome -> outcome.status() != Outcome.Status.FAILED)
        .toList();
  }

  private void note(Entrant entrant, Object... words) {
    detectorsByNote
        .computeIfAbsent(Message.of(words), key -> new ArrayList<>())
        .add("'" + entrant.name() + "'");
  }

  /** Says what {@link #restore} did with the runs of other versions. */
  List<Message> notes() {
    return detectorsByNote.entrySet().stream()
        .map(
            note ->
                Message.of("The runs of ", String.join(", ", note.getValue()), " ", note.getKey()))
        .toList();
  }

  /** Returns by a file's name all runs of each version of which {@link #restore} left some out. */
  Map<String, List<Outcome>> superseded() {
    return superseded.stream()
        .collect(
            Collectors.toMap(
                SavedRuns::fileOf,
                version ->
                    experiment.design().entrants().stream()
                        .flatMap(entrant -> runs(version, entrant).stream())
                        .sorted(Comparator.comparingInt(Outcome::unit))
                        .toList()));
  }

  private static String fileOf(String version) {
    return "mesoplex-" + version + "-" + Results.RESULTS;
  }
}
