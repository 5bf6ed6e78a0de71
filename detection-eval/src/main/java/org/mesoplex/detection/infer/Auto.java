package org.mesoplex.detection.infer;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.modularity.Coupling;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.modularity.Resolution;

/**
 * {@link Infer} where its model applies, and otherwise {@link Leiden} with ω and γ chosen from the
 * data. Its first note says which, and why. It costs a quick partition of one layer, and the chosen
 * method. Immutable.
 */
@Plugin(
    name = "auto",
    description =
        "Needs no settings: infer where its model applies, and otherwise leiden with omega and"
            + " gamma chosen from the data.")
public record Auto() implements Detector {
  @Override
  public Detection detect(Network network, DetectionContext context) {
    context.checkpoint();
    Optional<String> obstacle = obstacle(network, context);
    Detector chosen =
        obstacle.isPresent() ? new Leiden(Coupling.AUTO, Resolution.AUTO, 1) : new Infer();
    Detection found = chosen.detect(network, context);
    List<String> notes = new ArrayList<>(found.notes());
    notes.add(
        0,
        obstacle
            .map(reason -> "auto chose leiden with omega=auto and gamma=auto, as " + reason + ".")
            .orElse("auto chose infer."));
    return new Detection(
        found.partition(), found.confidence(), found.merit(), found.figures(), notes);
  }

  /** Returns why inference does not suit a network, if it does not. */
  private static Optional<String> obstacle(Network network, DetectionContext context) {
    if (network.interlayerEdgeCount() > 0) {
      return Optional.of("the network has edges between layers");
    }
    if (hasUnequalWeights(network)) {
      return Optional.of("the network is weighted");
    }
    if (network.isDirected()) {
      return Optional.of("the network is directed");
    }
    if (!SimpleLayers.canHold(network)) {
      return Optional.of("the network is too large for inference");
    }
    SimpleLayers graph = SimpleLayers.of(network);
    if (network.isTimestamped() && network.edgeCount() > graph.edgeCount()) {
      return Optional.of("repeated events weigh the edges");
    }
    int most = Starts.mostLabels(graph);
    return Starts.solidCommunities(graph, context) > most
        ? Optional.of("a layer has more than " + most + " communities")
        : Optional.empty();
  }

  private static boolean hasUnequalWeights(Network network) {
    DoubleSummaryStatistics weights =
        network.edgeLists().stream()
            .flatMapToDouble(edges -> IntStream.range(0, edges.size()).mapToDouble(edges::weight))
            .summaryStatistics();
    return weights.getMin() < weights.getMax();
  }
}
