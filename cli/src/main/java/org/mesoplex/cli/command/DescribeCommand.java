package org.mesoplex.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.option.NetworkOptions;
import org.mesoplex.cli.option.PartitionOptions;
import org.mesoplex.cli.output.Columns;
import org.mesoplex.cli.output.Description;
import org.mesoplex.cli.output.Printout;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Count a network's nodes, layers and edges, and the communities of a partition.",
    footer = "%nExample:  mesoplex describe tij.dat --window 86400")
final class DescribeCommand extends Subcommand {
  private static final int SHOWN_LAYERS = 20;
  private static final int SHOWN_NAMES = 5;

  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private Path file = Path.of("");

  @Option(
      names = "--partition",
      paramLabel = "FILE",
      order = 1,
      description = PartitionOptions.PARTITION)
  private @Nullable Path partitionFile;

  @Option(names = "--json", order = 2, description = "Print JSON, with every layer.")
  private boolean json;

  @Mixin private final NetworkOptions reading = new NetworkOptions();
  @Mixin private final PartitionOptions partitions = new PartitionOptions();

  @Override
  void run(Application app) {
    Network network = reading.read(app, file);
    Description description =
        new Description(
            network,
            partitionFile == null ? null : partitions.read(app, partitionFile, network, reading));
    if (json) {
      app.terminal().json(description.toJson());
    } else {
      print(network, description, app.terminal().out());
    }
  }

  private static void print(Network network, Description description, PrintWriter out) {
    List<List<String>> facts = new ArrayList<>();
    description
        .totals()
        .forEach((key, value) -> facts.add(List.of(key.replace('_', ' '), shown(value))));
    facts.add(List.of("node names", first(network.nodes())));
    Layers layers = network.layers();
    for (int a = 0; a < layers.aspects().size(); a++) {
      facts.add(
          List.of(
              "aspect " + shown(layers.aspect(a).name()),
              (layers.aspect(a).ordered() ? "ordered: " : "unordered: ")
                  + first(layers.elements(a))));
    }
    if (!description.attributes().isEmpty()) {
      facts.add(List.of("node attributes", shown(String.join(", ", description.attributes()))));
    }
    Columns.printTable(facts, out);
    List<List<String>> rows = new ArrayList<>();
    rows.add(description.layer(0).keySet().stream().map(key -> key.replace('_', ' ')).toList());
    for (int layer = 0; layer < Math.min(SHOWN_LAYERS, layers.count()); layer++) {
      rows.add(description.layer(layer).values().stream().map(DescribeCommand::shown).toList());
    }
    out.println();
    Columns.printTable(rows, out);
    if (layers.count() > SHOWN_LAYERS) {
      out.println("... and " + (layers.count() - SHOWN_LAYERS) + " more, which --json lists.");
    }
  }

  private static String first(Names names) {
    return IntStream.range(0, Math.min(SHOWN_NAMES, names.size()))
            .mapToObj(i -> shown(names.get(i)))
            .collect(Collectors.joining(", "))
        + (names.size() > SHOWN_NAMES ? ", ..." : "");
  }

  private static String shown(Object value) {
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return Printout.shown(value, value instanceof Double number && Math.abs(number) < 1e4 ? 4 : 12);
  }
}
