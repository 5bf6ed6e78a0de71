package org.mesoplex.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.internal.shared.Rounding;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.fit.Fit;
import org.mesoplex.detection.fit.NetworkStatistics;
import org.mesoplex.detection.infer.Estimates;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.model.Models;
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

  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path file = Path.of("");

  @Mixin
  private final OutOption out =
      new OutOption(
          "MODEL_FILE",
          "The YAML file to write. A table of state nodes goes beside it if some are absent.");

  @Mixin private final SeedOption seed = SeedOption.printed();

  @Option(names = "--json", description = "Print JSON, with every probability learned.")
  private boolean json;

  @Option(names = "--force", description = "Replace the files if they exist.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();

  @Override
  void run(Application app) throws IOException {
    Destination destination = new Destination(out.path(), null, force);
    destination.check();
    String name = String.valueOf(out.path().getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException(
          "A fitted model has comments, which JSON cannot hold. End --out in .yaml.");
    }
    Path presence = out.path().resolveSibling(name.replaceFirst("\\.[^.]*$", "") + "-presence.csv");
    Outputs.requireWritable(out.path(), file);
    Outputs.requireWritable(presence, file);
    Network network = reading.read(app, file);
    if (!network.stateNodes().isComplete()) {
      new Destination(presence, null, force).check();
    }
    long chosen = app.seed(seed.given());
    Fit fit =
        Fit.of(
            network,
            app.get(Catalog.class),
            DetectionContext.of(chosen)
                .withWorkers(app.get(Workers.class))
                .withProgress(app.terminal().progress()));
    fit.notes().forEach(app.terminal()::note);
    fit.model(String.valueOf(presence.getFileName()))
        .write(destination)
        .forEach(written -> app.terminal().note("Wrote " + written + "."));

    Model model = app.get(Models.class).load(out.path().toAbsolutePath().toString());
    print(app.terminal(), fit, app.get(Generator.class).generate(model, chosen), chosen);
  }

  private void print(Terminal terminal, Fit fit, Sample sample, long chosen) {
    Map<String, Double> real =
        NetworkStatistics.of(fit.network(), fit.inference().detection().partition());
    Map<String, Double> twin = NetworkStatistics.of(sample.network(), sample.partition());
    if (json) {
      Map<String, Object> all = new LinkedHashMap<>();
      all.put("seed", chosen);
      all.putAll(fit.inference().detection().figures());
      Estimates estimates = fit.inference().estimates();
      if (estimates != null) {
        all.put("mu_per_layer", estimates.mu());
      }
      all.putAll(fit.inference().detection().details());
      all.put("real", real);
      all.put("twin", twin);
      all.put("notes", fit.notes());
      terminal.json(all);
      return;
    }
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("", "real", "twin"));
    real.forEach(
        (key, value) -> {
          double drawn = requireNonNull(twin.get(key));
          if (!Double.isNaN(value) || !Double.isNaN(drawn)) {
            rows.add(List.of(key.replace('_', ' '), rounded(value), rounded(drawn)));
          }
        });
    Printout.table(terminal, rows);
    terminal.note(
        "The real network's communities are the inferred ones, and the twin's the planted ones.");
  }

  private static double rounded(double value) {
    return Double.isFinite(value) && value != Math.rint(value)
        ? Rounding.of(value).doubleValue()
        : value;
  }
}
