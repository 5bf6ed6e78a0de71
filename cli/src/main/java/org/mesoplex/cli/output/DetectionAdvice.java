package org.mesoplex.cli.output;

import static org.mesoplex.core.Mention.setting;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Map;
import java.util.Optional;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Mention;
import org.mesoplex.core.Message;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.detection.internal.shared.PerLayerFinding;

/** Tells the user when a result says nothing, and what to try. */
public final class DetectionAdvice {
  private static final double NEARLY_ALL = 0.99;

  private DetectionAdvice() {}

  public static Optional<Message> on(
      Network network, Partition found, Detector detector, DetectionContext context) {
    if (network.edgeCount() == 0) {
      return Optional.of(Message.of("the network has no edges, so its communities mean nothing."));
    }
    double share = largestShare(network, found);
    if (share < NEARLY_ALL || found.overlaps()) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            "found a single community" + (share < 1 ? ", but for a few state nodes" : "") + ". ",
            secondOpinion(network, detector, context)));
  }

  private static Message secondOpinion(
      Network network, Detector detector, DetectionContext context) {
    Message remedy = remedy(Declarations.settingsOf(detector));
    Message doubt =
        Message.of("The network may have no structure; to look for finer one, ", remedy);
    if (network.interlayerEdgeCount() == network.edgeCount()) {
      return doubt;
    }
    Mention perLayer = setting("method", "per-layer");
    PerLayerFinding finding;
    try {
      finding = PerLayerFinding.of(network, context);
    } catch (InputException refusal) {
      return Message.of(perLayer, " cannot take this network. It may have no structure.");
    }
    if (finding.communities() == 1 && !finding.confirmed()) {
      return Message.of(perLayer, " finds just one in a typical layer too. ", doubt);
    }
    Message finds = Message.of(perLayer, " finds " + finding.communities() + " in a typical layer");
    return finding.confirmed()
        ? Message.of(finds, ", and held-out edges confirm its communities. Use that, or ", remedy)
        : Message.of(
            finds, ", but it divides noise too, and held-out edges do not confirm them. ", doubt);
  }

  /** Goes by the ends of edges, since isolated nodes may stand alone whatever else was found. */
  private static double largestShare(Network network, Partition found) {
    Int2LongOpenHashMap ends = new Int2LongOpenHashMap();
    for (EdgeList edges : network.edgeLists()) {
      for (int edge = 0; edge < edges.size(); edge++) {
        ends.addTo(found.label(edges.source(edge), edges.pair().source()), 1);
        ends.addTo(found.label(edges.target(edge), edges.pair().target()), 1);
      }
    }
    return (double) ends.values().longStream().max().orElse(0) / 2 / (double) network.edgeCount();
  }

  private static Message remedy(Map<String, Object> settings) {
    Mention gamma = setting("set", "gamma=2");
    Mention leiden = setting("method", "leiden");
    if (settings.containsKey("gamma")) {
      return Message.of("try a larger gamma (", gamma, ") or a smaller omega.");
    }
    return settings.containsKey("relax-rate")
        ? Message.of("try a smaller relax-rate, or ", leiden, ", which finds weaker structure.")
        : Message.of("try ", leiden, " ", gamma, ".");
  }
}
