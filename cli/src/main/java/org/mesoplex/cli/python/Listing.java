package org.mesoplex.cli.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mesoplex.cli.output.PluginReference;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.PluginType;
import org.mesoplex.formats.settings.Presets;

/** Lists what is installed, for Python. */
final class Listing {
  private Listing() {}

  static Object plugins(Request request) {
    return request.job().get(Catalog.class).plugins().stream().map(Listing::plugin).toList();
  }

  private static Map<String, Object> plugin(PluginType plugin) {
    List<List<String>> parameters = new ArrayList<>();
    PluginReference.parameters(plugin.type())
        .forEach(
            (key, parameter) ->
                parameters.add(
                    List.of(
                        key,
                        PluginReference.values(parameter),
                        PluginReference.ifLeftOut(parameter, "", ""),
                        parameter.description())));
    return Map.of(
        "kind",
        plugin.kindName(),
        "name",
        plugin.name(),
        "description",
        plugin.description(),
        "parameters",
        parameters);
  }

  static Object presets(Request request) {
    Presets presets = request.job().get(Presets.class);
    return Stream.of(Presets.Kind.values())
        .flatMap(
            kind ->
                presets.all(kind).stream()
                    .map(preset -> List.of(kind, preset.name(), preset.summary(), preset.text())))
        .toList();
  }
}
