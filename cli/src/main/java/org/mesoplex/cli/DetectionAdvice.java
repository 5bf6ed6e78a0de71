package org.mesoplex.cli;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Map;
import java.util.Optional;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Declarations;

/** Tells the user when a result says nothing, and what to try. */
final class DetectionAdvice {
  private static final double NEARLY_ALL = 0.99;

  private DetectionAdvice() {}

  static Optional<String> on(Network network, Partition found, Detector detector) {
    if (network.edgeCount() == 0) {
      return Optional.of("the network has no edges, so its communities mean nothing.");
    }
    double share = largestShare(network, found);
    if (share < NEARLY_ALL) {
      return Optional.empty();
    }
    return Optional.of(
        "found a single community"
            + (share < 1 ? ", but for a few state nodes" : "")
            + ". The network may have no structure; to look for finer one, "
            + remedy(Declarations.settingsOf(detector)));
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

  private static String remedy(Map<String, Object> settings) {
    if (settings.containsKey("gamma")) {
      return "try a larger gamma (--set gamma=2) or a smaller omega.";
    }
    return settings.containsKey("relax-rate")
        ? "try a smaller relax-rate, or --method leiden, which finds weaker structure."
        : "try --method leiden --set gamma=2.";
  }
}
