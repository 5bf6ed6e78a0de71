package org.mesoplex.cli.python.wire;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object from Python, with its arrays in place. The package has checked the types, so one
 * that does not fit is a bug. A null counts as a missing key.
 */
public final class Fields {
  private final Map<String, Object> values;

  private Fields(Map<String, Object> values) {
    this.values = values;
  }

  /** Parses an object, in which {@code {"$array": NUMBER}} stands for one of the arrays. */
  public static Fields parse(String text, Object[] arrays) {
    try (JsonParser json = Packet.FACTORY.createParser(text)) {
      json.nextToken();
      return (Fields) read(json, arrays);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(JsonParser json, Object[] arrays) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(json, arrays);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(json, arrays));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> json.getText();
    };
  }

  private static Object readObject(JsonParser json, Object[] arrays) throws IOException {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        entries.put(key, read(json, arrays));
      }
    }
    return entries.get(Packet.ARRAY) instanceof Integer number
        ? arrays[number]
        : new Fields(entries);
  }

  public Set<String> keys() {
    return values.keySet();
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public <T> Optional<T> find(String key, Class<T> type) {
    return Optional.ofNullable(type.cast(values.get(key)));
  }

  public <T> T get(String key, Class<T> type) {
    return find(key, type).orElseThrow(() -> new IllegalStateException("Python sent no " + key));
  }

  public String text(String key) {
    return get(key, String.class);
  }

  public int integer(String key) {
    return get(key, Integer.class);
  }

  public @Nullable Long seed(String key) {
    return find(key, Number.class).map(Number::longValue).orElse(null);
  }

  /** Returns a switch, which is off if it is missing. */
  public boolean flag(String key) {
    return find(key, Boolean.class).orElse(false);
  }

  public Fields fields(String key) {
    return get(key, Fields.class);
  }

  /** Returns a list, which is empty if it is missing. */
  public <T> List<T> list(String key, Class<T> type) {
    return values.get(key) instanceof List<?> items
        ? items.stream().map(type::cast).toList()
        : List.of();
  }

  /** Returns a value as nested maps and lists. */
  public Object plain(String key) {
    return plainOf(get(key, Object.class));
  }

  private static Object plainOf(Object value) {
    if (value instanceof Fields fields) {
      Map<String, Object> entries = new LinkedHashMap<>();
      fields.values.forEach((key, inner) -> entries.put(key, plainOf(inner)));
      return entries;
    }
    return value instanceof List<?> items ? items.stream().map(Fields::plainOf).toList() : value;
  }
}
