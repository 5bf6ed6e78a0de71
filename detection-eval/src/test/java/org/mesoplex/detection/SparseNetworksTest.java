package org.mesoplex.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.infomap.Infomap;
import org.mesoplex.detection.internal.graph.Couplings;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.modularity.Modularity;

/** Networks in which most state nodes have no edge. */
class SparseNetworksTest {
  private static final Catalog CATALOG = Catalog.discover();

  /** Has two cliques in layer 10 and in layer 30. Node 0 changes sides, and node 12 has no edge. */
  private static Network twoMoments(Aspect aspect) {
    List<EdgeList> lists = new ArrayList<>();
    for (int layer : new int[] {10, 30}) {
      EdgeList.Builder edges = EdgeList.builder(layer);
      for (int i = 0; i < 12; i++) {
        for (int j = i + 1; j < 12; j++) {
          if ((i == 0 && layer == 30 ? 1 : i / 6) == j / 6) {
            edges.add(i, j);
          }
        }
      }
      lists.add(edges.build());
    }
    return new Network(StateNodes.all(Names.numbered(13), Layers.of(aspect)), lists);
  }

  @ParameterizedTest
  @CsvSource({"true, 24", "false, 36"})
  void aMillionIdleLayersAddAtMostOneStateNodeANode(boolean ordered, int numbered) {
    Network network = twoMoments(new Aspect("a", 1_000_000, ordered));

    assertThat(Couplings.of(network).states().size()).isEqualTo(numbered);
  }

  @Test
  void anIdleStateNodeFollowsItsNearestCopyInTime() {
    Network network = twoMoments(Aspect.ordered("time", 40));
    for (Detector detector : List.of(new Leiden(0.5, 1), new Infomap(0.15, -1))) {
      Partition found = Detectors.run(detector, network, DetectionContext.of(1)).partition();

      assertThat(found.label(0, 10)).isNotEqualTo(found.label(0, 30));
      for (int time = 0; time < 40; time++) {
        assertThat(found.layer(time)).isEqualTo(found.layer(time <= 20 ? 10 : 30));
      }
      assertThat(IntStream.range(0, 12).map(node -> found.label(node, 10)))
          .doesNotContain(found.label(12, 10));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void modularityCountsTheCouplingsOfIdleStateNodes(boolean ordered) {
    Network network = twoMoments(new Aspect("a", 40, ordered));
    Detection found = Detectors.run(new Leiden(0.01, 1), network, DetectionContext.of(1));
    Modularity.Value value = new Modularity(0.01, 1).of(network, found.partition());

    assertThat(value.norm())
        .isCloseTo(2 * (30 + 31) + 0.01 * 13 * 39 * (ordered ? 2 : 40), within(1e-9));
    assertThat(found.figures().get("modularity")).isCloseTo(value.normalized(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void perLayerLeavesIsolatedStateNodesAlone(boolean relabel) {
    Detector perLayer = CATALOG.create(Detector.class, "per-layer", Map.of("relabel", relabel));
    Network network = twoMoments(Aspect.ordered("time", 40));
    Partition found = Detectors.run(perLayer, network, DetectionContext.of(1)).partition();

    assertThat(found.layer(11).toArray()).doesNotHaveDuplicates();
    assertThat(found.communityCount()).isEqualTo(relabel ? 4 + 13 : 2 * 3 + 38 * 13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"leiden", "genlouvain", "genlouvain-rand", "infomap", "per-layer"})
  void progressMovesWithinASearchAndNeverBack(String method) {
    Network network = TinyNetworks.planted(40, Layers.of(Aspect.ordered("time", 3)), 6, 0.3, 1);
    List<Double> shares = new ArrayList<>();
    DetectionContext context =
        DetectionContext.of(1)
            .withProgress(
                (stage, done, total) -> {
                  if (stage.equals("search") || stage.equals("layers")) {
                    shares.add((double) done / (double) total);
                  }
                });
    Detectors.run(CATALOG.create(Detector.class, method, Map.of()), network, context);

    assertThat(shares).isSorted().allMatch(share -> share <= 1);
    assertThat(shares.stream().distinct()).hasSizeGreaterThan(5);
  }
}
