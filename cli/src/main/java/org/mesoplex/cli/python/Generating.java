package org.mesoplex.cli.python;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.output.ModelAdvice;
import org.mesoplex.cli.output.RunSummary;
import org.mesoplex.cli.python.call.Call;
import org.mesoplex.cli.python.function.RecordedFunctions;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.cli.python.wire.WiredNetworks;
import org.mesoplex.cli.python.wire.WiredStates;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.shared.FormatVersion;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.Manifest;
import org.mesoplex.formats.run.RunSeeds;
import org.mesoplex.formats.run.RunWriter;
import org.mesoplex.formats.settings.Presets;

/** Draws networks for Python. */
final class Generating {
  private final Request request;
  private final Optional<Manifest> repeated;
  private final Model model;
  private final RunSeeds seeds;

  private Generating(Request request) {
    this.request = request;
    Fields fields = request.fields();
    Models models = request.job().get(Models.class);
    Models.Found found = find(request, models);
    repeated = found.manifest();
    model = models.create(request.assigned(found.settings()), List.of());
    RecordedFunctions.differences(
            found.settings(),
            Declarations.settingsOf(model),
            request.assignments().stream().map(Map.Entry::getKey).collect(Collectors.toSet()),
            repeated.isPresent())
        .forEach(request.call()::warn);
    seeds =
        RunSeeds.of(
            fields.seed("seed"),
            fields.seed("partition_seed"),
            fields.seed("edge_seed"),
            repeated,
            () -> request.job().seed(null));
  }

  private static Models.Found find(Request request, Models models) {
    Function<Setting, Models.Found> plain =
        settings -> new Models.Found(FormatVersion.strip(settings), Optional.empty());
    return request.fields().plain("model") instanceof String
        ? request.find("model", Presets.Kind.MODEL, models::find, plain)
        : plain.apply(request.setting("model"));
  }

  static Object generate(Request request) throws IOException {
    return new Generating(request).sample();
  }

  private Object sample() throws IOException {
    Call call = request.call();
    Generation generation =
        request
            .job()
            .get(Generator.class)
            .withProgress(call.progress())
            .prepare(model, seeds.halves(0));
    ModelAdvice.print(call, generation);
    if (request.fields().has("out")) {
      generation.keepEdges();
      write(generation);
    }
    Sample sample = generation.toSample();
    RunSummary.warnOfShortfall(call, model, sample.figures());
    return Map.of(
        "network",
        WiredNetworks.of(sample.network()),
        "partition",
        WiredStates.of(sample.partition()),
        "levels",
        sample.levels().stream().map(WiredStates::of).toList(),
        "events",
        wired(sample.events()),
        "model",
        Declarations.settingsOf(model),
        "info",
        info(sample.figures()));
  }

  private static List<Map<String, Object>> wired(List<Event> events) {
    return events.stream()
        .map(
            event ->
                Map.<String, Object>of(
                    "time",
                    event.time(),
                    "event",
                    event.kind(),
                    "from",
                    event.from(),
                    "to",
                    event.to()))
        .toList();
  }

  private void write(Generation generation) throws IOException {
    Fields fields = request.fields();
    Path out = request.path("out");
    Outputs.requireFolderName(out);
    Layout layout =
        Outputs.layout(
            fields.find("format", String.class).orElse(null),
            fields.flag("gzip"),
            fields.flag("shards"),
            repeated);
    request
        .job()
        .get(RunWriter.class)
        .write(
            new RunWriter.Run(
                generation,
                seeds.seed(0),
                fields.flag("degrees") || repeated.filter(Manifest::hasDegrees).isPresent()),
            layout,
            out,
            fields.flag("force"));
    if (request.assignments().isEmpty()) {
      repeated
          .flatMap(earlier -> Manifest.inFolder(out).orElseThrow().failureToRepeat(earlier))
          .ifPresent(request.call()::warn);
    }
  }

  private Map<String, Object> info(Figures figures) {
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("seed", seeds.seed(0));
    info.put("partition_seed", seeds.halves(0).partition());
    info.put("edge_seed", seeds.halves(0).edges());
    info.put("state_nodes", figures.stateNodes());
    info.put("edges", figures.edges());
    info.put("mean_degree", figures.meanDegree());
    info.put("inside_share", figures.insideShare());
    info.put("requested_mean_degree", figures.requestedMeanDegree());
    info.put("requested_inside_share", figures.requestedInsideShare());
    return info;
  }

  /** Hands over one layer after another, each once Python has asked for it. */
  static Object stream(Request request) {
    Generating run = new Generating(request);
    Iterator<GeneratedLayer> layers =
        request.job().get(Generator.class).stream(run.model, run.seeds.halves(0));
    while (layers.hasNext()) {
      GeneratedLayer layer = layers.next();
      Map<String, Object> item = new LinkedHashMap<>();
      item.put("number", layer.layer());
      item.put("labels", WiredStates.labels(List.of(layer.labels())));
      item.put("further", WiredStates.further(List.of(layer.labels())));
      item.put("edges", WiredNetworks.of(layer.edges()));
      item.put("events", wired(layer.events()));
      Features features = layer.features();
      if (features != null) {
        item.put("features", WiredNetworks.of(features, layer.labels().size(), 1));
      }
      request.call().ask("item", item);
    }
    return "";
  }
}
