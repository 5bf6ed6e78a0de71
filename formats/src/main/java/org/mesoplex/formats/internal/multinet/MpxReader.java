package org.mesoplex.formats.internal.multinet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** Reads whatever either of multinet's readers takes. As there, the last row of an edge holds. */
final class MpxReader {
  private static final Set<String> FLAGS = Set.of("DIRECTED", "UNDIRECTED", "LOOPS", "NO LOOPS");

  private final Source source;
  private final Axes axes;
  private final NetworkBuilder builder;
  private final EdgeAttributes edgeAttributes;
  private final List<String> actorAttributes = new ArrayList<>();

  /** multinet's writer declares integers and times, but leaves their values out of the rows. */
  private final List<String> savedAttributes = new ArrayList<>();

  private Section section = Section.EDGES;
  private boolean multilayer;
  private boolean hasRows;

  MpxReader(Source source) {
    this.source = source;
    axes = new Axes(source);
    builder = new NetworkBuilder(axes, Repeats.LAST);
    edgeAttributes = new EdgeAttributes(source);
  }

  Network read() {
    builder.directed(false);
    builder.presence(ReadOptions.StatePresence.ACTIVE);
    try (Rows rows = new Rows(source, dialect()).marks("-", "")) {
      while (rows.next()) {
        hasRows = true;
        if (!startsSection(rows)) {
          readRow(rows);
        }
      }
    }
    if (!hasRows) {
      throw source.error("it is empty.");
    }
    edgeAttributes.report();
    return builder.build();
  }

  /** The older reader took any separator. Decimal commas stand only beside another one. */
  private Dialect dialect() {
    List<String> rows =
        TextInput.head(source).stream().filter(line -> !line.startsWith("--")).toList();
    ToLongFunction<Character> lines =
        mark -> rows.stream().filter(line -> line.strip().indexOf(mark) >= 0).count();
    return new Dialect(
        Stream.of(';', '\t')
            .filter(mark -> lines.applyAsLong(mark) >= Math.max(1, lines.applyAsLong(',')))
            .findFirst()
            .orElse(','),
        0,
        false);
  }

  private boolean startsSection(Rows rows) {
    if (rows.size() > 2 || rows.isDigits(0) || !rows.text(0).startsWith("#")) {
      return false;
    }
    String line = String.join(" ", rows.cells());
    Optional<Section> next = Section.of(line);
    if (next.isEmpty() && line.matches("#[A-Z ]+")) {
      throw rows.error(
          "there is no section "
              + Rows.quote(line)
              + ". Known: #TYPE, #LAYERS, #ACTORS, #VERTICES, #EDGES and their ATTRIBUTES.");
    }
    section = next.orElse(section);
    if (next.isPresent() && section == Section.TYPE && !line.matches("(?i)#\\s*type")) {
      type(rows, line.replaceFirst("(?i)#\\s*type\\W*", ""));
    }
    return next.isPresent();
  }

  private void readRow(Rows rows) {
    switch (section) {
      case VERSION -> rows.requireSize(1, 1, "version");
      case TYPE -> type(rows, rows.text(0));
      case LAYERS -> layerRow(rows);
      case ACTOR_ATTRIBUTES -> {
        rows.requireSize(2, 2, "name type");
        actorAttributes.add(rows.text(0));
        if (!rows.text(1).matches("int|time")) {
          savedAttributes.add(rows.text(0));
        }
      }
      case VERTEX_ATTRIBUTES -> {
        rows.requireSize(2, 3, "layer name type");
        source.note("left out the attributes of vertices.");
      }
      case EDGE_ATTRIBUTES -> edgeAttribute(rows);
      case ACTORS -> actor(rows);
      case VERTICES -> builder.stateNode(rows.id(0, axes.nodes(), "actor"), layer(rows, 1));
      case EDGES -> edge(rows, multilayer);
      case INTRALAYER_EDGES -> edge(rows, false);
      case INTERLAYER_EDGES -> edge(rows, true);
    }
  }

