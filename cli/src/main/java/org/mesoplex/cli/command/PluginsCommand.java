package org.mesoplex.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.output.Columns;
import org.mesoplex.cli.output.PluginReference;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.PluginType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List the installed plugins, or show one's parameters.")
final class PluginsCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The plugin to show.")
  private @Nullable String name;

  @Option(names = "--markdown", description = "Print the whole reference, as Markdown.")
  private boolean markdown;

  @Override
  void run(Application app) {
    List<PluginType> all = app.get(Catalog.class).plugins();
    List<PluginType> chosen =
        all.stream().filter(plugin -> name == null || plugin.name().equals(name)).toList();
    if (name != null && chosen.isEmpty()) {
      throw new InputException(
          "There is no plugin '"
              + name
              + "'."
              + Spelling.suggest(name, all.stream().map(PluginType::name).toList()));
    }
    PrintWriter out = app.terminal().out();
    if (markdown) {
      out.print(PluginReference.markdown(chosen));
    } else if (name == null) {
      list(chosen, out);
    } else {
      chosen.forEach(plugin -> show(plugin, out));
    }
  }

  private static void list(List<PluginType> plugins, PrintWriter out) {
    PluginReference.byKind(plugins)
        .forEach(
            (kind, members) -> {
              out.println(kind);
              out.println(Columns.of(members, PluginType::name, PluginType::description));
            });
    out.println("'mesoplex plugins NAME' shows a plugin's parameters.");
  }

  private static void show(PluginType plugin, PrintWriter out) {
    out.println(plugin.name() + " (" + plugin.kindName() + "), from " + plugin.source());
    out.println(plugin.description());
    out.println();
    out.println(
        plugin.parameters().isEmpty()
            ? "It has no parameters."
            : Columns.of(
                PluginReference.parameters(plugin.type()).entrySet(),
                Map.Entry::getKey,
                entry ->
                    entry.getValue().description()
                        + " ("
                        + PluginReference.values(entry.getValue())
                        + "; "
                        + PluginReference.ifLeftOut(entry.getValue(), "default ", "")
                        + ")"));
  }
}
