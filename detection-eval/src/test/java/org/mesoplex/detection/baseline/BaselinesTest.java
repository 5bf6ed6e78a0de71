package org.mesoplex.detection.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.TinyNetworks;
import org.mesoplex.detection.internal.Slices;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.modularity.Modularity;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.LayerSimilarity;
import org.mesoplex.testkit.DetectorContract;

class BaselinesTest {
  private static final Catalog CATALOG = Catalog.discover();
  private static final Layers THREE = Layers.of(Aspect.unordered("layer", 3));

  @Nested
  class PerLayerContract extends DetectorContract {
    @Override
    protected Detector detector() {
      return CATALOG.create(Detector.class, "per-layer", Map.of());
    }
  }

  @Nested
  class AggregateContract extends DetectorContract {
    @Override
    protected Detector detector() {
      return CATALOG.create(Detector.class, "aggregate", Map.of("method", "infomap"));
    }
  }

  private static Detection run(Detector detector, Network network) {
    return Detectors.run(detector, network, DetectionContext.of(1));
  }

  @Test
  void relabellingChangesOnlyTheNames() {
    Network network = TinyNetworks.planted(40, THREE, 12, 0, 1);
    Detection matched = run(new PerLayerBaseline(new Leiden(0, 1), true), network);
    Detection apart = run(new PerLayerBaseline(new Leiden(0, 1), false), network);
    assertThat(Comparison.of(matched.partition(), apart.partition()).get("mean_nmi")).isEqualTo(1);
    assertThat(LayerSimilarity.persistence(matched.partition(), 0)).isEqualTo(1);
    assertThat(LayerSimilarity.persistence(apart.partition(), 0)).isZero();
    assertThat(apart.merit().orElseThrow())
        .isCloseTo(new Modularity(0, 1).of(network, apart.partition()).sum(), within(1e-9));
  }

  @Test
  void aNoteOnEveryLayerIsPassedOn() {
    Detector wordy =
        (layer, context) ->
            Detection.of(layer.stateNodes(), (node, only) -> 0)
                .withNote("Left out weights.")
                .withNote("Had the seed " + context.seed().key() + ".");

    assertThat(
            run(new PerLayerBaseline(wordy, true), TinyNetworks.planted(40, THREE, 12, 0, 1))
                .notes())
        .containsExactly("In every layer: Left out weights.");
  }

  @Test
  void theSumFindsWhatNoSingleLayerShows() {
    Layers many = Layers.of(Aspect.unordered("layer", 30));
    Network network = TinyNetworks.planted(40, many, 2, 0.6, 1);
    Partition planted =
        new Partition(
            network.nodes(), many, Collections.nCopies(30, TinyNetworks.plantedLabels(40)));
    Partition summed = run(new AggregateBaseline(new Leiden(0, 1)), network).partition();
    Partition alone = run(new PerLayerBaseline(new Leiden(0, 1), true), network).partition();
    assertThat(Comparison.of(planted, summed).get("multilayer_nmi")).isEqualTo(1);
    assertThat(Comparison.of(planted, alone).get("mean_nmi")).isLessThan(0.5);
  }

  @Test
  void theSumAddsWeightsAndKeepsDirections() {
    StateNodes nodes = StateNodes.all(Names.numbered(3), THREE);
    EdgeList first = EdgeList.builder(0).add(0, 1).weight(2).build();
    EdgeList second = EdgeList.builder(1).add(1, 0).build();
    EdgeList copies = EdgeList.builder(new LayerPair(0, 1, true)).add(2, 2).build();
    LayerPair arcs = new LayerPair(0, 0, true);
    assertThat(Slices.sum(new Network(nodes, List.of(first, second, copies))).edges(0))
        .isEqualTo(EdgeList.builder(0).add(0, 1).weight(3).build());
    assertThat(
            Slices.sum(new Network(nodes, List.of(first, second.in(new LayerPair(1, 1, true)))))
                .edges(0))
        .isEqualTo(EdgeList.builder(arcs).add(0, 1).weight(2).add(1, 0).weight(3).build());
  }

  @Test
  void aWrappedProgramStillNeedsConsent() {
    Map<String, Object> program = Map.of("method", Map.of("type", "command", "run", "mine"));
    for (String baseline : List.of("per-layer", "aggregate")) {
      assertThat(CATALOG.create(Detector.class, baseline, program).runsPrograms()).isTrue();
      assertThat(CATALOG.create(Detector.class, baseline, Map.of()).runsPrograms()).isFalse();
    }
  }
}