  private void type(Rows rows, String word) {
    multilayer = word.equalsIgnoreCase("multilayer");
    if (!multilayer && !word.equalsIgnoreCase("multiplex")) {
      throw rows.error(
          "the type must be multiplex or multilayer, but is " + Rows.quote(word) + ".");
    }
  }

  private int layer(Rows rows, int cell) {
    return axes.layer(rows.id(cell, axes.elements(0), "layer"));
  }

  private void layerRow(Rows rows) {
    boolean pair = multilayer && rows.size() > 2 && !FLAGS.contains(flag(rows, 1));
    axes.elements(0).declare(rows.id(0, axes.elements(0), "layer"));
    boolean directed = false;
    for (int cell = pair ? 2 : 1; cell < rows.size(); cell++) {
      if (!FLAGS.contains(flag(rows, cell))) {
        throw rows.error(
            "a layer's flag must be DIRECTED, UNDIRECTED, LOOPS or NO LOOPS, but is "
                + Rows.quote(rows.text(cell))
                + ".");
      }
      directed |= flag(rows, cell).equals("DIRECTED");
    }
    int from = layer(rows, 0);
    int to = pair ? layer(rows, 1) : from;
    // The first row for a pair decides, whichever way round it is written.
    boolean agrees = builder.directed(Math.min(from, to), Math.max(from, to), directed);
    if (!agrees && from == to) {
      throw rows.error(
          "the layer " + Rows.quote(rows.text(0)) + " is declared both directed and undirected.");
    }
  }

  private static String flag(Rows rows, int cell) {
    return rows.text(cell).toUpperCase(Locale.ROOT);
  }

  private void edgeAttribute(Rows rows) {
    rows.requireSize(2, 4, "[layer] [layer] name type");
    String name = rows.text(rows.size() - 2);
    String type = rows.text(rows.size() - 1);
    if (rows.size() == 2) {
      edgeAttributes.declare(name, type);
    } else {
      edgeAttributes.declare(layer(rows, 0), layer(rows, rows.size() - 3), name, type);
    }
  }

  private void actor(Rows rows) {
    rows.requireSize(
        1, 1 + actorAttributes.size(), ("actor " + String.join(" ", actorAttributes)).strip());
    int node = rows.id(0, axes.nodes(), "actor");
    axes.nodes().declare(node);
    boolean asSaved =
        rows.size() == 1 + savedAttributes.size() && !rows.raw().matches("(?s).*[,;]");
    List<String> names = asSaved ? savedAttributes : actorAttributes;
    for (int i = 0; i < names.size(); i++) {
      String value = rows.text(i + 1);
      builder.attribute(names.get(i), node, value.equalsIgnoreCase("NULL") ? "" : value);
    }
  }

  private void edge(Rows rows, boolean twoLayers) {
    int ends = twoLayers ? 4 : 3;
    String layout = twoLayers ? "actor layer actor layer" : "actor actor layer";
    rows.requireSize(ends, Integer.MAX_VALUE, layout);
    int toLayer = layer(rows, ends - 1);
    int fromLayer = twoLayers ? layer(rows, 1) : toLayer;
    EdgeAttributes.Values values = edgeAttributes.of(fromLayer, toLayer);
    if (rows.size() > ends + values.count()) {
      throw rows.error(
          "expected '"
              + layout
              + "' and "
              + values.count()
              + " values, but found "
              + rows.size()
              + " cells. Declare the values under #EDGE ATTRIBUTES"
              + (twoLayers ? "." : ", or add #TYPE multilayer."));
    }
    builder.edge(
        rows.id(0, axes.nodes(), "actor"),
        fromLayer,
        rows.id(twoLayers ? 2 : 1, axes.nodes(), "actor"),
        toLayer);
    int cell = ends + values.weight();
    if (values.weight() >= 0) {
      // multinet writes interlayer edges without their values.
      boolean unset =
          cell < rows.size()
              ? !rows.isDigits(cell) && Numbers.isMissing(rows.text(cell))
              : fromLayer != toLayer;
      if (unset) {
        source.note("edges whose weight is unset got the weight 1.");
      }
      builder.weight(unset ? 1 : rows.number(cell, "weight"));
    }
  }
}
