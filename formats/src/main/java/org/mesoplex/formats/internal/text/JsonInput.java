package org.mesoplex.formats.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.mesoplex.core.io.Source;

/** Opens JSON as a stream of tokens, within the limits. */
public final class JsonInput {
  private JsonInput() {}

  /** Takes one value from a parser. */
  public interface Reading<T> {
    T of(JsonParser json) throws IOException;
  }

  public static <T> T read(Source source, Reading<T> reading) {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            // Python writes NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_BYTES)
                    .build())
            .build();
    try (Reader text = TextInput.reader(source);
        JsonParser json = factory.createParser(text)) {
      try {
        T result = reading.of(json);
        if (json.nextToken() != null) {
          throw source.error(line(json), "more text follows the end of the data.");
        }
        return result;
      } catch (JsonProcessingException e) {
        throw source.error(
            line(json),
            "it is no valid JSON: "
                + String.valueOf(e.getOriginalMessage()).split("[:(\n]", 2)[0].strip()
                + ".");
      }
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
  }

  public static long line(JsonParser json) {
    return Math.max(1, json.currentLocation().getLineNr());
  }

  /** Tells whether a file starts as a JSON object, and has one of some keys in its first lines. */
  public static boolean hasKey(List<String> head, String... keys) {
    boolean object =
        head.stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .limit(1)
            .anyMatch(line -> line.startsWith("{"));
    return object
        && head.stream()
            .anyMatch(Pattern.compile("\"(" + String.join("|", keys) + ")\"\\s*:").asPredicate());
  }

  /**
   * Reads the object that the parser stands at. A list of plain values becomes text like (a, 1),
   * and null or an object nothing.
   */
  public static Map<String, String> values(Source source, JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw source.error(line(json), "expected an object in braces.");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_ARRAY) {
        StringJoiner items = new StringJoiner(", ", "(", ")");
        while (json.nextToken() != JsonToken.END_ARRAY) {
          if (items.length() < Limits.LINE_BYTES) {
            items.add(json.getText());
          }
          json.skipChildren();
        }
        values.put(key, items.toString());
      } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
        values.put(key, json.getText());
      }
      json.skipChildren();
      if (values.size() > Limits.CELLS) {
        throw source.error(
            line(json), "an object has more than the limit of " + Limits.CELLS + " keys.");
      }
    }
    return values;
  }
}
