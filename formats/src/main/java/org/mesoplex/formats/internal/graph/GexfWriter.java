package org.mesoplex.formats.internal.graph;

import com.google.common.xml.XmlEscapers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.SafeNames;

/**
 * Writes GEXF 1.2, which Gephi and NetworkX both read. With an ordered aspect the graph is dynamic,
 * and an edge has a spell and a weight for each of its layers. Otherwise layers are parallel edges.
 */
final class GexfWriter {
  private record Pair(int source, int target, boolean directed, int layer) {}

  private final Network network;
  private final Writer out;
  private final SafeNames safe;
  private final Layers layers;
  private final boolean dynamic;
  private final List<String> times;

  GexfWriter(Network network, Consumer<String> losses, Writer out) {
    this.network = network;
    this.out = out;
    safe = new SafeNames("(?!)", losses);
    Aspect aspect = network.layers().aspect(0);
    List<String> names = safe.of(network.layers().elements(0), "layer names");
    layers =
        Layers.named(
            List.of(
                new Aspect(
                    safe.values(List.of(aspect.name()), "aspect names").get(0),
                    aspect.size(),
                    aspect.ordered())),
            List.of(Names.of(names)));
    dynamic = aspect.ordered();
    boolean years =
        names.stream().allMatch(name -> name.matches("0|[1-9]\\d{0,8}"))
            && IntStream.range(1, names.size())
                .allMatch(
                    i -> Integer.parseInt(names.get(i)) == Integer.parseInt(names.get(i - 1)) + 1);
    times = years ? names : IntStream.range(0, names.size()).mapToObj(Integer::toString).toList();
  }

  void write() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    out.write(
        "<meta><creator>Mesoplex</creator><keywords>"
            + AspectData.KEY
            + " "
            + escaped(AspectData.write(layers))
            + "</keywords></meta>\n");
    out.write(
        "<graph"
            + pair("defaultedgetype", network.isDirected() ? "directed" : "undirected")
            + (dynamic ? " mode=\"dynamic\" timeformat=\"double\"" : " mode=\"static\"")
            + ">\n");
    if (!dynamic || network.isWeighted()) {
      out.write(
          "<attributes class=\"edge\""
              + pair("mode", dynamic ? "dynamic" : "static")
              + ">"
              + (dynamic
                  ? attribute("weight", "weight", "double")
                  : attribute("layer", layers.aspect(0).name(), "string"))
              + "</attributes>\n");
    }
    writeNodes();
    writeEdges();
    out.write("</graph>\n</gexf>\n");
  }

  private void writeNodes() throws IOException {
    Map<String, List<String>> attributes = Networks.attributes(network);
    List<String> titles = safe.distinct(List.copyOf(attributes.keySet()), "attribute names");
    List<List<String>> columns =
        attributes.values().stream()
            .map(values -> safe.values(values, "attribute values"))
            .toList();
    out.write("<attributes class=\"node\">");
    for (int a = 0; a < titles.size(); a++) {
      out.write(attribute("a" + a, titles.get(a), "string"));
    }
    out.write("</attributes>\n<nodes>\n");
    List<String> names = safe.of(network.nodes(), "node names");
    for (int node = 0; node < names.size(); node++) {
      StringBuilder values = new StringBuilder();
      for (int a = 0; a < titles.size(); a++) {
        values.append(
            columns.get(a).get(node).isEmpty() ? "" : value("a" + a, columns.get(a).get(node), ""));
      }
      out.write(
          "<node"
              + pair("id", Integer.toString(node))
              + pair("label", names.get(node))
              + ">"
              + group("attvalues", values)
              + group("spells", dynamic ? spellsOf(node) : "")
              + "</node>\n");
    }
    out.write("</nodes>\n");
  }

  /** Joins the layers in a row into one spell. */
  private String spellsOf(int node) {
    StringBuilder spells = new StringBuilder();
    StateNodes states = network.stateNodes();
    for (int layer = 0, first = 0; layer < times.size(); layer++) {
      if (!states.contains(node, layer)) {
        first = layer + 1;
      } else if (layer + 1 == times.size() || !states.contains(node, layer + 1)) {
        spells.append("<spell").append(during(first, layer)).append("/>");
      }
    }
    return spells.toString();
  }

  private void writeEdges() throws IOException {
    // For each pair, its layers and the places of its edges in them.
    Map<Pair, IntArrayList> places = new LinkedHashMap<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      EdgeList list = network.edges(layer);
      for (int e = 0; e < list.size(); e++) {
        boolean swap = !list.pair().directed() && list.source(e) > list.target(e);
        Pair pair =
            new Pair(
                swap ? list.target(e) : list.source(e),
                swap ? list.source(e) : list.target(e),
                list.pair().directed(),
                dynamic ? 0 : layer);
        places.computeIfAbsent(pair, key -> new IntArrayList(2)).addAll(IntList.of(layer, e));
      }
    }
    out.write("<edges>\n");
    boolean weighted = network.isWeighted();
    long id = 0;
    for (Map.Entry<Pair, IntArrayList> edge : places.entrySet()) {
      Pair pair = edge.getKey();
      out.write(
          "<edge id=\""
              + id++
              + "\" source=\""
              + pair.source
              + "\" target=\""
              + pair.target
              + "\""
              + pair("type", pair.directed ? "directed" : "undirected"));
      StringBuilder values = new StringBuilder();
      StringBuilder spells = new StringBuilder();
      for (int i = 0; i < edge.getValue().size(); i += 2) {
        int layer = edge.getValue().getInt(i);
        String weight =
            weighted
                ? Cells.number(network.edges(layer).weight(edge.getValue().getInt(i + 1)))
                : "";
        if (dynamic) {
          values.append(weighted ? value("weight", weight, during(layer, layer)) : "");
          spells.append("<spell").append(during(layer, layer)).append("/>");
        } else if (i == 0) {
          out.write(
              pair("kind", layers.elements(0).get(layer))
                  + (weighted ? pair("weight", weight) : ""));
          values.append(value("layer", layers.elements(0).get(layer), ""));
        }
      }
      out.write(">" + group("attvalues", values) + group("spells", spells) + "</edge>\n");
    }
    out.write("</edges>\n");
  }

  private String during(int first, int last) {
    return pair("start", times.get(first)) + pair("end", times.get(last));
  }

  private static String attribute(String id, String title, String type) {
    return "<attribute" + pair("id", id) + pair("title", title) + pair("type", type) + "/>";
  }

  private static String value(String id, String text, String when) {
    return "<attvalue" + pair("for", id) + pair("value", text) + when + "/>";
  }

  private static String group(String tag, CharSequence content) {
    return content.isEmpty() ? "" : "<" + tag + ">" + content + "</" + tag + ">";
  }

  private static String pair(String name, String value) {
    return " " + name + "=\"" + escaped(value) + "\"";
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
