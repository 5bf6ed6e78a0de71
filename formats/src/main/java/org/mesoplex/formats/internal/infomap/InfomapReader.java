package org.mesoplex.formats.internal.infomap;

import static org.mesoplex.core.Mention.setting;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;

/**
 * Reads Infomap's input, and the Pajek files from which it derives. As in Infomap, repeated links
 * add up, and the state nodes of a multilayer file are the ends of links.
 */
final class InfomapReader {
  /** Infomap has no place for the names of layers, so Mesoplex puts them in comments. */
  private static final Pattern LAYER_NAME =
      Pattern.compile("# layer (\\d{1,10}) \"(.+)\"", Pattern.DOTALL);

  private static final Pattern VERTEX =
      Pattern.compile("(\\d++)(?:\\s++(?:\"(.*)\"[^\"]*+|(\\S++).*))?", Pattern.DOTALL);

  /** Pajek numbers the relations of a network, as in {@code *Arcs :2 "advice"}. */
  private static final Pattern RELATION =
      Pattern.compile("\\S++\\s++:\\s*+(\\d{1,9})(?:\\s++\"?(.*?)\"?)?", Pattern.DOTALL);

  private enum Part {
    VERTICES,
    INTRA,
    INTER,
    MULTILAYER,
    LINKS,
    SKIPPED
  }

  private final Source source;
  private final Axes axes;
  private final NetworkBuilder builder;
  private final Set<Part> seen = EnumSet.noneOf(Part.class);
  private Part part = Part.MULTILAYER;
  private String heading = "";
  private int relation;
  private double announcedNodes;

  InfomapReader(Source source) {
    this.source = source;
    axes = new Axes(source);
    builder = new NetworkBuilder(axes, Repeats.SUMMED);
  }

  Network read() {
    boolean empty = true;
    try (Rows rows = new Rows(source, Dialect.WORDS).marks("%", "#*")) {
      while (rows.next()) {
        empty = false;
        String mark = rows.isDigits(0) ? "" : rows.raw();
        if (mark.startsWith("#")) {
          comment(mark);
        } else if (mark.startsWith("*")) {
          heading(rows);
        } else {
          row(rows);
        }
      }
    }
    if (empty) {
      throw source.error("it is empty.");
    }
    boolean pajek =
        seen.contains(Part.LINKS)
            && Collections.disjoint(seen, EnumSet.range(Part.INTRA, Part.MULTILAYER));
    builder.presence(pajek ? ReadOptions.StatePresence.ALL : ReadOptions.StatePresence.ACTIVE);
    Network network = builder.build();
    if (announcedNodes > network.nodes().size()) {
      source.note(
          "*Vertices counts more than the "
              + network.nodes().size()
              + " nodes that are listed or linked. As in Infomap, the others are left out.");
    }
    if (network.isDirected() && source.options().directed() == null) {
      source.note(
          Message.of(
              "took *Arcs as directed (",
              setting("directed", false).instead(),
              "). Infomap does so only with ",
              setting("directed", true).worded("its option for directed links"),
              "."));
    }
    return network.withSwitching(seen.contains(Part.INTER) && !seen.contains(Part.MULTILAYER));
  }

  private void comment(String line) {
    Matcher name = LAYER_NAME.matcher(line);
    if (name.matches()) {
      int code = axes.elements(0).code(name.group(1));
      axes.elements(0).declare(code);
      axes.elements(0).label(code, name.group(2));
    }
  }

  private void heading(Rows rows) {
    String word = rows.raw().split("[\\s,;]", 2)[0].toLowerCase(Locale.ROOT);
    part =
        switch (word) {
          case "*vertices" -> Part.VERTICES;
          case "*intra" -> Part.INTRA;
          case "*inter" -> Part.INTER;
          case "*multilayer", "*multiplex" -> Part.MULTILAYER;
          case "*links", "*edges", "*arcs", "*bipartite" -> Part.LINKS;
          case "*paths", "*contexts", "*network" -> Part.SKIPPED;
          case "*states" ->
              throw rows.error("*States describes a memory network, which has no layers.");
          default ->
              throw rows.error(
                  "there is no heading "
                      + Rows.quote(word)
                      + ". Known: *Vertices, *Intra, *Inter, *Multilayer, *Links.");
        };
    heading = word;
    if (part == Part.VERTICES) {
      String[] words = rows.raw().split("\\s+", 3);
      announcedNodes = words.length > 1 ? Numbers.parse(words[1]) : 0;
    }
    Matcher numbered = RELATION.matcher(rows.raw());
    boolean isRelation = part == Part.LINKS && numbered.matches();
    relation = isRelation ? Integer.parseInt(numbered.group(1)) : 0;
    if (isRelation && !Objects.requireNonNullElse(numbered.group(2), "").isEmpty()) {
      axes.elements(0).label(axes.elements(0).code(relation), numbered.group(2));
    }
    rows.wholeLines(part == Part.VERTICES || part == Part.SKIPPED);
  }

