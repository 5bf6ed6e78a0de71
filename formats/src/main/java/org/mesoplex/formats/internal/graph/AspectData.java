package org.mesoplex.formats.internal.graph;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** The aspects of a network as JSON, which a graph's data named {@link #KEY} holds. */
final class AspectData {
  static final String KEY = "mesoplex_aspects";

  private AspectData() {}

  /**
   * Returns a row for each aspect: its name, whether it is ordered, and its size or its elements.
   */
  static String write(Layers layers) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (int a = 0; a < layers.aspects().size(); a++) {
        json.writeStartArray();
        json.writeString(layers.aspect(a).name());
        json.writeBoolean(layers.aspect(a).ordered());
        Names elements = layers.elements(a);
        if (elements.isNumbered()) {
          json.writeNumber(elements.size());
        }
        for (int i = 0; i < elements.size() && !elements.isNumbered(); i++) {
          json.writeString(elements.get(i));
        }
        json.writeEndArray();
      }
      json.writeEndArray();
    }
    return text.toString();
  }

  static Layers read(Source source, long line, String text) {
    List<Aspect> aspects = new ArrayList<>();
    List<Names> elements = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.START_ARRAY) {
        String name = Objects.requireNonNullElse(json.nextTextValue(), "");
        boolean ordered = json.nextToken() == JsonToken.VALUE_TRUE;
        List<String> names = new ArrayList<>();
        int size = 0;
        for (JsonToken next = json.nextToken();
            next != JsonToken.END_ARRAY;
            next = json.nextToken()) {
          if (next == JsonToken.VALUE_STRING) {
            names.add(json.getText());
          } else {
            size = json.getIntValue();
          }
        }
        aspects.add(new Aspect(name, names.isEmpty() ? size : names.size(), ordered));
        elements.add(names.isEmpty() ? Names.numbered(size) : Names.of(names));
      }
      return Layers.named(aspects, elements);
    } catch (IOException | InputException e) {
      throw source.error(
          line, "the graph's data '" + KEY + "' is damaged. Remove it, or write the file again.");
    }
  }
}
