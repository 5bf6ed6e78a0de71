package org.mesoplex.formats.internal.gm;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Arcs;
import org.mesoplex.formats.internal.text.Companions;

/** MultilayerGM's JSON: pairs of state nodes, and labels under Python tuples. */
@Plugin(name = "multilayergm-json", description = "MultilayerGM's JSON edge list and partition.")
public record MultilayerGmFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public List<String> extensions() {
    return List.of(".json");
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return start(head).startsWith("[[[") || start(head).equals("[]")
        ? Match.certain("[[node, layer], [node, layer]]")
        : Match.NONE;
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    return start(head).matches("\\{\"[(\\d].*")
        ? Match.certain("\"(node, layer)\": community")
        : Match.NONE;
  }

  private static String start(List<String> head) {
    return head.stream()
        .flatMapToInt(String::chars)
        .filter(c -> c > ' ')
        .limit(4)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Override
  public Network read(Source source) {
    return GmReader.read(source, GmReader::network);
  }

  @Override
  public StoredPartition readPartition(Source source) {
    return GmReader.read(source, GmReader::partition);
  }

  @Override
  public Set<Feature> holds(Network network) {
    return Set.of(
        Feature.INTERLAYER_EDGES,
        Feature.SEVERAL_ASPECTS,
        Feature.NAMES,
        Feature.ISOLATED_STATE_NODES);
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    List<String> nodes =
        IntStream.range(0, network.nodes().size())
            .mapToObj(node -> literal(network.nodes().get(node)))
            .toList();
    Layers layers = network.layers();
    List<String> tails =
        IntStream.range(0, layers.count())
            .mapToObj(
                layer ->
                    IntStream.range(0, layers.aspects().size())
                        .mapToObj(
                            a ->
                                ", " + literal(layers.elements(a).get(layers.coordinate(layer, a))))
                        .collect(Collectors.joining()))
            .toList();
    try (Writer out = Companions.create(file)) {
      String[] separator = {""};
      out.write('[');
      Arcs.visit(
          network.edgeLists(),
          (from, fromLayer, to, toLayer, weight) -> {
            out.write(
                separator[0]
                    + "[["
                    + nodes.get(from)
                    + tails.get(fromLayer)
                    + "], ["
                    + nodes.get(to)
                    + tails.get(toLayer)
                    + "]]");
            separator[0] = ",\n";
          });
      out.write("]\n");
    }
    if (partition != null) {
      writePartition(partition, nodes, tails, Companions.beside(file, "_partition.json"));
    }
  }

  private static void writePartition(
      Partition partition, List<String> nodes, List<String> tails, Path file) throws IOException {
    try (Writer out = Companions.create(file)) {
      String separator = "";
      out.write('{');
      for (int layer = 0; layer < tails.size(); layer++) {
        for (int node = 0; node < nodes.size(); node++) {
          if (partition.layer(layer).isPresent(node)) {
            out.write(
                separator
                    + quoted("(" + nodes.get(node) + tails.get(layer) + ")")
                    + ": "
                    + partition.label(node, layer));
            separator = ",\n";
          }
        }
      }
      out.write("}\n");
    }
  }

  /** Spells a name so that JSON and Python both read it. */
  private static String literal(String name) {
    return name.matches("0|-?[1-9]\\d{0,14}") ? name : quoted(name);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
