package org.mesoplex.core.plugin;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mesoplex.core.InputException;

/**
 * Applies the {@link Param} declarations of a record to an instance, however it was made. Takes
 * time in proportion to the values in it. Safe for any thread.
 */
public final class Declarations {
  private Declarations() {}

  /** Throws an {@link InputException} if a number in the record, at any depth, is out of range. */
  public static void validate(Object value) {
    if (value instanceof Map<?, ?> map) {
      validate(map.values());
    } else if (value instanceof Collection<?> items) {
      items.forEach(Declarations::validate);
    } else if (isDeclared(value)) {
      for (Parameter parameter : Parameter.of(value.getClass())) {
        Object held = parameter.valueIn(value);
        if (held != null) {
          Optional<String> problem = parameter.problemWith(held);
          if (problem.isPresent()) {
            throw new InputException(nameOf(value) + ": " + parameter.key() + " " + problem.get());
          }
          validate(held);
        }
      }
    }
  }

  /** Returns a record's settings, defaults filled in, as nested maps that read back equal. */
  public static Map<String, Object> settingsOf(Object record) {
    if (!isDeclared(record)) {
      throw new InputException(
          record.getClass().getName() + " cannot be written to a file. Make it a @Plugin record.");
    }
    Map<String, Object> settings = new LinkedHashMap<>();
    if (record.getClass().isAnnotationPresent(Plugin.class)) {
      settings.put(Setting.TYPE, nameOf(record));
    }
    for (Parameter parameter : Parameter.of(record.getClass())) {
      Object value = parameter.valueIn(record);
      if (value != null) {
        settings.put(parameter.key(), plain(value));
      }
    }
    return settings;
  }

  /** Returns a plugin's declared name, or else the name of its class. */
  public static String nameOf(Object plugin) {
    Plugin declared = plugin.getClass().getAnnotation(Plugin.class);
    if (declared != null) {
      return declared.name();
    }
    // A lambda's class name ends in an address, which differs from run to run.
    return plugin.getClass().getName().replaceFirst("\\$\\$Lambda.*", "");
  }

  private static Object plain(Object value) {
    Codec<Object> codec = ValueTypes.codec(value.getClass());
    if (codec != null) {
      return codec.write(value);
    } else if (value instanceof List<?> items) {
      return items.stream().map(Declarations::plain).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> entries = new TreeMap<>();
      map.forEach((key, held) -> entries.put(key.toString(), plain(held)));
      return entries;
    } else if (value instanceof Enum<?>) {
      return ValueTypes.nameOf(value);
    }
    boolean scalar =
        value instanceof Number
            || value instanceof Boolean
            || value instanceof String
            || value instanceof Path;
    return scalar ? value : settingsOf(value);
  }

  private static boolean isDeclared(Object value) {
    return value instanceof Record
        && Arrays.stream(value.getClass().getRecordComponents())
            .allMatch(
                c -> c.isAnnotationPresent(Param.class) || c.isAnnotationPresent(Injected.class));
  }
}
