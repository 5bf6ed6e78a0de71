package org.mesoplex.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.application.NoResultException;
import org.mesoplex.cli.internal.figure.Fonts;
import org.mesoplex.cli.internal.report.Ranking;
import org.mesoplex.cli.internal.report.Report;
import org.mesoplex.cli.operation.Studying;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.Columns;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.cli.output.ProgressBar;
import org.mesoplex.cli.output.Terminal;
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

  @Option(
      names = "--rescore",
      description =
          "Compute changed scores from the partitions that the study kept. No detector runs.")
  private boolean rescore;

  @Override
  void run(Application app) throws IOException {
    Studying studying = new Studying(app, out.path(), reuse, force, rescore);
    Experiment experiment = load(app, studying);
    try (Study study = studying.open(experiment)) {
      if (estimate || full) {
        Workers workers = app.get(Workers.class);
        announce(app.terminal(), study.estimate(workers, PILOT), workers);
      }
      if (!estimate) {
        print(app.terminal(), studying.finish(study, experiment));
      }
    }
  }

  private Experiment load(Application app, Studying studying) {
    Experiments experiments = app.get(Experiments.class);
    Setting document = experiments.find(name);
    List<String> changes = new ArrayList<>(assignments);
    Long given = seed.given();
    if (given != null) {
      changes.add("seed=" + given);
    }

    Experiment experiment =
        experiments.create(full ? Experiments.inFull(document) : document, changes, studying::seed);
    if (!allowCommands && !rescore) {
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

  private void print(Terminal terminal, Report report) {
    Results results = report.results();
    Optional<String> noFonts = Fonts.problem();
    Ranking ranking = report.ranking();
    Columns.printTable(ranking.table(), terminal.out());
    if (results.design().reference().isPresent() && !ranking.comparisons().isEmpty()) {
      terminal.out().println();
      Columns.printTable(ranking.comparisons(), terminal.out());
    }
    ranking.cautions().forEach(caution -> terminal.out().println(Printout.shown(caution, 0)));
    results.whyNoCeiling().forEach(why -> terminal.out().println(Printout.shown(why, 0)));
    terminal.flush();
    Optional<String> shortfall =
        Studying.shortfall(results, out.path().resolve(Results.FAILURES).toString());
    if (results.outcomes().stream().noneMatch(Outcome::isOk)) {
      throw new NoResultException(shortfall.orElseThrow());
    }
    shortfall.ifPresent(terminal::warn);
    noFonts.ifPresent(
        problem -> terminal.warn("there are no figures. " + problem + " Then repeat the command."));
    terminal.note(
        "Wrote "
            + out.path().resolve(Results.RESULTS)
            + (noFonts.isEmpty() ? ", the figures and " + out.path().resolve(Report.FILE) : "")
            + ".");
  }
}
