package org.mesoplex.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.Formats;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads a network. Add them with {@code @Mixin}. */
public final class NetworkOptions {
  /** The help of a command's parameter NETWORK. */
  public static final String NETWORK =
      "A file in any known format, a folder of such files, a folder that generate wrote, or - for"
          + " standard input.";

  private static final int ORDER = 500;

  @Option(
      names = "--input-format",
      paramLabel = "F",
      order = ORDER,
      description = "The network's format (default: found from its content and name).")
  private @Nullable String format;

  @Option(names = "--directed", order = ORDER + 1, description = "Take all edges as directed.")
  private boolean directed;

  @Option(names = "--undirected", order = ORDER + 2, description = "Take all edges as undirected.")
  private boolean undirected;

  @Mixin private final TableOptions table = new TableOptions();

  @Option(
      names = "--presence",
      paramLabel = "all|active",
      order = ORDER + 5,
      description = "Put every node in every layer, or only where it has an edge.")
  private ReadOptions.@Nullable StatePresence presence;

  @Option(
      names = "--window",
      paramLabel = "SECONDS",
      order = ORDER + 6,
      converter = Seconds.class,
      description =
          "Cut timestamped contacts into layers of this length: seconds, or like 15min, 2h, 1d or"
              + " 1w.")
  private @Nullable Double window;

  @Option(
      names = "--columns",
      paramLabel = "ROLE",
      split = ",",
      order = ORDER + 7,
      description =
          "What a table's columns hold: in order, like source,target,layer,-,weight, or by heading,"
              + " like source=From,layer=Kind.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      order = ORDER + 8,
      description = "The column or edge attribute that holds weights, or 'none'.")
  private @Nullable String weight;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      order = ORDER + 9,
      description =
          "The variable, array or sheet that holds the network. List several variables for a layer"
              + " each.")
  private @Nullable String variable;

  @Option(
      names = "--min-weight",
      paramLabel = "W",
      order = ORDER + 10,
      description = "Drop the edges that weigh less. 0 drops the negative ones.")
  private @Nullable Double minWeight;

  @Option(
      names = "--two-mode",
      order = ORDER + 11,
      description = "Take sources and targets, or rows and columns, for two kinds of node.")
  private boolean twoMode;

  @Option(names = "--one-mode", order = ORDER + 12, description = "Take them for one kind.")
  private boolean oneMode;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      order = ORDER + 13,
      description =
          "What times that are numbers count: s, ms, us, ns, days (a spreadsheet's) or yyyymmdd.")
  private ReadOptions.@Nullable TimeScale timeUnit;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      order = ORDER + 14,
      description = "The order of day, month and year in dates like 01/02/2024.")
  private ReadOptions.@Nullable DateOrder dateOrder;

  /** Reads a network, and tells the user what was assumed. */
  public Network read(Application app, Path file) {
    return app.get(Formats.class).read(app.source(file, options()));
  }

  public ReadOptions options() {
    if (directed && undirected) {
      throw new InputException("--directed and --undirected contradict each other. Leave one out.");
    }
    if (twoMode && oneMode) {
      throw new InputException("--two-mode and --one-mode contradict each other. Leave one out.");
    }
    ReadOptions options =
        table
            .options()
            .withFormat(format)
            .withColumns(columns.stream().map(String::strip).toArray(String[]::new))
            .withWeight(weight)
            .withVariable(variable)
            .withMinWeight(minWeight)
            .withTwoMode((twoMode || oneMode) ? Boolean.valueOf(twoMode) : null)
            .withTimeUnit(timeUnit)
            .withDateOrder(dateOrder);
    if (directed || undirected) {
      options = options.withDirected(directed);
    }
    if (presence != null) {
      options = options.withPresence(presence);
    }
    return window == null ? options : options.withWindow(window);
  }
}
