package org.mesoplex.core.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.internal.shared.HostedCode;
import org.mesoplex.core.internal.shared.OwnParameters;
import org.mesoplex.core.internal.shared.Spelling;

/** Turns settings into typed values, as the declarations of records say. */
final class SettingReader {

  private final Catalog catalog;

  SettingReader(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Reads a value; {@code defaultPlugin} stands in where a plugin's type is left out. */
  Object read(Type type, Setting setting, String defaultPlugin) {
    Class<?> raw = ValueTypes.raw(type);
    Codec<Object> codec = ValueTypes.codec(raw);
    if (codec != null) {
      return codec.read(setting, catalog);
    } else if (raw.isAnnotationPresent(PluginKind.class)) {
      return plugin(raw, setting, defaultPlugin);
    } else if (raw.isRecord()) {
      return record(raw, setting, setting.entries());
    } else if (raw == List.class) {
      return setting.items().stream()
          .map(item -> read(ValueTypes.element(type), item, ""))
          .toList();
    } else if (raw == Map.class) {
      Map<String, Object> entries = new LinkedHashMap<>();
      setting
          .entries()
          .forEach((key, value) -> entries.put(key, read(ValueTypes.element(type), value, "")));
      return Collections.unmodifiableMap(entries);
    }
    return scalar(raw, setting);
  }

  private static Object scalar(Class<?> type, Setting setting) {
    if (type == double.class || type == Double.class) {
      return setting.number();
    } else if (type == int.class || type == Integer.class) {
      return setting.integer();
    } else if (type == long.class || type == Long.class) {
      return setting.wholeNumber();
    } else if (type == boolean.class || type == Boolean.class) {
      return setting.flag();
    } else if (type == String.class) {
      return setting.text();
    } else if (type == Path.class) {
      return setting.path();
    } else if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ValueTypes.nameOf(constant).equalsIgnoreCase(setting.text()))
          .findFirst()
          .orElseThrow(() -> setting.expected(ValueTypes.syntax(type)));
    }
    throw ValueTypes.unsupported(type);
  }

  private Object plugin(Class<?> kind, Setting setting, String defaultPlugin) {
    Map<String, Setting> entries =
        new LinkedHashMap<>(setting.isText() ? Map.of(Setting.TYPE, setting) : setting.entries());
    Setting named = entries.remove(entries.containsKey(Setting.TYPE) ? Setting.TYPE : Setting.BASE);
    String name = named == null ? defaultPlugin : named.text();
    List<PluginType> installed = catalog.plugins(kind);
    List<String> names = installed.stream().map(PluginType::name).toList();
    if (name.isEmpty()) {
      throw setting.error("'type' is missing. Choose one of: " + String.join(", ", names) + ".");
    }
    if (!names.contains(name)) {
      throw (named == null ? setting : named)
          .error(
              "there is no "
                  + ValueTypes.syntax(kind)
                  + " '"
                  + Spelling.shortened(name)
                  + "'."
                  + Spelling.suggest(name, names)
                  + " "
                  + PackedJar.fault().orElse("Check the spelling, or add its plugin jar."));
    }
    return record(installed.get(names.indexOf(name)).type(), setting, entries);
  }

  /** Constructors, codecs and services are all code of the record's jar. */
  private Object record(Class<?> type, Setting whole, Map<String, Setting> entries) {
    return JarLoader.within(type.getClassLoader(), () -> build(type, whole, entries));
  }

  private Object build(Class<?> type, Setting whole, Map<String, Setting> written) {
    List<String> keys = Parameter.of(type).stream().map(Parameter::key).toList();
    Map<String, Setting> entries =
        OwnParameters.class.isAssignableFrom(type)
            ? withOwnParameters(type, written, keys)
            : written;
    entries.forEach(
        (key, value) -> {
          if (!keys.contains(key) && !value.isLeftOver()) {
            throw value.error(
                unknownKey(type, key, keys, entries)
                    + (OwnParameters.class.isAssignableFrom(type)
                        ? " A parameter of your own needs a value under 'params'."
                        : ""));
          }
        });
    RecordComponent[] components = type.getRecordComponents();
    @Nullable Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      arguments[i] =
          components[i].isAnnotationPresent(Injected.class)
              ? catalog.services().of(components[i])
              : argument(new Parameter(components[i]), whole, entries);
    }
    return construct(type, arguments, whole);
  }

  /** Lets the parameters of foreign code, which {@code params} lists, be set like declared ones. */
  private static Map<String, Setting> withOwnParameters(
      Class<?> type, Map<String, Setting> written, List<String> keys) {
    Setting listed = written.get(OwnParameters.KEY);
    if (listed == null) {
      return written;
    }
    Map<String, Setting> entries = new LinkedHashMap<>(written);
    Map<String, Setting> own = new LinkedHashMap<>(listed.entries());
    written.forEach(
        (key, value) -> {
          if (keys.contains(key)) {
            return;
          }
          if (own.containsKey(key)) {
            own.put(key, value);
            entries.remove(key);
          } else if (!value.isLeftOver() && HostedCode.class.isAssignableFrom(type)) {
            throw value.error(
                "the function has no parameter '"
                    + Spelling.shortened(key)
                    + "'."
                    + (own.isEmpty() ? "" : Spelling.suggest(key, own.keySet())));
          }
        });
    entries.put(OwnParameters.KEY, Setting.ofMap(own, listed.origin()));
    return entries;
  }

  private static String unknownKey(
      Class<?> type, String key, List<String> keys, Map<String, Setting> entries) {
    String start = "unknown key '" + Spelling.shortened(key) + "'.";
    if (key.matches("\\d+")) {
      return start + " If it is the end of a decimal number, write a point, not a comma.";
    }
    if (keys.isEmpty()) {
      return start + " '" + ValueTypes.titleOf(type) + "' has no parameters.";
    }
    return start
        + entries.entrySet().stream()
            .filter(
                entry -> entry.getValue().isMap() && entry.getValue().entries().containsKey(key))
            .map(entry -> " Did you mean '" + entry.getKey() + "." + key + "'?")
            .findFirst()
            .orElseGet(() -> Spelling.suggest(key, keys));
  }

  private @Nullable Object argument(
      Parameter parameter, Setting whole, Map<String, Setting> entries) {
    Setting given = entries.get(parameter.key());
    if (given != null && parameter.isNullable() && given.isText() && given.text().isEmpty()) {
      return null;
    }
    if (given == null) {
      if (parameter.isRequired()) {
        throw whole.error("'" + parameter.key() + "' is missing. " + parameter.description());
      }
      if (parameter.defaultValue().isEmpty()) {
        return null;
      }
      given = defaultOf(parameter, whole.origin().child(parameter.key(), whole.origin().line()));
    }
    Object value = read(parameter.type(), given, parameter.defaultValue());
    Optional<String> problem = parameter.problemWith(value);
    if (problem.isPresent()) {
      throw given.error(problem.get());
    }
    return value;
  }

  private static Setting defaultOf(Parameter parameter, Origin origin) {
    return switch (parameter.defaultValue()) {
      case "[]" -> Setting.ofList(List.of(), origin);
      case "{}" -> Setting.ofMap(Map.of(), origin);
      default -> Setting.ofText(parameter.defaultValue(), origin);
    };
  }

  private static Object construct(Class<?> type, @Nullable Object[] arguments, Setting whole) {
    try {
      Constructor<?> constructor = ValueTypes.constructorOf(type);
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | LinkageError e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        Message problem =
            refusal instanceof InputException input
                ? input.unspelled()
                : Message.of(String.valueOf(refusal.getMessage()));
        throw new InputException(whole.origin().says(problem), refusal);
      }
      throw PluginFaults.threw(ValueTypes.titleOf(type), type, e);
    }
  }
}
