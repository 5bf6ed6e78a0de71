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
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Companions;

/** GraphML with layers on its nodes or edges. It is written as one graph of state nodes. */
@Plugin(
    name = "graphml",
    description = "GraphML with layers on its nodes or edges. Written as one graph of state nodes.")
public record GraphmlFormat() implements Format {
  static final String NODE = "node";
  static final String COMMUNITY = "community";

  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public List<String> extensions() {
    return List.of(".graphml");
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return XmlCursor.hasRoot(source, head, "graphml") ? Match.certain("GraphML") : Match.NONE;
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    return recognize(source, head);
  }

  @Override
  public Network read(Source source) {
    return new GraphReader(source, GraphmlScanner.of(source)).network();
  }

  @Override
  public StoredPartition readPartition(Source source) {
    return new GraphReader(source, GraphmlScanner.of(source)).partition();
  }

  @Override
  public Set<Feature> holds(Network network) {
    return EnumSet.complementOf(EnumSet.of(Feature.SWITCHING));
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    try (Writer out = Companions.create(file)) {
      new GraphmlWriter(network, partition, losses, out).write();
    }
  }
}
