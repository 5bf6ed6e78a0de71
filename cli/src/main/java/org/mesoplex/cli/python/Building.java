package org.mesoplex.cli.python;

import static org.mesoplex.core.Mention.setting;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.cli.python.wire.WiredNetworks;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.formats.internal.shared.ColumnRoles;

/** Makes a network from Python's rows of edges, by the rules that hold for the rows of a file. */
final class Building {
  private final Fields fields;
  private final NetworkBuilder builder;
  private final Axes axes;
  private final int[] nodes;

  private Building(Request request) {
    fields = request.fields();
    List<Fields> aspects = fields.list("aspects", Fields.class);
    axes = new Axes(source(request), aspects.stream().map(aspect -> aspect.text("name")).toList());
    builder = new NetworkBuilder(axes, Repeats.MIRRORED);
    nodes = codes(axes.nodes(), fields, "nodes");
    if (fields.flag("knows_presence")) {
      builder.presence(ReadOptions.StatePresence.ALL);
    }
  }

  private static Source source(Request request) {
    return request.job().source(Path.of(request.fields().text("subject")), request.readOptions());
  }

  /** Finds what the columns of a table hold. */
  static Object columns(Request request) {
    Fields fields = request.fields();
    List<List<String>> sample =
        fields.list("sample", Fields.class).stream()
            .map(row -> row.list("cells", String.class))
            .toList();
    ColumnRoles roles =
        ColumnRoles.of(
            source(request),
            fields.list("header", String.class),
            sample,
            fields.list("known", String.class));
    return Map.of("values", roles.values(), "aspects", roles.aspects(), "rare", roles.rare());
  }

  static Object build(Request request) {
    Building building = new Building(request);
    int[] layers = building.layers();
    building.addDirections(layers);
    building.addEdges(layers);

    return WiredNetworks.of(building.builder.build());
  }

  /** A count stands for names whose order Python has settled. Others are ordered as in a file. */
  private static int[] codes(Ids ids, Fields fields, String key) {
    return fields.get(key, Object.class) instanceof Integer count
        ? ids.declare(Names.numbered(count))
        : fields.list(key, String.class).stream().mapToInt(ids::exact).toArray();
  }

  /** Returns the code of each layer that the rows name. Each aspect lists its element in those. */
  private int[] layers() {
    List<Fields> aspects = fields.list("aspects", Fields.class);
    int[][] elements = new int[aspects.size()][];
    for (int a = 0; a < elements.length; a++) {
      Fields aspect = aspects.get(a);
      int[] codes = codes(axes.elements(a), aspect, "elements");
      elements[a] = Arrays.stream(aspect.get("picks", int[].class)).map(i -> codes[i]).toArray();
      if (aspect.has("ordered")) {
        axes.ordered(a, aspect.flag("ordered"));
      }
    }
    return IntStream.range(0, elements[0].length)
        .map(layer -> axes.layer(Arrays.stream(elements).mapToInt(picks -> picks[layer]).toArray()))
        .toArray();
  }

  private void addDirections(int[] layers) {
    fields.find("usually_directed", Boolean.class).ifPresent(builder::directed);
    int[] triples = fields.get("directions", int[].class);
    for (int at = 0; at < triples.length; at += 3) {
      if (!builder.directed(layers[triples[at]], layers[triples[at + 1]], triples[at + 2] == 1)) {
        throw axes.source()
            .error(
                Message.of(
                    "a layer has both directed and undirected edges. Give ",
                    setting("directed", true),
                    " or ",
                    setting("directed", false),
                    "."));
      }
    }
  }

  private void addEdges(int[] layers) {
    int[] sources = fields.get("sources", int[].class);
    int[] targets = fields.get("targets", int[].class);
    int[] from = fields.get("source_layers", int[].class);
    int[] to = fields.find("target_layers", int[].class).orElse(from);
    double[] weights = fields.find("weights", double[].class).orElse(null);
    double[] timestamps = fields.find("timestamps", double[].class).orElse(null);
    for (int e = 0; e < sources.length; e++) {
      builder.edge(nodes[sources[e]], layers[from[e]], nodes[targets[e]], layers[to[e]]);
      if (weights != null) {
        builder.weight(weights[e]);
      }
      if (timestamps != null && !Double.isNaN(timestamps[e])) {
        builder.timestamp(timestamps[e]);
      }
    }
  }
}
