package org.mesoplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.internal.profile.CommunityReport;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.PartitionOptions;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write a page on which to explore the communities of a network, and its tables.",
    footer = "%nExample:  mesoplex report run found.csv --out report")
final class ReportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path networkFile = Path.of("");

  @Parameters(index = "1", paramLabel = "PARTITION", description = PartitionOptions.PARTITION)
  private Path partitionFile = Path.of("");

  @Mixin private final OutOption out = OutOption.folder();

  @Option(
      names = "--groups",
      paramLabel = "PARTITION",
      description = "Known groups to set the communities against.")
  private @Nullable Path groups;

  @Option(names = "--force", description = "Replace an earlier report in the folder.")
  private boolean force;

  @Mixin private final NetworkOptions reading = new NetworkOptions();
  @Mixin private final PartitionOptions partitions = new PartitionOptions();

  @Override
  void run(Application app) throws IOException {
    CommunityReport.requireRoom(
        out.path(),
        force,
        Stream.concat(Stream.of(networkFile, partitionFile), Stream.ofNullable(groups)).toList());
    Network network = reading.read(app, networkFile);
    Formats formats = app.get(Formats.class);
    ReadOptions options =
        ReadOptions.DEFAULT.withEncoding(reading.options().encoding()).withCover(true);
    CommunityReport report =
        new CommunityReport(
            CommunityReport.subjectOf(networkFile),
            network,
            formats.readDetection(partitions.source(app, partitionFile, options), network),
            groups == null ? null : formats.readPartition(app.source(groups, options), network));
    report.write(out.path(), force);
    report.leftOut().forEach(app.terminal()::note);
    app.terminal().note("Wrote " + out.path().resolve(CommunityReport.PAGE) + " and its tables.");
  }
}
