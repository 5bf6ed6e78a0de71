package org.mesoplex.formats.internal.muxviz;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.table.Headings;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.SafeNames;

/** Writes tables of labels as R's read.table takes them. Ids are positions from 1. */
final class LabelWriter {
  /** What every format with these tables holds. */
  static final Set<Feature> HELD =
      Set.of(
          Feature.WEIGHTS,
          Feature.NAMES,
          Feature.ISOLATED_NODES,
          Feature.EMPTY_LAYERS,
          Feature.ISOLATED_STATE_NODES,
          Feature.NODE_ATTRIBUTES);

  private static final String FORBIDDEN = "[\"\\\\]|^'(?=.+'$)";
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\s#',;|]");

  private LabelWriter() {}

  static void nodes(Network network, Path file, Consumer<String> losses) throws IOException {
    SafeNames safe = new SafeNames(FORBIDDEN, losses);
    Map<String, List<String>> attributes = Networks.attributes(network);
    List<String> header =
        Stream.concat(Stream.of("nodeID", "nodeLabel"), attributes.keySet().stream()).toList();
    List<List<String>> columns = new ArrayList<>(List.of(safe.of(network.nodes(), "node names")));
    attributes.values().forEach(values -> columns.add(safe.values(values, "attribute values")));
    List<String> headings = new ArrayList<>(header.subList(0, 2));
    // An attribute may be called like one of the table's own columns.
    header.stream()
        .skip(2)
        .map(name -> Headings.fold(name).matches("node(id|label)") ? name + "2" : name)
        .forEach(headings::add);
    write(file, safe.values(headings, "attribute names"), columns);
  }

  static void layers(Network network, Path file, Consumer<String> losses) throws IOException {
    write(
        file,
        List.of("layerID", "layerLabel"),
        List.of(new SafeNames(FORBIDDEN, losses).of(network.layers().elements(0), "layer names")));
  }

  private static void write(Path file, List<String> header, List<List<String>> columns)
      throws IOException {
    try (Writer out = Companions.create(file)) {
      out.write(header.stream().map(LabelWriter::cell).collect(Collectors.joining(" ", "", "\n")));
      for (int row = 0; row < columns.get(0).size(); row++) {
        out.write(Integer.toString(row + 1));
        for (List<String> column : columns) {
          out.write(" " + cell(column.get(row)));
        }
        out.write('\n');
      }
    }
  }

  private static String cell(String text) {
    if (text.isEmpty()) {
      return "NA";
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text + '"' : text;
  }

  /** Writes rows of {@code node node weight} after a prefix, each edge once. */
  static void edges(EdgeList list, String prefix, Writer out) throws IOException {
    for (int e = 0; e < list.size(); e++) {
      out.write(
          prefix
              + (list.source(e) + 1)
              + " "
              + (list.target(e) + 1)
              + " "
              + Cells.number(list.weight(e))
              + "\n");
    }
  }
}
