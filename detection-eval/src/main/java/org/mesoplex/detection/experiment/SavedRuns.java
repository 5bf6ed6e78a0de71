package org.mesoplex.detection.experiment;

import static org.mesoplex.core.Mention.setting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
  /**
   * A run of this experiment in the journal.
   *
   * @param scored whether its scores are this experiment's. If not, its partition is kept
   * @param whole whether it has its partition, if the experiment keeps them
   */
  record Run(Outcome outcome, String version, boolean scored, boolean whole) {}

  private final String current = Version.current();
  private final Experiment experiment;
  private final boolean retry;
  private final Map<Long, Journal.Line> byKey = new HashMap<>();
  private final Map<Long, Journal.Line> byDetection = new HashMap<>();

  /** The runs of this experiment that each version made, by detector. The current one is first. */
  private final Map<String, Map<Entrant, List<Run>>> saved = new LinkedHashMap<>();

  private final Map<Message, List<String>> detectorsByNote = new LinkedHashMap<>();
  private final Set<String> superseded = new HashSet<>();

  /**
   * Finds the runs.
   *
   * @param fingerprints those of each version that the journal may hold, the current one first
   * @param retry whether runs that failed get a second attempt
   */
  SavedRuns(
      Experiment experiment,
      Map<String, Fingerprint> fingerprints,
      List<Journal.Line> journal,
      KeptPartitions kept,
      boolean retry) {
    this.experiment = experiment;
    this.retry = retry;
    for (Journal.Line line : journal) {
      byKey.put(line.key(), line);
      line.detection().ifPresent(key -> byDetection.put(key, line));
    }
    Design design = experiment.design();
    fingerprints.forEach(
        (version, fingerprint) ->
            saved.put(
                version,
                IntStream.range(0, journal.isEmpty() ? 0 : design.size())
                    .mapToObj(unit -> find(design.unit(unit), version, fingerprint, kept))
                    .flatMap(Optional::stream)
                    .collect(Collectors.groupingBy(run -> design.entrantOf(run.outcome.unit())))));
  }

  private Optional<Run> find(
      Unit unit, String version, Fingerprint fingerprint, KeptPartitions kept) {
    Journal.Line scored = byKey.get(fingerprint.of(unit));
    Journal.Line line = scored != null ? scored : byDetection.get(fingerprint.ofDetection(unit));
    if (line == null) {
      return Optional.empty();
    }
    boolean needsPartition =
        line.outcome().isOk() && (scored == null || experiment.design().keepsPartitions());
    boolean whole = !needsPartition || kept.has(line.detection());
    return Optional.of(new Run(line.outcome().asRow(unit.number()), version, scored != null, whole))
        .filter(run -> run.scored || run.whole);
  }

  /** Hands over each run that is kept, once. */
  void restore(Consumer<Run> keep) {
    for (Entrant entrant : experiment.design().entrants()) {
      boolean changes =
          experiment.design().variantsOf(entrant).stream()
              .anyMatch(variant -> experiment.detector(variant).dependsOnMesoplexVersion());
      if (changes) {
        restoreOneVersion(entrant, keep);
      } else {
        restoreAllVersions(entrant, keep);
      }
      if (runs(current, entrant).stream().anyMatch(run -> !run.whole)) {
        note(entrant, "are made again where their partitions were not kept.");
      }
    }
  }

  private void restoreAllVersions(Entrant entrant, Consumer<Run> keep) {
    Set<Integer> kept = new HashSet<>();
    for (String version : saved.keySet()) {
      int before = kept.size();
      for (Run run : lasting(version, entrant)) {
        if (!run.whole && !version.equals(current)) {
          superseded.add(version);
        } else if (run.whole && kept.add(run.outcome.unit())) {
          keep.accept(run);
        }
      }
      if (kept.size() > before && !version.equals(current)) {
        note(entrant, "are kept from Mesoplex " + version + ", as the version cannot affect them.");
      }
    }
  }

  private void restoreOneVersion(Entrant entrant, Consumer<Run> keep) {
    Design design = experiment.design();
    int all = design.size() / design.variants().size() * entrant.sweep().size();
    String chosen =
        saved.keySet().stream()
            .filter(version -> runs(version, entrant).stream().filter(Run::whole).count() == all)
            .filter(version -> !lasting(version, entrant).isEmpty())
            .findFirst()
            .orElse(current);
    if (chosen.equals(current)) {
      lasting(current, entrant).stream().filter(Run::whole).forEach(keep);
    } else {
      // Failed runs stay too, since this version would make the second attempt.
      runs(chosen, entrant).forEach(keep);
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
                  "are all made again, since Mesoplex %s left only some, and %s may find other"
                      + " partitions. The finished study keeps the old rows in %s.",
                  version,
                  current,
                  fileOf(version)));
        }
      }
    }
  }

  private List<Run> runs(String version, Entrant entrant) {
    return saved.getOrDefault(version, Map.of()).getOrDefault(entrant, List.of());
  }

  /** Returns the runs that need no second attempt. */
  private List<Run> lasting(String version, Entrant entrant) {
    return runs(version, entrant).stream()
        .filter(run -> !retry || run.outcome.status() != Outcome.Status.FAILED)
        .toList();
  }

  private void note(Entrant entrant, Object... words) {
    detectorsByNote
        .computeIfAbsent(Message.of(words), key -> new ArrayList<>())
        .add("'" + entrant.name() + "'");
  }

  /** Says which saved runs {@link #restore} left out, or took from other versions. */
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
                        .filter(Run::scored)
                        .map(Run::outcome)
                        .sorted(Comparator.comparingInt(Outcome::unit))
                        .toList()));
  }

  private static String fileOf(String version) {
    return "mesoplex-" + version + "-" + Results.RESULTS;
  }
}
