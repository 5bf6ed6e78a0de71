package org.mesoplex.formats.internal.mat;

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

/** The MAT file that MultilayerGM-py saves. {@link MatFormat} recognizes it. */
@Plugin(
    name = "multilayergm-mat",
    description = "MultilayerGM's MAT file, with the arrays source, target and partition.")
public record MultilayerGmMatFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK, Ability.WRITE_PARTITION);
  }

  @Override
  public List<String> extensions() {
    return List.of("_multilayergm.mat");
  }

  @Override
  public Network read(Source source) {
    return new MatReader(source).network();
  }

  @Override
  public Set<Feature> holds(Network network) {
    return Set.of(Feature.INTERLAYER_EDGES, Feature.SEVERAL_ASPECTS, Feature.ISOLATED_STATE_NODES);
  }

  @Override
  public void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    MatWriter writer = new MatWriter(network, losses);
    writer.addArcs();
    if (partition != null) {
      writer.addPartition("partition", partition, 0);
    }
    writer.write(file);
  }
}
