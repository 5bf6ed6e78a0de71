package org.mesoplex.core.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.InputFiles;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/** A partition that a model takes as a parameter: in memory, or in a file. Immutable. */
@ReadBy(GivenPartition.Syntax.class)
public final class GivenPartition {
  private final Object source;
  private final BiFunction<Integer, Layers, Partition> loader;

  private GivenPartition(Object source, BiFunction<Integer, Layers, Partition> loader) {
    this.source = source;
    this.loader = loader;
  }

  public static GivenPartition of(Partition partition) {
    return new GivenPartition(partition, (nodes, layers) -> partition);
  }

  /** Returns the partition, after checking that it has these nodes and layers. */
  public Partition load(int nodes, Layers layers) {
    Partition partition = loader.apply(nodes, layers);
    if (partition.nodes().size() != nodes
        || !partition.layers().aspects().equals(layers.aspects())) {
      throw new InputException(
          "The partition "
              + this
              + " has "
              + partition.nodes().size()
              + " nodes in "
              + partition.layers()
              + ", but the model has "
              + nodes
              + " in "
              + layers
              + ". Make them agree.");
    }
    return partition;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GivenPartition that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source instanceof Path ? source.toString() : "(in memory)";
  }

  static final class Syntax implements Codec<GivenPartition> {
    @Override
    public String syntax() {
      return "path of a partition";
    }

    @Override
    public GivenPartition read(Setting setting, Catalog catalog) {
      Path file = setting.unconditional("file").path();
      if (!Files.exists(file)) {
        throw setting.error("there is no file " + file + ". Paths are relative to the model file.");
      }
      InputFiles files = catalog.service(InputFiles.class);
      return new GivenPartition(file, (nodes, layers) -> files.partition(file, nodes, layers));
    }

    @Override
    public Object write(GivenPartition value) {
      return value.source instanceof Path ? value.source : value.toString();
    }
  }
}
