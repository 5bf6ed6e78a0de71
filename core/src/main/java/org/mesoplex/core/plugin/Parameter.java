package org.mesoplex.core.plugin;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One declared parameter of a record: what help shows, and what values are checked against.
 * Immutable.
 */
public final class Parameter {
  private final RecordComponent component;
  private final Param declared;

  Parameter(RecordComponent component) {
    this.component = component;
    Param param = component.getAnnotation(Param.class);
    if (param == null) {
      throw new IllegalArgumentException(
          "component '"
              + component.getName()
              + "' of "
              + component.getDeclaringRecord().getName()
              + " needs @Param or @Injected");
    }
    declared = param;
  }

  /** Returns the parameters of a record, in the order declared. */
  public static List<Parameter> of(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .filter(component -> !component.isAnnotationPresent(Injected.class))
        .map(Parameter::new)
        .toList();
  }

  public String key() {
    return declared.key().isEmpty() ? ValueTypes.hyphenated(component.getName()) : declared.key();
  }

  public String description() {
    return declared.description();
  }

  /** Returns the default as a user would type it, or an empty string if there is none. */
  public String defaultValue() {
    return declared.defaultValue();
  }

  public boolean isRequired() {
    return defaultValue().isEmpty() && !isNullable();
  }

  /** Returns what users may write, such as "list of numbers". */
  public String syntax() {
    return ValueTypes.syntax(type());
  }

  /** Returns the allowed range, such as "in [0, 1]", or an empty string if there is none. */
  public String range() {
    boolean hasMax = declared.max() < Double.POSITIVE_INFINITY;
    if (declared.positive()) {
      return hasMax ? "in (0, " + show(declared.max()) + "]" : "above 0";
    }
    if (declared.min() == Double.NEGATIVE_INFINITY) {
      return hasMax ? "at most " + show(declared.max()) : "";
    }
    String min = show(declared.min());
    return hasMax ? "in [" + min + ", " + show(declared.max()) + "]" : "at least " + min;
  }

  /** Returns the parameters of the plain record that this one holds, alone or in a list. */
  public List<Parameter> members() {
    Class<?> raw = ValueTypes.raw(type());
    Class<?> held = raw == List.class ? ValueTypes.raw(ValueTypes.element(type())) : raw;
    return held.isRecord() && !held.isAnnotationPresent(ReadBy.class) ? of(held) : List.of();
  }

  boolean isNullable() {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  Type type() {
    return component.getGenericType();
  }

  @Nullable Object valueIn(Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw PluginFaults.threw(record, e.getCause() == null ? e : e.getCause());
    }
  }

  /** Returns what is wrong with the numbers in a value. Nested records have ranges of their own. */
  Optional<String> problemWith(Object value) {
    Codec<Object> codec = ValueTypes.codec(value.getClass());
    if (codec != null) {
      return problemWith(codec.write(value));
    }
    if (value instanceof Map<?, ?> map) {
      return problemWith(map.values());
    }
    if (value instanceof Collection<?> items) {
      return items.stream().flatMap(item -> problemWith(item).stream()).findFirst();
    }
    if (value instanceof Number number && !allows(number.doubleValue())) {
      String wanted = range().isEmpty() ? "finite" : range();
      return Optional.of(
          ("must be " + wanted + ", got " + show(number.doubleValue()) + ". " + declared.hint())
              .strip());
    }
    return Optional.empty();
  }

  private boolean allows(double number) {
    return Double.isFinite(number)
        && number >= declared.min()
        && number <= declared.max()
        && (number > 0 || !declared.positive());
  }

  private static String show(double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return whole ? Long.toString((long) number) : Double.toString(number);
  }
}
