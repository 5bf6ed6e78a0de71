package org.mesoplex.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.operation.Fitting;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.internal.shared.Rounding;
import org.mesoplex.detection.fit.Resemblance;
import org.mesoplex.formats.Destination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit the model to a network, and write a model file that generates twins of it.",
    footer = {
      "%nExample:",
      "  mesoplex fit aucs.mpx --out aucs.yaml",
      "  mesoplex generate aucs.yaml --samples 10 --out twins"
    })
final class FitCommand extends Subcommand {
  private static final String MISSED = "missed";

  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path file = Path.of("");

  @Mixin
  private final OutOption out =
      new OutOption("MODEL_FILE", "The YAML file to write. The tables that it needs go beside it.");

  @Mixin private final SeedOption seed = SeedOption.printed();

  @Option(names = "--json", description = "Print JSON, with every probability learned.")
  private boolean json;

  @Option(names = "--force", description = "Replace the files if they exist.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();

  @Override
  void run(Application app) throws IOException {
    Destination destination = new Destination(out.path(), null, force);
    Fitting.check(destination);
    Outputs.requireWritable(out.path(), file);
    for (Path table : Fitting.tables(out.path())) {
      Outputs.requireWritable(table, file);
    }
    Fitting fitting = Fitting.run(app, reading.read(app, file), seed.given(), destination);
    fitting.files().forEach(written -> app.terminal().note("Wrote " + written + "."));
    if (json) {
      app.terminal().json(fitting.toJson());
    } else {
      print(app.terminal(), fitting.resemblance());
    }
  }

  private static void print(Terminal terminal, Resemblance resemblance) {
    List<String> missed = resemblance.missed();
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("", "real", "twin", ""));
    resemblance
        .real()
        .forEach(
            (key, value) -> {
              double drawn = requireNonNull(resemblance.twin().get(key));
              if (!Double.isNaN(value) || !Double.isNaN(drawn)) {
                rows.add(
                    List.of(
                        key.replace('_', ' '),
                        rounded(value),
                        rounded(drawn),
                        missed.contains(key) ? MISSED : ""));
              }
            });
    resemblance
        .distances()
        .forEach(
            (key, distance) -> {
              if (!Double.isNaN(distance)) {
                rows.add(
                    List.of(
                        "KS distance of " + key,
                        "",
                        rounded(distance),
                        missed.contains(key) ? MISSED : ""));
              }
            });
    Printout.table(terminal, rows);
    terminal.note(
        "The real network's communities are the inferred ones, and the twin's the planted ones. A"
            + " statistic is missed if it is over 15% off, and a distance if it is above 0.1.");
  }

  private static double rounded(double value) {
    return Double.isFinite(value) && value != Math.rint(value)
        ? Rounding.of(value).doubleValue()
        : value;
  }
}
