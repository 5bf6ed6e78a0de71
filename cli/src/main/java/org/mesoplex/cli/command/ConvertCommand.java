package org.mesoplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.option.PartitionOptions;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.Written;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a network in another format, and say what that format cannot hold.",
    footer = "%nExample:  mesoplex convert aucs.mpx aucs.mat --partition group")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path in = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The file to write. Add .gz to compress it.")
  private @Nullable Path named;

  @Option(names = "--out", paramLabel = "FILE", order = 0, description = "The same as OUT.")
  private @Nullable Path option;

  @Option(
      names = "--format",
      paramLabel = "F",
      order = 1,
      description =
          "The format to write (default: by the name of OUT). 'mesoplex plugins' lists them.")
  private @Nullable String format;

  @Option(
      names = "--partition",
      paramLabel = "FILE",
      order = 2,
      description = PartitionOptions.PARTITION + " It is stored with the network.")
  private @Nullable Path partition;

  @Option(names = "--force", order = 3, description = "Replace files that exist.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();
  @Mixin private final PartitionOptions partitions = new PartitionOptions();

  @Override
  void run(Application app) throws IOException {
    Path out = named == null ? option : named;
    if (out == null || (named != null && option != null)) {
      throw new InputException(
          "Name one file to write, as in 'mesoplex convert " + in + " network.mpx'.");
    }
    Formats formats = app.get(Formats.class);
    Destination destination = new Destination(out, format, force);
    Outputs.requireWritable(out, in);
    destination.check();
    destination = destination.as(formats.formatOf(destination));
    Network network = reading.read(app, in);
    Written written =
        formats.write(
            network,
            partition == null ? null : partitions.read(app, partition, network, reading),
            destination,
            app.terminal().progress());
    written.unspelledLosses().forEach(loss -> app.terminal().warn(Message.of(out, ": ", loss)));
    List<String> files = written.files().stream().map(Path::toString).toList();
    app.terminal()
        .note(
            "Wrote "
                + (files.size() > 4
                    ? out + " and " + (files.size() - 1) + " files beside it"
                    : String.join(", ", files))
                + " as "
                + written.format()
                + ".");
  }
}
