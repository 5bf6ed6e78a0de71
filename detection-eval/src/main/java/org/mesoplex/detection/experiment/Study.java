package org.mesoplex.detection.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.formats.run.OutputFolder;

/**
 * An experiment at work in a folder. Each outcome is saved as it comes, so after a kill the study
 * goes on where it was. Runs that failed are tried again, since the kill may have caused that. The
 * tables appear only when all runs are made. While it is open, no other process can open the
 * folder. Safe for any thread.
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

  private Study(Experiment experiment, Path folder, Earlier earlier, OutputFolder output)
      throws IOException {
    this.experiment = experiment;
    this.output = output;
    fingerprint = new Fingerprint(experiment);
    runner = experiment.runner();
    outcomes = new AtomicReferenceArray<>(experiment.size());
    StudyFiles.requireUsable(folder, fingerprint.parts(), earlier);
    if (earlier != Earlier.REPLACE && !Journal.header(folder).isEmpty()) {
      restore(Journal.read(folder));
    }
    journal =
        new Journal(folder, output.staging(), fingerprint.parts(), earlier != Earlier.REPLACE);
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

  private void restore(Map<Long, Outcome> saved) {
    for (int unit = 0; unit < experiment.size(); unit++) {
      Outcome old = saved.get(fingerprint.of(experiment.design().unit(unit)));
      if (old != null && old.status() != Outcome.Status.FAILED) {
        outcomes.set(
            unit, new Outcome(unit, old.status(), old.scores(), old.seconds(), old.message()));
        done.incrementAndGet();
      }
    }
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
    return experiment.results(
        IntStream.range(0, experiment.size())
            .mapToObj(outcomes::get)
            .filter(Objects::nonNull)
            .toList());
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
