package org.mesoplex.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.fit.Fit;
import org.mesoplex.detection.fit.NetworkStatistics;
import org.mesoplex.detection.infer.AspectCopying;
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
  private static final MathContext DIGITS = new MathContext(3);

  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL_FILE",
      order = 1,
      description =
          "The YAML file to write. A table of state nodes goes beside it if some are absent.")
  private Path out = Path.of("");

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 2,
      description = "The seed (default: chosen and printed).")
  private @Nullable Long seed;

  @Option(names = "--json", order = 3, description = "Print JSON, with every probability learned.")
  private boolean json;

  @Option(names = "--force", order = 4, description = "Replace the files if they exist.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();

  @Override
  void run(Application app) throws IOException {
    Destination destination = new Destination(out, null, force);
    destination.check();
    String name = String.valueOf(out.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException(
          "A fitted model has comments, which JSON cannot hold. End --out in .yaml.");
    }
    Path presence = out.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + "-presence.csv");
    Outputs.requireWritable(out, file);
    Outputs.requireWritable(presence, file);
    Network network = reading.read(app, file);
    if (!network.stateNodes().isComplete()) {
      new Destination(presence, null, force).check();
    }
    long chosen = app.seed(seed);
    Fit fit =
        Fit.of(
            network,
            app.get(Catalog.class),
            DetectionContext.of(chosen)
                .withWorkers(app.get(Workers.class))
                .withProgress(app.terminal().progress()));
    fit.inference().detection().notes().forEach(app.terminal()::note);
    fit.model(String.valueOf(presence.getFileName()))
        .write(destination)
        .forEach(written -> app.terminal().note("Wrote " + written + "."));

    Model model = app.get(Models.class).load(out.toAbsolutePath().toString());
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
        all.put("aspects", aspects(estimates, fit.network().layers()));
      }
      all.put("real", real);
      all.put("twin", twin);
      terminal.json(all);
      return;
    }
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("", "real", "twin"));
    real.forEach(
        (key, value) ->
            rows.add(
                List.of(
                    key.replace('_', ' '),
                    rounded(value),
                    rounded(requireNonNull(twin.get(key))))));
    Printout.table(terminal, rows);
    terminal.note(
        "The real network's communities are the inferred ones, and the twin's the planted ones.");
  }

  private static Map<String, Object> aspects(Estimates estimates, Layers layers) {
    Map<String, Object> aspects = new LinkedHashMap<>();
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      AspectCopying copying = estimates.aspects().get(aspect);
      Map<String, Object> learned = new LinkedHashMap<>();
      learned.put("p", copying.p());
      if (layers.aspect(aspect).ordered()) {
        learned.put("change_points", copying.changePoints());
        learned.put("p_change", copying.pAcross());
        learned.put("p_per_step", copying.perElement().subList(1, copying.perElement().size()));
      } else {
        learned.put("blocks", copying.blocks());
        learned.put("p_between", copying.pAcross());
        learned.put("p_per_layer", copying.perElement());
        learned.put("p_per_layer_and_source", copying.pairs());
      }
      aspects.put(layers.aspect(aspect).name(), learned);
    }
    return aspects;
  }

  private static double rounded(double value) {
    return Double.isFinite(value) && value != Math.rint(value)
        ? BigDecimal.valueOf(value).round(DIGITS).doubleValue()
        : value;
  }
}
