package org.mesoplex.formats.internal.graph;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.JsonInput;

/**
 * Passes over node-link JSON. Its keys come in any order, so only the second pass knows directions.
 */
final class NodeLinkScanner implements Item.Scanner {
  private final Source source;
  private boolean directed;
  private boolean multigraph;

  NodeLinkScanner(Source source) {
    this.source = source;
  }

  @Override
  public void scan(Consumer<Item> items) {
    if (!JsonInput.read(source, json -> document(json, items))) {
      throw source.error("it has no list 'links' or 'edges'.");
    }
    items.accept(Item.ofGraph(directed, multigraph));
  }

  /** Returns whether there was a list of links. */
  private boolean document(JsonParser json, Consumer<Item> items) throws IOException {
    boolean linked = false;
    json.nextToken();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      boolean links = key.equals("links") || key.equals("edges");
      if (value == JsonToken.START_ARRAY && (links || key.equals("nodes"))) {
        linked |= links;
        for (int place = 0; json.nextToken() != JsonToken.END_ARRAY; place++) {
          Map<String, String> values = JsonInput.values(source, json);
          // D3's links refer to nodes without an id by their place.
          values.putIfAbsent("id", Integer.toString(place));
          items.accept(
              Item.ofValues(links ? "edge" : "node", values, directed, JsonInput.line(json)));
        }
      }
      directed |= key.equals("directed") && value == JsonToken.VALUE_TRUE;
      multigraph |= key.equals(Item.MULTIGRAPH) && value == JsonToken.VALUE_TRUE;
      json.skipChildren();
    }
    return linked;
  }
}
