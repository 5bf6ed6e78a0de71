package org.mesoplex.formats.internal.shared;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mesoplex.formats.internal.rows.Cells;

/**
 * Writes maps, lists, numbers and text as JSON, with the same bytes on every JDK and locale. Safe
 * for any thread.
 */
public final class Json {
  private static final int LINE_WIDTH = 100;

  private Json() {}

  /** Returns the value, indented where it is too long for a line. NaN and infinity become null. */
  public static String of(Object value) {
    return indented(value, "") + "\n";
  }

  private static String indented(@Nullable Object value, String indent) {
    String line = flat(value);
    boolean fits = !indent.isEmpty() && indent.length() + line.length() <= LINE_WIDTH;
    String inner = indent + "  ";
    if (value instanceof Map<?, ?> map && !fits && !map.isEmpty()) {
      return map.entrySet().stream()
          .map(e -> inner + quoted(e.getKey()) + ": " + indented(e.getValue(), inner))
          .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }
    if (value instanceof Collection<?> items
        && !fits
        && items.stream().anyMatch(Map.class::isInstance)) {
      return items.stream()
          .map(item -> inner + indented(item, inner))
          .collect(Collectors.joining(",\n", "[\n", "\n" + indent + "]"));
    }
    return line;
  }

  private static String flat(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> quoted(e.getKey()) + ": " + flat(e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Json::flat).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? Cells.number(number) : "null";
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? String.valueOf(value)
        : quoted(value);
  }

  private static String quoted(Object text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.toString())) + '"';
  }
}