  private void row(Rows rows) {
    seen.add(part);
    switch (part) {
      case VERTICES -> vertex(rows);
      case INTRA -> {
        requireSize(rows, 3, "layer node node [weight]");
        int layer = layer(rows, 0);
        link(rows, 1, layer, 2, layer, 3);
      }
      case INTER -> {
        requireSize(rows, 3, "layer node layer [weight]");
        if (layer(rows, 0) == layer(rows, 2)) {
          throw rows.error("the two layers of a row under *Inter must differ.");
        }
        link(rows, 1, layer(rows, 0), 1, layer(rows, 2), 3);
      }
      case MULTILAYER -> {
        requireSize(rows, 4, "layer node layer node [weight]");
        link(rows, 1, layer(rows, 0), 3, layer(rows, 2), 4);
      }
      case LINKS -> pajekLink(rows);
      case SKIPPED -> source.note("left out its paths and contexts.");
    }
  }

  private void pajekLink(Rows rows) {
    // NetworkX and Pajek put names and values of attributes after the weight.
    if (rows.size() > 4
        && !isComment(rows, 2)
        && !isComment(rows, 3)
        && !Numbers.isNumber(rows.text(3))) {
      source.note("left out the edge attribute " + Rows.quote(rows.text(3)) + " and any after it.");
    } else {
      requireSize(rows, 2, "node node [weight]");
    }
    int layer = axes.layer(axes.elements(0).code(relation));
    boolean arcs = heading.equals("*arcs");
    if ((arcs || heading.equals("*edges")) && !builder.directed(layer, layer, arcs)) {
      throw rows.error(
          Message.of(
              "its layer has both *Arcs and *Edges. Give ",
              setting("directed", true),
              " or ",
              setting("directed", false),
              "."));
    }
    link(rows, 0, layer, 1, layer, 2);
  }

  private static void requireSize(Rows rows, int ids, String layout) {
    if (rows.size() <= ids + 1 || !(isComment(rows, ids) || isComment(rows, ids + 1))) {
      rows.requireSize(ids, ids + 1, layout);
    }
  }

  private static boolean isComment(Rows rows, int cell) {
    return !rows.isDigits(cell) && rows.text(cell).startsWith("#");
  }

  private void vertex(Rows rows) {
    Matcher vertex = VERTEX.matcher(rows.raw());
    if (!vertex.matches()) {
      throw rows.error("expected 'id \"name\"', but found " + Rows.quote(rows.raw()) + ".");
    }
    int node = axes.nodes().code(vertex.group(1));
    axes.nodes().declare(node);
    String name =
        Objects.requireNonNullElse(
            vertex.group(2), Objects.requireNonNullElse(vertex.group(3), ""));
    if (!name.isEmpty() && !name.equals(vertex.group(1))) {
      axes.nodes().label(node, name);
    }
  }

  private int layer(Rows rows, int cell) {
    return axes.layer(id(rows, cell, axes.elements(0), "layer"));
  }

  private static int id(Rows rows, int cell, Ids ids, String what) {
    if (!rows.isDigits(cell) && !Numbers.isWhole(rows.text(cell))) {
      throw rows.error(
          "the "
              + what
              + " must be a whole number from 0, but is "
              + Rows.quote(rows.text(cell))
              + ".");
    }
    return rows.id(cell, ids, what);
  }

  private void link(Rows rows, int from, int fromLayer, int to, int toLayer, int weight) {
    builder.edge(
        id(rows, from, axes.nodes(), "node"),
        fromLayer,
        id(rows, to, axes.nodes(), "node"),
        toLayer);
    if (weight < rows.size() && !isComment(rows, weight)) {
      builder.weight(rows.number(weight, "weight"));
    }
  }
}
