package org.mesoplex.cli.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mesoplex.cli.internal.figure.Fonts;
import org.mesoplex.cli.internal.report.Report;
import org.mesoplex.cli.operation.Studying;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.experiment.Experiment;
import org.mesoplex.detection.experiment.Experiments;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Study;
import org.mesoplex.detection.internal.shared.StudyTables;
import org.mesoplex.formats.settings.Presets;

/** Runs and reads studies for Python. */
final class Studies {
  private Studies() {}

  static Object experiment(Request request) throws IOException {
    Fields fields = request.fields();
    Studying studying =
        new Studying(
            request.job(),
            request.path("out"),
            fields.flag("reuse"),
            fields.flag("force"),
            fields.flag("rescore"));
    Experiment experiment = load(request, studying);
    Report report;
    try (Study study = studying.open(experiment)) {
      report = studying.finish(study, experiment);
    }
    report.results().whyNoCeiling().forEach(request.call()::note);
    report.ranking().cautions().forEach(request.call()::note);
    Studying.shortfall(report.results(), "The study's table 'failures'")
        .ifPresent(request.call()::warn);
    return wired(request, report, studying.folder());
  }

  private static Experiment load(Request request, Studying studying) {
    Fields fields = request.fields();
    Experiments experiments = request.job().get(Experiments.class);
    Setting document =
        fields.plain("experiment") instanceof String
            ? request.find(
                "experiment", Presets.Kind.EXPERIMENT, experiments::find, preset -> preset)
            : request.setting("experiment");
    List<Map.Entry<String, Setting>> changes = new ArrayList<>();
    Fields keys = fields.fields("keys");
    for (String key : keys.keys()) {
      changes.add(
          Map.entry(key, Setting.of(keys.plain(key), request.origin("experiment").child(key, 0))));
    }
    // As assignments, unknown keys would pass for the model's.
    Experiments.requireKnownKeys(Setting.of(fields.plain("keys"), request.origin("experiment")));
    changes.addAll(request.assignments());
    Experiment experiment =
        experiments.createEdited(
            fields.flag("full") ? Experiments.inFull(document) : document, changes, studying::seed);
    if (!fields.flag("allow_commands") && !fields.flag("rescore")) {
      experiment.requireNoPrograms();
    }
    return experiment;
  }

  static Object read(Request request) throws IOException {
    Path folder = request.path("path");
    return wired(
        request,
        new Report(request.job().get(Experiments.class).results(folder, request.assignments())),
        folder);
  }

  private static Object wired(Request request, Report report, Path folder) throws IOException {
    Map<String, Object> wired = new LinkedHashMap<>();
    wired.put("seed", report.results().design().seed());
    wired.put("results", rows(folder.resolve(Results.RESULTS)));
    wired.put("summary", rows(folder.resolve(Results.SUMMARY)));
    wired.put("failures", rows(folder.resolve(Results.FAILURES)));
    wired.put("flags", rows(folder.resolve(Results.FLAGS)));
    wired.put("partitions", rows(folder.resolve(Results.PARTITIONS)));
    wired.put("comparisons", StudyTables.rows(report.results().comparisons()));
    wired.put("ranking", report.ranking().table());
    wired.put("latex", report.latex());
    Optional<String> noFonts = Fonts.problem();
    noFonts.ifPresent(problem -> request.call().warn("there are no figures. " + problem));
    wired.put(
        "figures",
        noFonts.isEmpty() ? report.figures().stream().map(Plotting::wired).toList() : List.of());
    return wired;
  }

  private static List<List<String>> rows(Path file) throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    try (Stream<List<String>> rows = StudyTables.rows(file)) {
      return rows.toList();
    }
  }
}
