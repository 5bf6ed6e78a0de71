package org.mesoplex.formats.internal.graph;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.text.Companions;

/** Gephi's own format, with time. */
@Plugin(
    name = "gexf",
    description =
        "Gephi's GEXF. Its times become an ordered aspect, and the kinds of its edges an unordered"
            + " one.")
public record GexfFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return XmlCursor.hasRoot(source, head, "gexf") ? Match.certain("GEXF") : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    return new GraphReader(source, new GexfScanner(source)).network();
  }

  @Override
  public List<String> extensions() {
    return List.of(".gexf");
  }

  @Override
  public Set<Feature> holds(Network network) {
    Set<Feature> held =
        EnumSet.complementOf(
            EnumSet.of(
                Feature.TIMESTAMPS,
                Feature.INTERLAYER_EDGES,
                Feature.SWITCHING,
                Feature.SEVERAL_ASPECTS));
    boolean dynamic =
        network.layers().aspects().size() == 1 && network.layers().firstOrdered() == 0;
    if (network.layers().aspects().size() > 1) {
      held.remove(Feature.ASPECT_NAMES);
    }
    // A node without a spell is always there.
    if (!dynamic || Networks.placedNodes(network, loss -> {}).length < network.nodes().size()) {
      held.remove(Feature.ABSENT_STATE_NODES);
    }
    return held;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    try (Writer out = Companions.create(file)) {
      new GexfWriter(network, losses, out).write();
    }
  }
}
