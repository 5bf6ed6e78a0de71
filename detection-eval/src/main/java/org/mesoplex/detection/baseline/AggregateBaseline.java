package org.mesoplex.detection.baseline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.internal.Slices;

/**
 * Runs a method on the weighted sum of the layers, and gives all copies of a node one label. Edges
 * between layers count too, unless they join a node to itself. It costs O(edges + state nodes), and
 * one run of the method. Immutable.
 */
@Plugin(name = "aggregate", description = "A baseline: runs a method on the sum of the layers.")
public record AggregateBaseline(
    @Param(description = "The method for the sum.", defaultValue = "leiden") Detector method)
    implements Detector {

  @Override
  public Detection detect(Network network, DetectionContext context) {
    Detection ofSum = Detectors.run(method, Slices.sum(network), context);
    // The figures describe the sum, and must not pass for those of the multilayer network.
    Map<String, Double> figures = new LinkedHashMap<>();
    ofSum
        .figures()
        .forEach(
            (key, value) ->
                figures.put(key.equals(Detection.OWN_SECONDS) ? key : "aggregate_" + key, value));
    Map<String, Object> details = new LinkedHashMap<>();
    ofSum.details().forEach((key, value) -> details.put("aggregate_" + key, value));
    return new Detection(
        spread(ofSum.partition(), network),
        null,
        ofSum.merit(),
        figures,
        ofSum.notes(),
        ofSum.levels().stream().map(level -> spread(level, network)).toList(),
        details);
  }

  private static Partition spread(Partition ofSum, Network network) {
    List<Labels> memberships = ofSum.layer(0).memberships();
    return new Partition(
        network.nodes(),
        network.layers(),
        IntStream.range(0, network.layers().count())
            .mapToObj(
                layer ->
                    Labels.cover(
                        memberships.stream()
                            .map(own -> Labels.of(network.stateNodes(), layer, own::get))
                            .toList()))
            .toList());
  }

  @Override
  public boolean runsPrograms() {
    return method.runsPrograms();
  }

  @Override
  public List<String> settingWarnings() {
    return method.settingWarnings();
  }
}
