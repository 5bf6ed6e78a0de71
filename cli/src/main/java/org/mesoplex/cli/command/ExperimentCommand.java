package org.mesoplex.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.application.NoResultException;
import org.mesoplex.cli.internal.figure.Fonts;
import org.mesoplex.cli.internal.figure.Report;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.Columns;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.cli.output.ProgressBar;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.experiment.Experiment;
import org.mesoplex.detection.experiment.Experiments;
import org.mesoplex.detection.experiment.Outcome;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "experiment",
    description =
        "Run a benchmark study, and write its tables, figures and report. After a kill, the same"
            + " command resumes.",
    footer = "%nExample:  mesoplex experiment quick --out study")
final class ExperimentCommand extends Subcommand {
  private static final Duration PILOT = Duration.ofSeconds(15);

  @Parameters(paramLabel = "FILE|PRESET", description = "An experiment file, or a preset's name.")
  private String name = "";

  @Mixin private final OutOption out = OutOption.folder();

  @Option(
      names = "--set",
      paramLabel = "K=V",
      description =
          "Change a setting, like partitions=5, edges.mu=[0.2,0.4] or detectors.leiden.omega=2. May"
              + " be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Mixin
  private final SeedOption seed =
      new SeedOption("the file's, or else chosen, printed and recorded");

  @Option(
      names = "--allow-commands",
      description = "Let detectors start the programs that the file names.")
  private boolean allowCommands;

  @Option(
      names = "--full",
      description =
          "Use the settings under 'full', which in a preset are the paper's protocol. Estimates the"
              + " time first.")
  private boolean full;

  @Option(
      names = "--estimate",
      description = "Only estimate the time, from a sample of runs. They are kept.")
  private boolean estimate;

  @Option(
      names = "--reuse",
      description = "If the experiment has changed, keep the runs that still apply.")
  private boolean reuse;

  @Option(
      names = "--force",
      description = "Start afresh, and replace an earlier study in the folder.")
  private boolean force;

  @Override
  void run(Application app) throws IOException {
    if (reuse && force) {
      throw new InputException("--reuse and --force contradict each other. Leave one out.");
    }
    Terminal terminal = app.terminal();
    Experiment experiment = load(app);
    Study.Earlier earlier =
        force ? Study.Earlier.REPLACE : reuse ? Study.Earlier.REUSE : Study.Earlier.RESUME;
    try (Study study = Study.open(experiment, out.path(), earlier)) {
      Workers workers = app.get(Workers.class);
      String saved =
          study.done() == 0
              ? ""
              : String.format(Locale.ROOT, ", of which %,d are saved already", study.done());
      terminal.note(
          String.format(
              Locale.ROOT,
              "The study has %,d %s%s.",
              experiment.size(),
              experiment.size() == 1 ? "run" : "runs",
              saved));
      study.notes().forEach(terminal::note);
      if (estimate || full) {
        announce(terminal, study.estimate(workers, PILOT), workers);
      }
      if (!estimate) {
        finish(
            terminal,
            study,
            study.run(workers, terminal.progress(), firstFailures(terminal, experiment)));
      }
    }
  }

  private Experiment load(Application app) {
    Experiments experiments = app.get(Experiments.class);
    Setting document = experiments.find(name);
    List<String> changes = new ArrayList<>(assignments);
    Long given = seed.given();
    if (given != null) {
      changes.add("seed=" + given);
    }
    OptionalLong recorded = force ? OptionalLong.empty() : Study.seedIn(out.path());
    Experiment experiment =
        experiments.create(
            full ? Experiments.inFull(document) : document,
            changes,
            () -> recorded.orElseGet(() -> app.seed(null)));
    if (!allowCommands) {
      experiment.requireNoPrograms();
    }
    return experiment;
  }

  private void announce(Terminal terminal, Duration left, Workers workers) {
    String sentence =
        "The runs that are left will take about "
            + ProgressBar.duration((double) left.toMillis() / 1000)
            + " with --threads "
            + workers.threads()
            + ".";
    if (estimate) {
      terminal.out().println(sentence);
    } else {
      terminal.note(sentence + " Ctrl-C stops it, and the same command resumes.");
    }
  }

  /**
   * Tells of each detector's first failure at once, so that a broken one does not waste a night.
   */
  private static Consumer<Outcome> firstFailures(Terminal terminal, Experiment experiment) {
    Set<String> told = ConcurrentHashMap.newKeySet();
    return outcome -> {
      String detector = experiment.design().unit(outcome.unit()).variant().entrant().name();
      if (outcome.isFailure() && told.add(detector)) {
        terminal.warn(
            "a run of '"
                + detector
                + "' gave no result, and the study goes on: "
                + outcome.message());
      }
    };
  }

  private void finish(Terminal terminal, Study study, Results results) throws IOException {
    Optional<String> noFonts = Fonts.problem();
    if (noFonts.isEmpty()) {
      new Report(results).write(study.staging());
    }
    study.commit();
    Columns.printTable(Report.ranking(results), terminal.out());
    results.whyNoCeiling().forEach(why -> terminal.out().println(Printout.shown(why, 0)));
    terminal.flush();
    long failed = results.outcomes().stream().filter(Outcome::isFailure).count();
    if (results.outcomes().stream().noneMatch(Outcome::isOk)) {
      throw new NoResultException(
          failed == 0
              ? "no run gave a result. Add a detector that is no oracle."
              : "all "
                  + failed
                  + " runs failed or timed out. "
                  + out.path().resolve(Results.FAILURES)
                  + " says why.");
    }
    if (failed > 0) {
      terminal.warn(
          failed
              + " of "
              + results.outcomes().size()
              + " runs failed or timed out. "
              + out.path().resolve(Results.FAILURES)
              + " says why.");
    }
    noFonts.ifPresent(
        problem -> terminal.warn("there are no figures. " + problem + " Then repeat the command."));
    terminal.note(
        "Wrote "
            + out.path().resolve(Results.RESULTS)
            + (noFonts.isEmpty() ? ", the figures and " + out.path().resolve(Report.FILE) : "")
            + ".");
  }
}
