package org.mesoplex.formats.internal.graph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.formats.internal.graph.GexfParser.Element;
import org.mesoplex.formats.internal.graph.GexfParser.Value;
import org.mesoplex.formats.internal.time.Spell;
import org.mesoplex.formats.internal.time.Timeline;

/** Turns a GEXF file into items, with an edge for each layer of time that one lasts for. */
final class GexfScanner implements Item.Scanner {
  private final Source source;
  private final Timeline timeline;
  private final Map<String, List<Spell>> lives = new HashMap<>();
  private @Nullable Layers stated;
  private boolean directed;

  /** Reads the file once, to find its times. */
  GexfScanner(Source source) {
    this.source = source;
    timeline = new Timeline(source);
    XmlCursor.read(
        source,
        xml -> {
          GexfParser parser = new GexfParser(xml, this::see);
          parser.document();
          directed = parser.directed;
          stated =
              parser.aspects == null || source.options().window() != null
                  ? null
                  : AspectData.read(source, 1, parser.aspects);
        });
  }

  private void see(Element element) {
    element.spells().forEach(timeline::see);
    element.values().stream()
        .filter(value -> element.kind().equals("edge"))
        .map(Value::spell)
        .forEach(timeline::see);
    if (element.kind().equals("node") && !element.spells().isEmpty()) {
      lives.put(element.attributes().getOrDefault("id", ""), element.spells());
      source.requireHeap(600.0 * lives.size(), "its nodes");
    }
  }

  @Override
  public void scan(Consumer<Item> items) {
    Layers layers = layers();
    long[] edges = {0};
    XmlCursor.read(
        source,
        xml ->
            new GexfParser(
                    xml,
                    element -> {
                      List<Item> own =
                          element.kind().equals("node")
                              ? List.of(node(element, layers))
                              : edges(element, layers);
                      edges[0] += own.size();
                      timeline.requireRoom(edges[0]);
                      own.forEach(items);
                    })
                .document());
    try {
      items.accept(
          new Item(
              "graph",
              layers == null ? Map.of() : Map.of(AspectData.KEY, AspectData.write(layers)),
              Map.of(),
              0,
              directed,
              1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the aspect that the file states or that its times make, if any. */
  private @Nullable Layers layers() {
    if (timeline.isEmpty()
        || (stated != null
            && stated.aspects().size() == 1
            && stated.count() == timeline.names().size())) {
      return stated;
    }
    return Layers.named(
        List.of(Aspect.ordered(Timeline.ASPECT, timeline.names().size())),
        List.of(timeline.names()));
  }

  private BitSet layersOf(List<Spell> spells) {
    return timeline.layersOf(spells.isEmpty() ? List.of(Spell.ALWAYS) : spells);
  }

  private Item node(Element node, @Nullable Layers layers) {
    Map<String, String> data = new LinkedHashMap<>();
    node.values().forEach(value -> data.put(value.name(), value.text()));
    if (node.values().stream()
        .filter(value -> !value.spell().equals(Spell.ALWAYS))
        .anyMatch(value -> !value.text().equals(data.get(value.name())))) {
      source.warn("of a node attribute that changes over time, the last value is kept.");
    }
    // Another attribute that is called name must not take the label's place.
    data.put(
        GraphmlFormat.NODE,
        data.getOrDefault(GraphmlFormat.NODE, node.attributes().getOrDefault("label", "")));
    List<String> times =
        layers == null || timeline.isEmpty()
            ? null
            : layersOf(node.spells()).stream().mapToObj(layers.elements(0)::get).toList();
    return new Item("node", node.attributes(), data, 0, false, node.line(), times);
  }

  private List<Item> edges(Element edge, @Nullable Layers layers) {
    Map<String, String> attributes = edge.attributes();
    Map<String, String> always = new LinkedHashMap<>();
    Optional.ofNullable(attributes.get("weight")).ifPresent(weight -> always.put("weight", weight));
    Optional.ofNullable(attributes.get("kind"))
        .filter(kind -> stated == null)
        .ifPresent(kind -> always.put(Axes.LAYER, kind));
    Map<Integer, Map<String, String>> changes = new HashMap<>();
    for (Value value : edge.values()) {
      if (value.spell().equals(Spell.ALWAYS) || timeline.isEmpty()) {
        always.put(value.name(), value.text());
      } else {
        layersOf(List.of(value.spell())).stream()
            .forEach(
                layer ->
                    changes
                        .computeIfAbsent(layer, key -> new HashMap<>())
                        .put(value.name(), value.text()));
      }
    }
    always.remove("networkx_key");
    boolean arc =
        attributes.containsKey("type") ? "directed".equals(attributes.get("type")) : directed;
    if (layers == null || timeline.isEmpty()) {
      return List.of(new Item("edge", attributes, always, 0, arc, edge.line()));
    }
    // An edge is there only while both its ends are.
    BitSet when = layersOf(edge.spells());
    Stream.of("source", "target")
        .map(attributes::get)
        .filter(lives::containsKey)
        .forEach(end -> when.and(layersOf(lives.getOrDefault(end, List.of()))));
    return when.stream()
        .mapToObj(
            layer -> {
              Map<String, String> data = new LinkedHashMap<>(always);
              data.putAll(changes.getOrDefault(layer, Map.of()));
              data.put(layers.aspect(0).name(), layers.elements(0).get(layer));
              return new Item("edge", attributes, data, 0, arc, edge.line());
            })
        .toList();
  }
}
