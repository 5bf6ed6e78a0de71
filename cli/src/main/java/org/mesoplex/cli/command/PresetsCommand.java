package org.mesoplex.cli.command;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.output.Columns;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.formats.settings.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "presets",
    description = "List the presets, or print one as a file to start from.",
    footer = "%nExample:  mesoplex presets temporal > model.yaml")
final class PresetsCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The preset to print.")
  private @Nullable String name;

  @Option(names = "--experiment", description = "Print the experiment of this name, not the model.")
  private boolean experiment;

  @Override
  void run(Application app) {
    Presets presets = app.get(Presets.class);
    PrintWriter out = app.terminal().out();
    List<Presets.Kind> kinds =
        experiment ? List.of(Presets.Kind.EXPERIMENT) : List.of(Presets.Kind.values());
    if (name != null) {
      out.print(find(presets, kinds, name).text());
      return;
    }
    for (Presets.Kind kind : kinds) {
      if (!presets.all(kind).isEmpty()) {
        out.println(kind + "s");
        out.println(Columns.of(presets.all(kind), Presets.Preset::name, Presets.Preset::summary));
      }
    }
  }

  private static Presets.Preset find(Presets presets, List<Presets.Kind> kinds, String name) {
    List<Presets.Preset> all = kinds.stream().flatMap(kind -> presets.all(kind).stream()).toList();
    return all.stream()
        .filter(preset -> preset.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no preset '"
                        + name
                        + "'."
                        + Spelling.suggest(name, all.stream().map(Presets.Preset::name).toList())));
  }
}
