package org.mesoplex.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.Formats;
import picocli.CommandLine.Option;

/** The options of every command that reads a network. Add them with {@code @Mixin}. */
final class NetworkOptions {
  /** The help of a command's parameter NETWORK. */
  static final String NETWORK =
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

  @Option(
      names = "--ordered",
      paramLabel = "ASPECT",
      order = ORDER + 3,
      description = "Take an aspect as ordered, like time. May be repeated.")
  private List<String> ordered = new ArrayList<>();

  @Option(
      names = "--unordered",
      paramLabel = "ASPECT",
      order = ORDER + 4,
      description = "Take an aspect as unordered. May be repeated.")
  private List<String> unordered = new ArrayList<>();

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
      description = "Cut timestamped contacts into layers of this length.")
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

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = ORDER + 10,
      description = "The code page of text files, like windows-1251 (default: found).")
  private @Nullable Charset encoding;

  /** Reads a network, and tells the user what was assumed. */
  Network read(Application app, Path file) {
    return app.get(Formats.class).read(source(app, file));
  }

  /** Refuses to write over the network, even with {@code --force}. */
  static void requireOtherFile(Path network, Path written) throws IOException {
    if (Files.exists(network) && Files.exists(written) && Files.isSameFile(network, written)) {
      throw new InputException(written + " is the network to read. Choose another name to write.");
    }
  }

  Source source(Application app, Path file) {
    return source(app, file, options());
  }

  /** Returns a source whose notes go to the terminal, each once. */
  static Source source(Application app, Path file, ReadOptions options) {
    Set<String> said = ConcurrentHashMap.newKeySet();
    return new Source(
        file,
        options,
        note -> {
          if (said.add(note)) {
            app.terminal().note(note);
          }
        });
  }

  ReadOptions options() {
    if (directed && undirected) {
      throw new InputException("--directed and --undirected contradict each other. Leave one out.");
    }
    Map<String, Boolean> orders = new LinkedHashMap<>();
    ordered.forEach(aspect -> orders.put(aspect, true));
    for (String aspect : unordered) {
      if (Boolean.TRUE.equals(orders.put(aspect, false))) {
        throw new InputException(
            "'" + aspect + "' is given as both --ordered and --unordered. Leave one out.");
      }
    }
    return new ReadOptions(
        format,
        (directed || undirected) ? Boolean.valueOf(directed) : null,
        orders,
        presence,
        window,
        columns.stream().map(String::strip).toList(),
        encoding,
        weight,
        variable);
  }
}
