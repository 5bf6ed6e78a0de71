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
      "A file in any known format, a folder of edge lists, or a folder that generate wrote.";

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
      description = "The variable of a MAT file that holds the network.")
  private @Nullable String variable;

  /** Reads a network, and tells the user what was assumed. */
  public Network read(Application app, Path file) {
    return app.get(Formats.class).read(app.source(file, options()));
  }

  public ReadOptions options() {
    if (directed && undirected) {
      throw new InputException("--directed and --undirected contradict each other. Leave one out.");
    }
    ReadOptions options =
        table
            .options()
            .withFormat(format)
            .withColumns(columns.stream().map(String::strip).toArray(String[]::new))
            .withWeight(weight)
            .withVariable(variable);
    if (directed || undirected) {
      options = options.withDirected(directed);
    }
    if (presence != null) {
      options = options.withPresence(presence);
    }
    return window == null ? options : options.withWindow(window);
  }
}
