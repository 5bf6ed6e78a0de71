package org.mesoplex.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.operation.Quality;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.PartitionOptions;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.settings.SettingText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "quality",
    description = "Compute the modularity or the codelength of a partition of a network.",
    footer = "%nExample:  mesoplex quality run found.csv --set omega=0.25")
final class QualityCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path networkFile = Path.of("");

  @Parameters(index = "1", paramLabel = "PARTITION", description = PartitionOptions.PARTITION)
  private Path partitionFile = Path.of("");

  @Option(
      names = "--function",
      paramLabel = "NAME",
      order = 1,
      description = "modularity (the default) or map-equation.")
  private String function = Quality.DEFAULT_FUNCTION;

  @Option(
      names = "--set",
      paramLabel = "K=V",
      order = 2,
      description =
          "Set omega, omega.ASPECT or gamma of modularity; or relax-rate, relax-limit or crossing"
              + " of the map equation. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--json", order = 3, description = "Print JSON, with all the settings.")
  private boolean json;

  @Mixin private final NetworkOptions reading = new NetworkOptions();
  @Mixin private final PartitionOptions partitions = new PartitionOptions();

  @Override
  void run(Application app) {

    Setting none = Setting.of(Map.of(), Origin.of("--function " + function));
    Quality quality = Quality.of(app, function, SettingText.assign(none, assignments));
    Network network = reading.read(app, networkFile);
    Partition partition = partitions.read(app, partitionFile, network, reading);

    Printout.print(app.terminal(), quality.results(app, network, partition, json), json);
  }
}
