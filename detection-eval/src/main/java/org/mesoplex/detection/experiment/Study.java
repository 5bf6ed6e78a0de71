package org.mesoplex.detection.experiment;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Version;
import org.mesoplex.core.Workers;
import org.mesoplex.formats.run.OutputFolder;

/**
 * An experiment at work in a folder. Each outcome is saved as it comes, so after a kill the study
 * goes on where it was. Runs that failed are tried again, since the kill may have caused that. The
 * tables appear only when all runs are made. While it is open, no other process can open the
 * folder. A study of another version of Mesoplex resumes too, as {@link #notes} then says. Safe for
 * any thread.
 */
public final class Study implements AutoCloseable {
  /** What becomes of a study that the folder already holds. */
  public enum Earlier {
    /** Go on with it if it is the same experiment, and otherwise refuse. */
    RESUME,
    /** Keep those of its runs that this experiment has too. */
    REUSE,
    /** Start afresh. Its tables stay until the new ones are complete. */
    REPLACE
  }

  private final Experiment experiment;
  private final Fingerprint fingerprint;
  private final OutputFolder output;
  private final Journal journal;
  private final Runner runner;
  private final AtomicReferenceArray<@Nullable Outcome> outcomes;
  private final AtomicInteger done = new AtomicInteger();

  /** The version that made each restored run; null where this study made it. */
  private final AtomicReferenceArray<@Nullable String> versions;

  private final List<Message> notes;
  private final Map<String, List<Outcome>> superseded;

  private Study(Experiment experiment, Path folder, Earlier earlier, OutputFolder output)
      throws IOException {
    this.experiment = experiment;
    this.output = output;
    fingerprint = new Fingerprint(experiment);
    runner = experiment.runner();
    outcomes = new AtomicReferenceArray<>(experiment.size());
    versions = new AtomicReferenceArray<>(experiment.size());
    if (earlier == Earlier.RESUME && !Journal.header(folder).isEmpty()) {
      requireIdentified(folder);
    }
    StudyFiles.requireUsable(folder, fingerprint, earlier);
    Map<String, String> before = earlier == Earlier.REPLACE ? Map.of() : Journal.header(folder);
    List<String> others = Journal.otherVersions(before);
    SavedRuns saved =
        new SavedRuns(
            experiment, fingerprint, others, before.isEmpty() ? Map.of() : Journal.read(folder));
    saved.restore(this::restore);
    notes = saved.notes();
    superseded = saved.superseded();
    Map<String, String> header = fingerprint.parts();
    if (!others.isEmpty()) {
      header.put(Journal.EARLIER, String.join(",", others));
    }
    journal = new Journal(folder, output.staging(), header, earlier != Earlier.REPLACE);
  }

  /**
   * Opens a folder for an experiment, and makes it if need be.
   *
   * @throws InputException if a model cannot be drawn from, or the folder is in use or holds
   *     something that {@code earlier} does not allow to change
   */
  public static Study open(Experiment experiment, Path folder, Earlier earlier) throws IOException {
    Design design = experiment.design();
    for (int point = 0; point < design.sweep().size(); point++) {
      Runner.prepare(experiment, design.unit(point * design.unitsPerNetwork()));
    }
    OutputFolder output = OutputFolder.open(folder, true, StudyFiles::finished);
    try {
      return new Study(experiment, folder, earlier, output);
    } catch (IOException | RuntimeException e) {
      output.close();
      throw e;
    }
  }

  /** Returns the seed of the study in a folder, with which one that names no seed resumes. */
  public static OptionalLong seedIn(Path folder) {
    String seed = Journal.header(folder).getOrDefault("seed", "");
    try {
      return OptionalLong.of(Long.parseLong(seed));
    } catch (NumberFormatException none) {
      return OptionalLong.empty();
    }
  }

  private void requireIdentified(Path folder) {
    Stream<String> model =
        experiment.models().stream().filter(each -> !each.isIdentified()).map(each -> "the model");
    Stream<String> detectors =
        experiment.design().variants().stream()
            .filter(variant -> !experiment.instance(variant).isIdentified())
            .map(variant -> "'" + variant.entrant().name() + "'");
    List<String> unknown = Stream.concat(model, detectors).distinct().toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          Message.of(
              folder
                  + " holds a study, and nothing tells whether these objects made its runs: "
                  + String.join(", ", unknown)
                  + ". Add ",
              setting("reuse", true),
              " to make their runs again, or ",
              setting("replace", true),
              " to start afresh. With a version in its recipe, an object can resume from then"
                  + " on."));
    }
  }

  private void restore(Outcome outcome, String version) {
    outcomes.set(outcome.unit(), outcome);
    versions.set(outcome.unit(), version);
    done.incrementAndGet();
  }

  /** Returns sentences on what became of the runs that other versions of Mesoplex saved here. */
  public List<Message> notes() {
    return notes;
  }

  /** Returns how many runs are made. */
  public int done() {
    return done.get();
  }

  /** Returns the numbers of the runs that are left, in order. */
  public int[] pending() {
    return IntStream.range(0, experiment.size())
        .filter(unit -> outcomes.get(unit) == null)
        .toArray();
  }

  /** Saves the outcome of a run, wherever it was made. */
  public void record(Outcome outcome) {
    try {
      journal.add(fingerprint.of(experiment.design().unit(outcome.unit())), outcome);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    versions.set(outcome.unit(), null);
    if (outcomes.getAndSet(outcome.unit(), outcome) == null) {
      done.incrementAndGet();
    }
  }

  /** Makes the runs that are left, and returns all results. */
  public Results run(Workers workers, Progress progress) {
    return run(workers, progress, outcome -> {});
  }

  /** Like {@link #run(Workers, Progress)}, and tells a listener of each outcome, on any thread. */
  public Results run(Workers workers, Progress progress, Consumer<Outcome> listener) {
    int[] pending = pending();
    progress.report("runs", done(), experiment.size());
    workers.forEach(
        pending.length,
        index -> {
          Outcome outcome = runner.run(pending[index]);
          record(outcome);
          listener.accept(outcome);
          progress.report("runs", done(), experiment.size());
        });
    return results();
  }

  /**
   * Makes and saves a random sample of the runs that are left, at least one of each detector, and
   * returns the time that the rest will take with these workers.
   */
  public Duration estimate(Workers workers, Duration budget) {
    return new Pilot(experiment.design(), pending())
        .estimate(workers, budget, unit -> record(runner.run(unit)));
  }

  /**
   * Returns the results.
   *
   * @throws IllegalArgumentException if runs are left
   */
  public Results results() {
    String current = Version.current();
    return experiment.results(
        IntStream.range(0, experiment.size())
            .mapToObj(outcomes::get)
            .filter(Objects::nonNull)
            .toList(),
        Versions.of(
            experiment.design(), unit -> Objects.requireNonNullElse(versions.get(unit), current)));
  }

  /**
   * Returns where to write more files, such as figures, which {@link #commit} will put in place.
   */
  public Path staging() {
    return output.staging();
  }

  /** Writes the tables, and moves them into the folder with all else in {@link #staging()}. */
  public void commit() throws IOException {
    results().write(staging());
    for (Map.Entry<String, List<Outcome>> old : superseded.entrySet()) {
      Results.write(
          staging().resolve(old.getKey()),
          ResultTables.results(experiment.design(), experiment.scoreKeys(), old.getValue()));
    }
    StudyFiles.list(staging());
    output.commit();
  }

  @Override
  public void close() throws IOException {
    try (output) {
      journal.close();
    }
  }
}
