package org.mesoplex.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.PartitionOptions;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.infomap.MapEquation;
import org.mesoplex.detection.modularity.Modularity;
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
  private static final List<String> FUNCTIONS = List.of("modularity", "map-equation");

  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path networkFile = Path.of("");

  @Parameters(index = "1", paramLabel = "PARTITION", description = PartitionOptions.PARTITION)
  private Path partitionFile = Path.of("");

  @Option(
      names = "--function",
      paramLabel = "NAME",
      order = 1,
      description = "modularity (the default) or map-equation.")
  private String function = FUNCTIONS.get(0);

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
    if (!FUNCTIONS.contains(function)) {
      throw new InputException(
          "there is no --function '" + function + "'." + Spelling.suggest(function, FUNCTIONS));
    }
    Class<? extends Record> type =
        function.equals(FUNCTIONS.get(0)) ? Modularity.class : MapEquation.class;
    Setting none = Setting.of(Map.of(), Origin.of("--function " + function));
    Record measure = app.get(Catalog.class).create(type, SettingText.assign(none, assignments));
    Network network = reading.read(app, networkFile);
    Partition partition = partitions.read(app, partitionFile, network, reading);

    Map<String, Object> results = new LinkedHashMap<>();
    if (measure instanceof Modularity modularity) {
      results.putAll(modularity.of(network, partition).figures());
    } else if (measure instanceof MapEquation equation) {
      results.putAll(equation.of(network, partition).figures());
      equation.caveatFor(network).ifPresent(app.terminal()::note);
    }
    if (json) {
      results.put("settings", Declarations.settingsOf(measure));
    }
    Printout.print(app.terminal(), results, json);
  }
}
