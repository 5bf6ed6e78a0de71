package org.mesoplex.formats.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.mesoplex.core.io.Source;

/** Passes once over a GraphML file, and hands on each graph, node and edge with its data. */
final class GraphmlScanner {
  private final XmlCursor xml;
  private final Consumer<Item> items;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Map<String, String>> defaults = new HashMap<>();
  private int graph = -1;

  private GraphmlScanner(XmlCursor xml, Consumer<Item> items) {
    this.xml = xml;
    this.items = items;
  }

  static Item.Scanner of(Source source) {
    return items -> XmlCursor.read(source, xml -> new GraphmlScanner(xml, items).document());
  }

  private void document() throws XMLStreamException {
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw xml.error("its root element is not <graphml>.");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "key" -> key();
        case "graph" -> {
          graph++;
          item(false);
        }
        default -> xml.content();
      }
    }
    if (xml.nextChild() || graph < 0) {
      throw xml.error("it holds no <graph>.");
    }
  }

  private void key() throws XMLStreamException {
    Map<String, String> key = xml.attributes();
    String id = key.getOrDefault("id", "");
    String name = key.getOrDefault("attr.name", id);
    keyNames.put(id, name);
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      String value = xml.content();
      for (String kind : List.of("graph", "node", "edge")) {
        if (isDefault && List.of(kind, "all").contains(key.getOrDefault("for", "all"))) {
          defaults.computeIfAbsent(kind, each -> new LinkedHashMap<>()).put(name, value);
        }
      }
    }
  }

  private void item(boolean inherited) throws XMLStreamException {
    String kind = xml.name();
    Map<String, String> attributes = xml.attributes();
    String direction = attributes.get(kind.equals("graph") ? "edgedefault" : "directed");
    boolean directed =
        direction == null ? inherited : List.of("directed", "true", "1").contains(direction);
    long line = xml.line();
    Map<String, String> data = new LinkedHashMap<>(defaults.getOrDefault(kind, Map.of()));
    while (xml.nextChild()) {
      String child = xml.name();
      if (child.equals("data")) {
        String key = xml.attributes().getOrDefault("key", "");
        data.put(keyNames.getOrDefault(key, key), xml.content());
      } else if (kind.equals("graph") && (child.equals("node") || child.equals("edge"))) {
        item(directed);
      } else if (child.equals("graph") || child.equals("hyperedge")) {
        throw xml.error("nested graphs and hyperedges have no place in a multilayer network.");
      } else {
        xml.content();
      }
    }
    items.accept(new Item(kind, attributes, data, graph, directed, line));
  }
}
