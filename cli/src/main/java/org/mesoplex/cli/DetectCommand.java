package org.mesoplex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Labels;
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

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "The partition to write. Add .gz to compress it.")
  private Path out = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "M",
      order = 2,
      description =
          "The detector (default: " + DEFAULT_METHOD + "). 'mesoplex plugins' lists them.")
  private String method = DEFAULT_METHOD;

  @Option(
      names = "--set",
      paramLabel = "K=V",
      order = 3,
      description = "Set a parameter, like omega=0.25 or omega.time=2. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 4,
      description = "The seed (default: chosen and printed).")
  private @Nullable Long seed;

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 5,
      description = "Keep the best of N runs, by the method's own measure (default: 1).")
  private int runs = 1;

  @Option(names = "--json", order = 6, description = "Print JSON, with all the settings.")
  private boolean json;

  @Option(names = "--force", order = 7, description = "Replace the file if it exists.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();

  @Override
  void run(Application app) throws IOException {
    Detector detector = app.get(Catalog.class).create(Detector.class, settings());
    Destination destination = new Destination(out, null, force);
    requireSound(destination, app.get(Formats.class));
    Network network = reading.read(app, file);
    long chosen = app.seed(seed);
    DetectionContext context =
        DetectionContext.of(chosen)
            .withWorkers(app.get(Workers.class))
            .withProgress(app.terminal().progress());
    Detection found = Detectors.best(detector, network, runs, context);
    app.get(Formats.class).writePartition(found.partition(), found.confidence(), destination);

    found.notes().forEach(app.terminal()::note);
    DetectionAdvice.on(network, found.partition(), detector).ifPresent(app.terminal()::warn);
    Printout.print(app.terminal(), results(detector, chosen, found), json);
    app.terminal().note("Wrote " + out + ".");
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
              + ": the method auto takes no settings. Choose another, as with --method leiden.");
    }
    return SettingText.assign(Setting.of(given, Origin.of("--method " + method)), assignments);
  }

  private void requireSound(Destination destination, Formats formats) throws IOException {
    if (runs < 1) {
      throw new InputException("--runs must be at least 1, got " + runs + ".");
    }
    Outputs.requireWritable(out, file);
    Outputs.requireCsvName(out, formats);
    destination.check();
  }

  private Map<String, Object> results(Detector detector, long chosen, Detection found) {
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("method", Declarations.nameOf(detector));
    results.put("seed", chosen);
    results.put("runs", runs);
    List<Labels> labels = found.partition().labels();
    results.put("state_nodes", found.partition().stateNodes().count());
    results.put("communities", Contingency.of(labels, labels).rows());
    found.figures().forEach(results::putIfAbsent);
    if (json) {
      results.put("settings", Declarations.settingsOf(detector));
      results.put("notes", found.notes());
    }
    return results;
  }
}
