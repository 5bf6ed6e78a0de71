package org.mesoplex.formats.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.time.Spell;

/** Passes once over a GEXF file, and hands on its nodes and edges as they stand. */
final class GexfParser {
  /** A value of an attribute, and when it holds. */
  record Value(String name, String text, Spell spell) {}

  /** A node or an edge. It has no spells if it is always there. */
  record Element(
      String kind,
      Map<String, String> attributes,
      List<Value> values,
      List<Spell> spells,
      long line) {}

  private final XmlCursor xml;
  private final Consumer<Element> elements;
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, List<Value>> defaults = new HashMap<>();

  /** The aspect, if Mesoplex wrote the file. */
  @Nullable String aspects;

  boolean directed;

  GexfParser(XmlCursor xml, Consumer<Element> elements) {
    this.xml = xml;
    this.elements = elements;
  }

  void document() throws XMLStreamException {
    if (!xml.nextChild() || !xml.name().equals("gexf")) {
      throw xml.error("its root element is not <gexf>.");
    }
    int graphs = 0;
    while (xml.nextChild()) {
      if (xml.name().equals("graph")) {
        graphs++;
        graph();
      } else {
        meta();
      }
    }
    if (xml.nextChild() || graphs != 1) {
      throw xml.error("it must hold one <graph>.");
    }
  }

  private void meta() throws XMLStreamException {
    while (xml.nextChild()) {
      String text = xml.content();
      aspects =
          text.startsWith(AspectData.KEY + " ") ? text.substring(AspectData.KEY.length()) : aspects;
    }
  }

  private void graph() throws XMLStreamException {
    directed = "directed".equals(xml.attributes().get("defaultedgetype"));
    while (xml.nextChild()) {
      String section = xml.name();
      String kind = xml.attributes().getOrDefault("class", "node");
      while (xml.nextChild()) {
        if (section.equals("attributes")) {
          declare(kind);
        } else if (section.equals(xml.name() + "s")
            && Set.of("node", "edge").contains(xml.name())) {
          element();
        } else {
          xml.content();
        }
      }
    }
  }

  private void declare(String kind) throws XMLStreamException {
    Map<String, String> attribute = xml.attributes();
    String id = attribute.getOrDefault("id", "");
    String title = id.equals("weight") ? id : attribute.getOrDefault("title", id);
    titles.put(kind + " " + id, title);
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      String text = xml.content();
      if (isDefault) {
        defaults
            .computeIfAbsent(kind, key -> new ArrayList<>())
            .add(new Value(title, text, Spell.ALWAYS));
      }
    }
  }

  private void element() throws XMLStreamException {
    String kind = xml.name();
    Element element =
        new Element(
            kind,
            xml.attributes(),
            new ArrayList<>(defaults.getOrDefault(kind, List.of())),
            new ArrayList<>(),
            xml.line());
    addSpells(element.attributes, element.spells);
    while (xml.nextChild()) {
      if (xml.name().equals("nodes")) {
        throw xml.error("nested nodes have no place in a multilayer network.");
      }
      while (xml.nextChild()) {
        Map<String, String> own = xml.attributes();
        if (xml.name().equals("attvalue")) {
          String id = own.getOrDefault("for", own.getOrDefault("id", ""));
          element.values.add(
              new Value(
                  titles.getOrDefault(kind + " " + id, id),
                  own.getOrDefault("value", ""),
                  spell(own)));
        } else if (xml.name().equals("spell") || xml.name().equals("slice")) {
          element.spells.add(spell(own));
        }
        xml.content();
        if (element.values.size() + element.spells.size() > Limits.CELLS) {
          throw xml.error("it has more than the limit of " + Limits.CELLS + " values and spells.");
        }
      }
    }
    elements.accept(element);
  }

  private void addSpells(Map<String, String> attributes, List<Spell> spells) {
    Stream.of(spell(attributes)).filter(spell -> !spell.equals(Spell.ALWAYS)).forEach(spells::add);
    for (String key : List.of("timestamps", "intervals")) {
      if (attributes.containsKey(key)) {
        spells.addAll(
            Spell.ofGephi(attributes.get(key), key.equals("intervals"))
                .orElseThrow(() -> xml.error("its " + key + " are no numbers or dates.")));
      }
    }
  }

  private Spell spell(Map<String, String> attributes) {
    String moment = attributes.getOrDefault("timestamp", "");
    String start = attributes.getOrDefault("start", attributes.getOrDefault("startopen", moment));
    String end = attributes.getOrDefault("end", attributes.getOrDefault("endopen", moment));
    if (start.isEmpty() && end.isEmpty()) {
      return Spell.ALWAYS;
    }
    return Spell.of(start, end)
        .orElseThrow(
            () ->
                xml.error(
                    "the times "
                        + Rows.quote(start)
                        + " and "
                        + Rows.quote(end)
                        + " are no numbers or dates in order."))
        .without(attributes.containsKey("startopen"), attributes.containsKey("endopen"));
  }
}
