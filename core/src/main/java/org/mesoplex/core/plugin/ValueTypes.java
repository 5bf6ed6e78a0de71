package org.mesoplex.core.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What reflection says about the types that parameters may have. */
final class ValueTypes {
  private static final Map<Class<?>, String> SCALARS =
      Map.of(
          int.class, "whole number",
          Integer.class, "whole number",
          long.class, "whole number",
          Long.class, "whole number",
          double.class, "number",
          Double.class, "number",
          boolean.class, "true or false",
          Boolean.class, "true or false",
          String.class, "text",
          Path.class, "path");

  /** A run of capitals is one word, as in useMCMCSteps. */
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[^\\p{Lu}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private ValueTypes() {}

  static Class<?> raw(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (raw instanceof Class<?> known) {
      return known;
    }
    throw unsupported(type);
  }

  /** Returns the type of a list's items or a map's values. */
  static Type element(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return arguments[arguments.length - 1];
    }
    throw unsupported(type);
  }

  @SuppressWarnings("unchecked") // A codec is only given values of the type that names it.
  static @Nullable Codec<Object> codec(Class<?> type) {
    ReadBy readBy = type.getAnnotation(ReadBy.class);
    if (readBy == null) {
      return null;
    }
    try {
      Constructor<? extends Codec<?>> constructor = readBy.value().getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Codec<Object>) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          readBy.value() + " needs a constructor without arguments", e);
    }
  }

  static String syntax(Type type) {
    Class<?> raw = raw(type);
    Codec<Object> codec = codec(raw);
    PluginKind kind = raw.getAnnotation(PluginKind.class);
    String scalar = SCALARS.get(raw);
    if (scalar != null) {
      return scalar;
    } else if (codec != null) {
      return codec.syntax();
    } else if (kind != null) {
      return kind.value();
    } else if (raw == List.class) {
      return "[" + syntax(element(type)) + ", ...]";
    } else if (raw == Map.class) {
      return "{name: " + syntax(element(type)) + ", ...}";
    } else if (raw.isEnum()) {
      return Arrays.stream(raw.getEnumConstants())
          .map(ValueTypes::nameOf)
          .collect(Collectors.joining(" or "));
    } else if (raw.isRecord()) {
      return Parameter.of(raw).stream()
          .map(Parameter::key)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    throw unsupported(type);
  }

  /** Returns a record's canonical constructor. */
  static Constructor<?> constructorOf(Class<?> record) {
    Class<?>[] types =
        Arrays.stream(record.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return record.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every record has a canonical constructor.", e);
    }
  }

  /** Returns what messages call a record: its name as a plugin, or else that of its class. */
  static String titleOf(Class<?> record) {
    Plugin plugin = record.getAnnotation(Plugin.class);
    return plugin == null ? record.getSimpleName() : plugin.name();
  }

  static String nameOf(Object constant) {
    return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String hyphenated(String camelCase) {
    return WORD_START.matcher(camelCase).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  static IllegalArgumentException unsupported(Type type) {
    return new IllegalArgumentException(type.getTypeName() + " cannot be the type of a parameter");
  }
}
