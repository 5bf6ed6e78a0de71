package org.mesoplex.formats.internal.infomap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;

/** Infomap's input with every edge under {@code *Multilayer}, to which Infomap adds no coupling. */
@Plugin(
    name = "infomap-multilayer",
    description =
        "Infomap's network with every edge under *Multilayer, to which it adds no coupling.")
public record InfomapMultilayerFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK, Ability.WRITE_PARTITION);
  }

  @Override
  public Network read(Source source) {
    return InfomapReader.read(source);
  }

  @Override
  public Set<Feature> holds(Network network) {
    return InfomapWriter.HELD;
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    if (network.switching() && network.interlayerEdgeCount() > 0) {
      losses.accept(
          "interlayer switches become ordinary links, which changes codelengths. The format"
              + " infomap keeps them.");
    }
    new InfomapWriter(network, losses).write(file, true, partition);
  }

  @Override
  public List<String> extensions() {
    return List.of("_multilayer.net");
  }
}
