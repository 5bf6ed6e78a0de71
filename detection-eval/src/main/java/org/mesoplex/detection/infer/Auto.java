package org.mesoplex.detection.infer;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.modularity.Coupling;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.modularity.Resolution;

/**
 * {@link Infer}, which chooses its likelihood by held-out edges. Only a network that no likelihood
 * covers goes to {@link Leiden}, with ω and γ chosen from the data. The first note says which.
 * Immutable.
 */
@Plugin(
    name = "auto",
    description =
        "Needs no settings: infer, with the likelihood that predicts held-out edges best. A"
            + " network with edges between layers goes to leiden.")
public record Auto() implements Detector {
  /** Inference on more edges would take hours, and over 10 GB. */
  private static final long MOST_EDGES = 60_000_000;

  @Override
  public Detection detect(Network network, DetectionContext context) {
    context.checkpoint();
    if (network.interlayerEdgeCount() > 0) {
      return byModularity(network, context, "the network has edges between layers");
    }
    if (network.edgeCount() > MOST_EDGES) {
      return byModularity(network, context, "the network is too large for inference");
    }
    return headed("auto chose infer.", new Infer().detect(network, context));
  }

  private static Detection byModularity(Network network, DetectionContext context, String reason) {
    Map<String, Object> chosen = Map.of("method", "leiden");
    return headed(
            "auto chose leiden with omega=auto and gamma=auto, as " + reason + ".",
            new Leiden(Coupling.AUTO, Resolution.AUTO, 1).detect(network, context))
        .withDetail("chosen", chosen)
        .withDetail("candidates", List.of(chosen));
  }

  private static Detection headed(String note, Detection found) {
    return new Detection(
        found.partition(),
        found.confidence(),
        found.merit(),
        found.figures(),
        Stream.concat(Stream.of(note), found.notes().stream()).toList(),
        found.levels(),
        found.details());
  }
}
