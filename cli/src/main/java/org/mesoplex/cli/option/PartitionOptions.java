package org.mesoplex.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.Formats;
import picocli.CommandLine.Option;

/** The options of every command that reads a partition. Add them with {@code @Mixin}. */
public final class PartitionOptions {
  /** The help of a command's parameter PARTITION. */
  public static final String PARTITION =
      "A partition file, a folder that generate wrote, a node attribute of the network, or"
          + " FILE:NAME for an attribute, column or variable of a file.";

  @Option(
      names = "--partition-format",
      paramLabel = "F",
      order = 600,
      description = "The partition's format (default: found from its content and name).")
  private @Nullable String format;

  /** Reads a partition of a network, in the code page that the network's options give. */
  public Partition read(Application app, Path file, Network network, NetworkOptions reading) {
    ReadOptions options =
        ReadOptions.DEFAULT.withFormat(format).withEncoding(reading.options().encoding());
    return app.get(Formats.class).readPartition(app.source(file, options), network);
  }

  /** Returns a partition file that is read without a network. */
  public Source source(Application app, Path file, ReadOptions options) {
    return app.source(file, options.withFormat(format));
  }
}
