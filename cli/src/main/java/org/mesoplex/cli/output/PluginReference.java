package org.mesoplex.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.plugin.Parameter;
import org.mesoplex.core.plugin.PluginType;

/** Describes plugins from their parameter declarations. */
public final class PluginReference {
  private PluginReference() {}

  public static Map<String, List<PluginType>> byKind(List<PluginType> plugins) {
    return plugins.stream()
        .collect(Collectors.groupingBy(PluginType::kindName, TreeMap::new, Collectors.toList()));
  }

  /** Returns a record's parameters by dotted key, each followed by those of a record within it. */
  public static Map<String, Parameter> parameters(Class<?> record) {
    Map<String, Parameter> all = new LinkedHashMap<>();
    Parameter.of(record).forEach(parameter -> collect("", parameter, all));
    return all;
  }

  private static void collect(String prefix, Parameter parameter, Map<String, Parameter> into) {
    into.put(prefix + parameter.key(), parameter);
    parameter.members().forEach(member -> collect(prefix + parameter.key() + ".", member, into));
  }

  public static String values(Parameter parameter) {
    return parameter.syntax() + (parameter.range().isEmpty() ? "" : ", " + parameter.range());
  }

  public static String ifLeftOut(Parameter parameter, String beforeDefault, String afterDefault) {
    if (parameter.defaultValue().isEmpty()) {
      return parameter.isRequired() ? "required" : "optional";
    }
    return beforeDefault + parameter.defaultValue() + afterDefault;
  }

  public static String markdown(List<PluginType> plugins) {
    StringBuilder page = new StringBuilder("# Plugin reference\n\n");
    page.append("Generated from the parameter declarations by `./mesoplex plugins --markdown`.\n");
    page.append("\n## The keys of a model file\n").append(table(Model.class));
    byKind(plugins)
        .forEach(
            (kind, members) -> {
              page.append("\n## ")
                  .append(kind.substring(0, 1).toUpperCase(Locale.ROOT))
                  .append(kind.substring(1))
                  .append("s\n");
              for (PluginType plugin : members) {
                page.append("\n### `").append(plugin.name()).append("`\n\n");
                page.append(escaped(plugin.description()))
                    .append('\n')
                    .append(table(plugin.type()));
              }
            });
    return page.toString();
  }

  private static String table(Class<?> record) {
    StringBuilder rows = new StringBuilder();
    parameters(record)
        .forEach(
            (key, parameter) ->
                rows.append(
                    String.join(
                        " | ",
                        "| `" + key + "`",
                        escaped(values(parameter)),
                        ifLeftOut(parameter, "`", "`"),
                        escaped(parameter.description()) + " |\n")));
    return rows.isEmpty()
        ? ""
        : "\n| key | values | default | meaning |\n|---|---|---|---|\n" + rows;
  }

  private static String escaped(String text) {
    return text.replaceAll("[|<*]", "\\\\$0");
  }
}
