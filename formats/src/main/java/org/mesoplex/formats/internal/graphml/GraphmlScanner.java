package org.mesoplex.formats.internal.graphml;

import java.io.FilterReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** Passes once over a GraphML file, and hands on each graph, node and edge with its data. */
final class GraphmlScanner {
  /**
   * A graph, node or edge. A graph comes after its nodes and edges.
   *
   * @param data its values under the names of their keys, defaults included
   * @param graph the number of the graph in which it lies
   * @param directed whether an edge, or a graph's edges by default, have a direction
   */
  record Item(
      String kind,
      Map<String, String> attributes,
      Map<String, String> data,
      int graph,
      boolean directed,
      long line) {}

  private final Source source;
  private final Consumer<Item> items;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Map<String, String>> defaults = new HashMap<>();
  private final XMLStreamReader xml;
  private final Metered text;
  private int graph = -1;

  private GraphmlScanner(Source source, Metered text, Consumer<Item> items)
      throws XMLStreamException {
    this.source = source;
    this.text = text;
    this.items = items;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count &amp; and its kin against these limits. No other entity can be declared.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    xml = factory.createXMLStreamReader(text);
  }

  static void scan(Source source, Consumer<Item> items) {
    try (Metered text = new Metered(source)) {
      new GraphmlScanner(source, text, items).document();
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw TextInput.failure(source, cause);
      }
      String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw source.error(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "it is no valid XML. " + problem);
    }
  }

  /** The parser holds a whole tag or comment in memory, so their length is bounded here. */
  private static final class Metered extends FilterReader {
    private final Source source;
    long sinceEvent;
    long line = 1;

    Metered(Source source) throws IOException {
      super(TextInput.reader(source));
      this.source = source;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      if (sinceEvent > Limits.LINE_BYTES) {
        throw source.error(
            line,
            "a tag or text is longer than the limit of " + Limits.LINE_BYTES + " characters.");
      }
      int count = in.read(chars, offset, length);
      sinceEvent += count;
      return count;
    }
  }

  private void document() throws XMLStreamException {
    if (!nextChild() || !xml.getLocalName().equals("graphml")) {
      throw error("its root element is not <graphml>.");
    }
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "key" -> key();
        case "graph" -> {
          graph++;
          item(false);
        }
        default -> content(0);
      }
    }
    if (nextChild() || graph < 0) {
      throw error("it holds no <graph>.");
    }
  }

  /** Moves to the next start tag, and returns false at an end tag. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      text.sinceEvent = 0;
      if (event == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
        throw error("it declares entities, which are never loaded. Remove its DOCTYPE.");
      }
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        text.line = xml.getLocation().getLineNumber();
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  private void key() throws XMLStreamException {
    Map<String, String> key = attributes();
    String id = key.getOrDefault("id", "");
    String name = key.getOrDefault("attr.name", id);
    keyNames.put(id, name);
    while (nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      String value = content(0);
      for (String kind : List.of("graph", "node", "edge")) {
        if (isDefault && List.of(kind, "all").contains(key.getOrDefault("for", "all"))) {
          defaults.computeIfAbsent(kind, each -> new LinkedHashMap<>()).put(name, value);
        }
      }
    }
  }

  private void item(boolean inherited) throws XMLStreamException {
    String kind = xml.getLocalName();
    Map<String, String> attributes = attributes();
    String direction = attributes.get(kind.equals("graph") ? "edgedefault" : "directed");
    boolean directed =
        direction == null ? inherited : List.of("directed", "true", "1").contains(direction);
    long line = text.line;
    Map<String, String> data = new LinkedHashMap<>(defaults.getOrDefault(kind, Map.of()));
    while (nextChild()) {
      String child = xml.getLocalName();
      if (child.equals("data")) {
        String key = attributes().getOrDefault("key", "");
        data.put(keyNames.getOrDefault(key, key), content(0));
      } else if (kind.equals("graph") && (child.equals("node") || child.equals("edge"))) {
        item(directed);
      } else if (child.equals("graph") || child.equals("hyperedge")) {
        throw error("nested graphs and hyperedges have no place in a multilayer network.");
      } else {
        content(0);
      }
    }
    items.accept(new Item(kind, attributes, data, graph, directed, line));
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return attributes;
  }

  /** Reads to the end of the element, and returns the text that stands directly in it. */
  private String content(int depth) throws XMLStreamException {
    if (depth > Limits.NESTING) {
      throw error("its elements nest deeper than the limit of " + Limits.NESTING + ".");
    }
    StringBuilder content = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        content(depth + 1);
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw error(
            "it uses the entity &" + xml.getLocalName() + ";, and entities are never loaded.");
      } else if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
        content.append(xml.getText());
      }
    }
    return Rows.trimmed(content.toString());
  }

  private InputException error(String problem) {
    return source.error(Math.max(text.line, xml.getLocation().getLineNumber()), problem);
  }
}
