package org.mesoplex.formats.internal.muxviz;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.Shape;

/** De Domenico's {@code X_multiplex.edges}, with {@code X_nodes.txt} and {@code X_layers.txt}. */
@Plugin(
    name = "multiplex-edges",
    description =
        "De Domenico's rows of 'layer node node weight', with tables of node and layer labels.")
public record MultiplexEdgesFormat() implements Format {
  private static final String ENDING = "_multiplex.edges";

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK);
  }

  @Override
  public List<String> extensions() {
    return List.of(ENDING);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    boolean named =
        !Files.isDirectory(source.file())
            && (source.plainName().endsWith(ENDING)
                || LabelledEdges.table(source, "_nodes.txt").isPresent());
    String reading = shape.width() == 3 ? "layer node node" : "layer node node weight";
    if (named
        && (shape.width() == 3
            || shape.width() == 4
            || (shape.width() == 0 && LabelledEdges.table(source, "_layers.txt").isPresent()))) {
      return Match.likely(reading);
    }
    return (shape.width() == 3 && shape.isWhole(0, 1, 2))
            || (shape.width() == 4 && shape.isNumeric(3))
        ? Match.possible(reading)
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    return LabelledEdges.beside(source).multiplex();
  }

  @Override
  public Set<Feature> holds(Network network) {
    return LabelWriter.HELD;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    try (Writer out = Companions.create(file)) {
      for (EdgeList list : network.edgeLists()) {
        LabelWriter.edges(list, (list.pair().source() + 1) + " ", out);
      }
    }
    LabelWriter.nodes(network, Companions.beside(file, "_nodes.txt"), losses);
    LabelWriter.layers(network, Companions.beside(file, "_layers.txt"), losses);
  }
}
