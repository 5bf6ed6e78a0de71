package org.mesoplex.formats.internal.infomap;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.TwoMode;
import org.mesoplex.formats.internal.convert.Arcs;
import org.mesoplex.formats.internal.convert.Sides;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Companions;
import org.mesoplex.formats.internal.text.SafeNames;

/** Writes Infomap's input. Names that are whole numbers serve as ids; others count from 1. */
final class InfomapWriter {
  static final Set<Feature> HELD =
      Set.of(
          Feature.WEIGHTS,
          Feature.INTERLAYER_EDGES,
          Feature.NAMES,
          Feature.ISOLATED_NODES,
          Feature.EMPTY_LAYERS,
          Feature.ABSENT_STATE_NODES);

  private static final Predicate<String> ID = Pattern.compile("0|[1-9]\\d{0,8}").asMatchPredicate();

  private final Network network;
  private final List<String> nodeNames;
  private final List<String> layerNames;
  private final List<String> nodes;
  private final List<String> layers;

  InfomapWriter(Network network, Consumer<String> losses) {
    if (Arcs.anyWeight(network, weight -> weight < 0)) {
      throw new InputException(
          Message.of(
              "Infomap takes no negative weights. Give ",
              setting("weight", "none"),
              ", or choose another format."));
    }
    this.network = network;
    SafeNames safe = new SafeNames("(?!)", losses);
    nodeNames = safe.of(network.nodes(), "node names");
    layerNames = safe.of(network.layers().elements(0), "layer names");
    nodes = nodeNames.stream().allMatch(ID) ? nodeNames : positions(nodeNames.size());
    layers = isConsecutive(layerNames) ? layerNames : positions(layerNames.size());
  }

  /**
   * Returns how many nodes the first of two modes has, if those come first and ids count from 1, or
   * else 0.
   */
  static int firstMode(Network network) {
    Names names = network.nodes();
    if (!Sides.areOnlyAttribute(network)
        || IntStream.range(0, names.size()).mapToObj(names::get).allMatch(ID)) {
      return 0;
    }
    BitSet second = TwoMode.secondSide(network).orElseThrow();
    return second.nextSetBit(0) + second.cardinality() == names.size() ? second.nextSetBit(0) : 0;
  }

  /** Infomap does not couple layers whose ids lie far apart. */
  private static boolean isConsecutive(List<String> names) {
    if (!names.stream().allMatch(ID)) {
      return false;
    }
    IntSummaryStatistics ids = names.stream().mapToInt(Integer::parseInt).summaryStatistics();
    return ids.getMax() - ids.getMin() + 1 == names.size();
  }

  private static List<String> positions(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  void write(Path file, boolean multilayer, @Nullable Partition partition) throws IOException {
    try (Writer out = Companions.create(file)) {
      for (int layer = 0; layer < layers.size(); layer++) {
        out.write("# layer " + layers.get(layer) + " \"" + layerNames.get(layer) + "\"\n");
      }
      out.write(
          "*Vertices "
              + nodes.size()
              + (firstMode(network) > 0 ? " " + firstMode(network) : "")
              + "\n");
      for (int node = 0; node < nodes.size(); node++) {
        out.write(nodes.get(node) + " \"" + nodeNames.get(node) + "\"\n");
      }
      out.write(multilayer ? "*Multilayer\n" : "*Intra\n");
      writeLinks(out, false, multilayer);
      out.write(multilayer || network.interlayerEdgeCount() == 0 ? "" : "*Inter\n");
      writeLinks(out, true, multilayer);
    }
    if (partition != null) {
      writeModules(partition, Companions.beside(file, "_states.clu"));
    }
  }

  private void writeLinks(Writer out, boolean interlayer, boolean multilayer) throws IOException {
    for (EdgeList list : network.edgeLists()) {
      String fromLayer = layers.get(list.pair().source()) + " ";
      String toLayer = multilayer || interlayer ? " " + layers.get(list.pair().target()) : "";
      for (int e = 0; e < list.size() && list.pair().isInterlayer() == interlayer; e++) {
        String target = multilayer || !interlayer ? " " + nodes.get(list.target(e)) : "";
        out.write(
            fromLayer
                + nodes.get(list.source(e))
                + toLayer
                + target
                + " "
                + Cells.number(list.weight(e))
                + "\n");
      }
    }
  }

  /** Writes what Infomap's --cluster-data takes. It ignores the state id and the flow. */
  private void writeModules(Partition partition, Path file) throws IOException {
    try (Writer out = Companions.create(file)) {
      out.write("# state_id module flow node_id layer_id\n");
      long state = 0;
      for (int layer = 0; layer < layers.size(); layer++) {
        for (int node = 0; node < nodes.size(); node++) {
          if (partition.layer(layer).isPresent(node)) {
            out.write(
                state++
                    + " "
                    + (partition.label(node, layer) + 1L)
                    + " 0 "
                    + nodes.get(node)
                    + " "
                    + layers.get(layer)
                    + "\n");
          }
        }
      }
    }
  }
}
