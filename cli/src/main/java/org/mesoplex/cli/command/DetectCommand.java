package org.mesoplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.DetectionAdvice;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.settings.SettingText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "detect",
    description = "Find the communities of a network, and write them as CSV.",
    footer = {
      "%nExamples:",
      "  mesoplex detect run --out found.csv",
      "  mesoplex detect run --method leiden --set omega=0.25 --out found.csv",
      "  mesoplex detect run --method command --out found.csv -- python3 mine.py {input} {output}"
    })
final class DetectCommand extends Subcommand {
  private static final String DEFAULT_METHOD = "auto";
  private static final String COMMAND = "command";

  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PROGRAM",
      description = "With --method command, after --: your program and its arguments.")
  private List<String> program = new ArrayList<>();

  @Mixin
  private final OutOption out =
      new OutOption("FILE", "The partition to write. Add .gz to compress it.");

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "The detector (default: " + DEFAULT_METHOD + "). 'mesoplex plugins' lists them.")
  private String method = DEFAULT_METHOD;

  @Option(
      names = "--set",
      paramLabel = "K=V",
      description = "Set a parameter, like omega=0.25 or omega.time=2. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private final SeedOption seed = SeedOption.printed();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Keep the best of N runs, by the method's own measure (default: 1). Prints a seed that"
              + " repeats it alone.")
  private int runs = 1;

  @Option(names = "--json", description = "Print JSON, with all the settings.")
  private boolean json;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();

  @Override
  void run(Application app) throws IOException {
    Detector detector = app.get(Catalog.class).create(Detector.class, settings());
    Destination destination = new Destination(out.path(), null, force);
    requireSound(destination, app.get(Formats.class));
    Network network = reading.read(app, file);
    long chosen = app.seed(seed.given());
    DetectionContext context =
        DetectionContext.of(chosen)
            .withWorkers(app.get(Workers.class))
            .withProgress(app.terminal().progress());
    Detectors.BestRun best = Detectors.bestRun(detector, network, runs, context);
    Detection found = best.detection();
    app.get(Formats.class).writeDetection(found, destination, context.progress());

    found.notes().forEach(app.terminal()::note);
    DetectionAdvice.on(network, found.partition(), detector, context)
        .ifPresent(app.terminal()::warn);
    Printout.print(app.terminal(), results(detector, chosen, best), json);
    app.terminal().note("Wrote " + out.path() + ".");
  }

  private Setting settings() {
    Map<String, Object> given = new LinkedHashMap<>(Map.of(Setting.TYPE, method));
    if (!program.isEmpty()) {
      if (!method.equals(COMMAND)) {
        throw new InputException(
            "detect takes one network, but '"
                + program.get(0)
                + "' follows it. To run a program, add --method command.");
      }
      given.put("run", program);
    }
    if (method.equals(DEFAULT_METHOD) && !assignments.isEmpty()) {
      throw new InputException(
          "--set "
              + assignments.get(0)
              + ": the method auto takes no settings. Choose another, as with --method "
              + (assignments.get(0).matches("(likelihood|sweeps)\\b.*") ? "infer." : "leiden."));
    }
    return SettingText.assign(Setting.of(given, Origin.of("--method " + method)), assignments);
  }

  private void requireSound(Destination destination, Formats formats) throws IOException {
    if (runs < 1) {
      throw new InputException("--runs must be at least 1, got " + runs + ".");
    }
    Outputs.requireWritable(out.path(), file);
    Outputs.requireCsvName(out.path(), formats);
    destination.check();
  }

  private Map<String, Object> results(Detector detector, long chosen, Detectors.BestRun best) {
    Detection found = best.detection();
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("method", Declarations.nameOf(detector));
    results.put("seed", chosen);
    results.put("runs", runs);
    if (runs > 1) {
      results.put("best_run", best.number());
      results.put("best_seed", best.seed().orElse(chosen));
    }
    results.put("state_nodes", found.partition().stateNodes().count());
    results.put("communities", found.partition().communityCount());
    if (!found.levels().isEmpty()) {
      results.put("levels", found.levels().size());
    }
    found.figures().forEach(results::putIfAbsent);
    if (json) {
      found.details().forEach(results::putIfAbsent);
      results.put("settings", Declarations.settingsOf(detector));
      results.put("notes", found.notes());
    }
    return results;
  }
}
