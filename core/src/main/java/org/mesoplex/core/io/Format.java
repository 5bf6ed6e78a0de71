package org.mesoplex.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.PluginKind;

/**
 * A file format for networks, partitions or both. It implements the methods for what it can do.
 * Formats are immutable, have a default for every parameter, and report faults in a file through
 * {@link Source#error}.
 */
@PluginKind("format")
public interface Format {
  /** What a format can do. */
  enum Ability {
    READ_NETWORK,
    WRITE_NETWORK,
    READ_PARTITION,
    /** Stores the partition that it is given with a network. */
    WRITE_PARTITION
  }

  Set<Ability> abilities();

  /** Returns the endings of file names that select it for writing, the usual one first. */
  default List<String> extensions() {
    return List.of();
  }

  /**
   * Tells how well a file fits as a network.
   *
   * @param head the first lines of the file, or none for a folder or a binary file
   */
  default Match recognize(Source source, List<String> head) {
    return Match.NONE;
  }

  /** Reads a network. A {@link NetworkBuilder} applies the source's options. */
  default Network read(Source source) {
    throw source.error("this format holds no network that can be read.");
  }

  /** Tells how well a file fits as a partition. See {@link #recognize}. */
  default Match recognizePartition(Source source, List<String> head) {
    return Match.NONE;
  }

  default StoredPartition readPartition(Source source) {
    throw source.error("this format holds no partition that can be read.");
  }

  /**
   * Returns what survives when this network is written and read again. The caller reports what else
   * the network has. Before {@link #write}, it refuses interlayer edges, counts events into weights
   * and joins several aspects into one, unless they are held.
   */
  default Set<Feature> holds(Network network) {
    return Set.of();
  }

  /**
   * Writes a network to a new file, and any companion files beside it.
   *
   * @param partition a partition of the network, to be stored if the format has a place for it
   * @param losses takes a sentence for each loss that {@link #holds} does not tell
   * @throws InputException if the network cannot be written in this format
   */
  default void write(
      Network network, @Nullable Partition partition, Path file, Consumer<String> losses)
      throws IOException {
    throw new InputException(file + ": this format cannot be written.");
  }
}
