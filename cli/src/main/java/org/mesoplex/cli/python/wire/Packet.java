package org.mesoplex.cli.python.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maps, lists, text and numbers for Python, as JSON in ASCII. In place of each {@link Bulk} stands
 * {@code {"$array": NUMBER, "type": ..., "size": ...}}. NaN stays NaN, and bytes go as Base64.
 */
public record Packet(String json, List<Bulk> arrays) {
  static final String ARRAY = "$array";

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  public static Packet of(Map<String, ?> content) {
    StringWriter text = new StringWriter();
    List<Bulk> arrays = new ArrayList<>();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(content, json, arrays);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Packet(text.toString(), arrays);
  }

  private static void write(@Nullable Object value, JsonGenerator json, List<Bulk> arrays)
      throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json, arrays);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json, arrays);
      }
      json.writeEndArray();
    } else if (value instanceof Bulk array) {
      write(Map.of(ARRAY, arrays.size(), "type", array.type(), "size", array.size()), json, arrays);
      arrays.add(array);
    } else if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof byte[]) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }
}
