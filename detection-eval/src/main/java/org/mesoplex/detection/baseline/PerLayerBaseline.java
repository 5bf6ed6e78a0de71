package org.mesoplex.detection.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.Relabelling;
import org.mesoplex.detection.internal.Slices;
import org.mesoplex.detection.internal.StateIndex;

/**
 * Runs a method on each layer alone, in parallel. Its merit is the sum of the layers' merits.
 * Matching the labels afterwards changes no layer's communities. It passes on the notes that all
 * layers with edges share. Immutable.
 */
@Plugin(name = "per-layer", description = "A baseline: runs a method on each layer alone.")
public record PerLayerBaseline(
    @Param(description = "The method for each layer.", defaultValue = "leiden") Detector method,
    @Param(
            description =
                "Rename communities so that most labels persist. If false, no two layers share a"
                    + " label.",
            defaultValue = "true")
        boolean relabel)
    implements Detector {

  @Override
  public Detection detect(Network network, DetectionContext context) {
    Detection[] parts = detectEach(network, context);
    StateIndex states = new StateIndex(network.stateNodes());
    int[] labels = new int[states.size()];
    int used = 0;
    for (int layer = 0; layer < parts.length; layer++) {
      Communities communities = new Communities(parts[layer].partition().layer(0));
      int first = used;
      states.forEachIn(layer, (state, node, in) -> labels[state] = first + communities.of(node));
      used += communities.count();
    }
    Detection found =
        Detection.of(
            states.partitionOf(relabel ? Relabelling.layerByLayer(states, labels) : labels));
    for (String note : commonNotes(network, parts)) {
      found = found.withNote("In every layer: " + note);
    }
    if (Arrays.stream(parts).allMatch(part -> part.merit().isPresent())) {
      return found.withMerit(Arrays.stream(parts).mapToDouble(p -> p.merit().orElseThrow()).sum());
    }
    return found;
  }

  /** What the method says of all layers, such as that it left out weights, holds for the whole. */
  private static List<String> commonNotes(Network network, Detection[] parts) {
    return IntStream.range(0, parts.length)
        .filter(layer -> network.edges(layer).size() > 0)
        .mapToObj(layer -> parts[layer].notes())
        .reduce((common, notes) -> common.stream().filter(notes::contains).toList())
        .orElse(List.of());
  }

  private Detection[] detectEach(Network network, DetectionContext context) {
    Detection[] parts = new Detection[network.layers().count()];
    DetectionContext each =
        context
            .withWorkers(new Workers(Math.max(1, context.workers().threads() / parts.length)))
            .withProgress(Progress.NONE);
    AtomicInteger done = new AtomicInteger();
    IntConsumer detectLayer =
        layer -> {
          Network alone = Slices.layer(network, layer);
          Seed seed = network.layers().derive(context.seed(), layer);
          // Without edges there is nothing to find, and other programs may refuse the file.
          parts[layer] =
              alone.edgeCount() == 0
                  ? Detection.of(alone.stateNodes(), (node, only) -> node).withMerit(0)
                  : Detectors.run(method, alone, each.withSeed(seed));
          context.progress().report("layers", done.incrementAndGet(), parts.length);
        };
    context.workers().forEach(parts.length, detectLayer);
    return parts;
  }

  @Override
  public boolean runsPrograms() {
    return method.runsPrograms();
  }
}
