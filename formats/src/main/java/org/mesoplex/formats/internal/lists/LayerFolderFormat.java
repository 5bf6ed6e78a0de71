package org.mesoplex.formats.internal.lists;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.graphml.GraphmlFormat;
import org.mesoplex.formats.internal.table.EdgeTable;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.TextInput;

/** A folder with a file for each layer, or with tables that are shards of one network. */
@Plugin(
    name = "folder",
    description =
        "A folder with an edge list or GraphML file for each layer, or with the shards of one"
            + " table.")
public record LayerFolderFormat() implements Format {
  private static final Pattern DATA =
      Pattern.compile(
          "(?!_|readme|licen[cs]e)([^.]*|.*\\.(csv|tsv|txt|edges?|edgelist|el|dat|ncol|graphml|\\d+))");
  private static final Pattern OWN_FORMAT =
      Pattern.compile(".*(_config\\.txt|_multiplex\\.edges|_layers\\.txt|_layout\\.txt)");

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return Files.isDirectory(source.file())
            && Companions.list(source).stream().anyMatch(file -> isData(source.at(file)))
        ? Match.likely("a file for each layer or shard")
        : Match.NONE;
  }

  private static boolean isData(Source file) {
    return DATA.matcher(file.plainName()).matches();
  }

  @Override
  public Network read(Source source) {
    if (!Files.isDirectory(source.file())) {
      throw source.error("it is no folder.");
    }
    List<Source> files = new ArrayList<>();
    for (Path path : Companions.list(source)) {
      Source file = source.at(path);
      if (OWN_FORMAT.matcher(file.plainName()).matches()) {
        throw source.error(
            "it holds "
                + path.getFileName()
                + ", which is no edge list of one layer. Name the config or the .edges file to"
                + " read.");
      }
      if (isData(file) && !file.plainName().matches("(nodes|partition)\\.(csv|tsv|txt)")) {
        files.add(file);
      } else if (!file.plainName().startsWith("_")) {
        file.note("left out, as it is no edge list.");
      }
    }
    if (files.isEmpty()) {
      throw source.error("this folder holds no edge list.");
    }
    if (files.stream()
        .anyMatch(file -> isTable(file) && EdgeTable.open(file, List.of()).hasLayers())) {
      return EdgeTable.readShards(source, files.stream().map(Source::file).toList());
    }
    return stack(source, files);
  }

  private static boolean isTable(Source file) {
    return !file.plainName().endsWith(".graphml")
        && (!file.options().columns().isEmpty()
            || EdgeTable.findHeader(TextInput.head(file)).isPresent());
  }

  /** The options without those that describe the folder as a whole. */
  private static ReadOptions forOneFile(ReadOptions given) {
    ReadOptions options =
        ReadOptions.DEFAULT
            .withColumns(given.columns().toArray(String[]::new))
            .withEncoding(given.encoding())
            .withWeight(given.weight());
    Boolean directed = given.directed();
    Double window = given.window();
    if (directed != null) {
      options = options.withDirected(directed);
    }
    return window == null ? options : options.withWindow(window);
  }

  private static Network stack(Source source, List<Source> files) {
    Axes axes = new Axes(source);
    NetworkBuilder builder = new NetworkBuilder(axes, Repeats.MIRRORED);
    Set<Integer> stems = new HashSet<>();
    ReadOptions options = forOneFile(source.options());
    for (Source file : files) {
      int element = axes.elements(0).code(Companions.stem(file.file()));
      if (!stems.add(element)) {
        throw file.error(
            "another file of the folder has the same name before its extension. Remove one.");
      }
      // What is assumed is said once, for the folder.
      Network one =
          readOne(
              new Source(
                  file.file(),
                  options,
                  (Message.Listener)
                      note -> {
                        if (!note.toString().contains(": assumed that ")) {
                          Message.Listener.of(source.notes()).hear(note);
                        }
                      },
                  source.warnings(),
                  source.progress()));
      if (one.layers().count() > 1) {
        throw file.error("it has layers of its own, but a file of a folder must hold one.");
      }
      int layer = axes.layer(element);
      int[] nodes =
          IntStream.range(0, one.nodes().size())
              .map(node -> axes.nodes().code(one.nodes().get(node)))
              .toArray();
      builder.edges(one.edges(0), nodes, layer, layer);
      if (one.isDirected()) {
        builder.directed(layer, layer, true);
      }
      Networks.attributes(one)
          .forEach(
              (name, values) ->
                  IntStream.range(0, nodes.length)
                      .filter(node -> !values.get(node).isEmpty())
                      .forEach(node -> builder.attribute(name, nodes[node], values.get(node))));
    }
    return builder.build();
  }

  private static Network readOne(Source file) {
    if (file.plainName().endsWith(".graphml")) {
      return new GraphmlFormat().read(file);
    }
    return isTable(file) ? EdgeTable.open(file, List.of()).read() : new EdgeListFormat().read(file);
  }
}
