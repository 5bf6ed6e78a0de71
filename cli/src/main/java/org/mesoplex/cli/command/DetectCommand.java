package org.mesoplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.operation.Detecting;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.option.PartitionOptions;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Steering;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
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
          "The detector (default: "
              + Detecting.DEFAULT_METHOD
              + "). 'mesoplex plugins' lists them.")
  private String method = Detecting.DEFAULT_METHOD;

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

  @Option(
      names = "--consensus",
      description = "Pool the runs into one partition with a confidence, for any method.")
  private boolean consensus;

  @Option(
      names = "--start",
      paramLabel = "PARTITION",
      description = "Begin the search from these labels, which may leave out any state nodes.")
  private @Nullable Path start;

  @Option(
      names = "--fixed",
      paramLabel = "PARTITION",
      description = "Keep these labels, such as those of earlier layers, and find the others.")
  private @Nullable Path fixed;

  @Option(names = "--json", description = "Print JSON, with all the settings.")
  private boolean json;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Option(
      names = "--features",
      paramLabel = "FILE",
      description = "A table of node features, for a method that reads them. A run brings its own.")
  private @Nullable Path features;

  @Mixin private final NetworkOptions reading = new NetworkOptions();
  @Mixin private final PartitionOptions partitions = new PartitionOptions();

  @Override
  void run(Application app) throws IOException {
    Detector detector = app.get(Catalog.class).create(Detector.class, settings());
    Destination destination = new Destination(out.path(), null, force);
    requireSound(destination, app.get(Formats.class));
    Network network = reading.read(app, file);
    if (features != null) {
      network =
          app.get(Formats.class)
              .withFeatures(
                  network,
                  app.source(
                      features, ReadOptions.DEFAULT.withEncoding(reading.options().encoding())));
    }
    Steering steering = new Steering(given(app, start, network), given(app, fixed, network));
    Detecting detecting =
        Detecting.run(
            app,
            network,
            detector,
            seed.given(),
            new Detecting.Plan(runs, consensus, steering, null));
    app.get(Formats.class)
        .writeDetection(detecting.found(), destination, app.terminal().progress());
    detecting.comment(app);
    Printout.print(app.terminal(), detecting.results(json), json);
    app.terminal().note("Wrote " + out.path() + ".");
  }

  private @Nullable Partition given(Application app, @Nullable Path labels, Network network) {
    return labels == null ? null : partitions.read(app, labels, network, reading);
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
    if (method.equals(Detecting.DEFAULT_METHOD) && !assignments.isEmpty()) {
      throw Detecting.settingOfDefault(assignments.get(0));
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
}
