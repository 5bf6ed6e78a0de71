package org.mesoplex.detection.modularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.TinyNetworks;
import org.mesoplex.detection.score.Nmi;
import org.mesoplex.testkit.DetectorContract;

class ModularityDetectorsTest {
  private static final Catalog CATALOG = Catalog.discover();

  @Nested
  class LeidenContract extends DetectorContract {
    @Override
    protected Detector detector() {
      return new Leiden(0.3, 1);
    }
  }

  @Nested
  class GenLouvainContract extends DetectorContract {
    @Override
    protected Detector detector() {
      return new GenLouvain(0.3, 1);
    }
  }

  @Nested
  class GenLouvainRandContract extends DetectorContract {
    @Override
    protected Detector detector() {
      return new GenLouvainRand(0.3, 1);
    }
  }

  static Stream<Arguments> methodsAndOrders() {
    return Stream.of("leiden", "genlouvain", "genlouvain-rand")
        .flatMap(name -> Stream.of(Arguments.of(name, true), Arguments.of(name, false)));
  }

  private static Partition detect(String method, double omega, Network network) {
    Detector detector = CATALOG.create(Detector.class, method, Map.of("omega", omega));
    return Detectors.run(detector, network, DetectionContext.of(1)).partition();
  }

  @ParameterizedTest
  @MethodSource("methodsAndOrders")
  void couplingRunsFromIndependentLayersToOnePartition(String method, boolean ordered) {
    Layers layers = Layers.of(new Aspect("a", 5, ordered));
    Network network = TinyNetworks.planted(60, layers, 6, 0.9, 1);
    assertThat(new HashSet<>(detect(method, 1e9, network).labels())).hasSize(1);
    Modularity uncoupled = new Modularity(0, 1);
    double tied = uncoupled.of(network, detect(method, 1e9, network)).normalized();
    double free = uncoupled.of(network, detect(method, 0, network)).normalized();
    assertThat(free).isGreaterThan(1.5 * tied);
    assertThat(uncoupled.of(network, detect(method, 1e-9, network)).normalized())
        .isCloseTo(free, within(0.02));
  }

  @ParameterizedTest
  @MethodSource("methodsAndOrders")
  void anIsolatedStateNodeIsLabelledThroughItsCoupling(String method, boolean ordered) {
    Network full = TinyNetworks.planted(40, Layers.of(new Aspect("a", 3, ordered)), 12, 0, 1);
    Network gap = new Network(full.stateNodes(), List.of(full.edges(0), full.edges(2)));
    Partition found = detect(method, 0.5, gap);
    assertThat(found.layer(1)).isEqualTo(found.layer(0)).isEqualTo(found.layer(2));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void leidenTakesAThousandLayers(boolean ordered) {
    Network network =
        TinyNetworks.planted(100, Layers.of(new Aspect("a", 1000, ordered)), 6, 0.3, 1);
    Partition found = detect("leiden", ordered ? 3 : 0.01, network);
    List<Labels> planted = Collections.nCopies(1000, TinyNetworks.plantedLabels(100));
    assertThat(new Nmi().of(Contingency.of(planted, found.labels()))).isGreaterThan(0.95);
  }

  @Test
  void omegaIsSetForAllAspectsOrByName() {
    Origin origin = Origin.of("test");
    Setting setting =
        Setting.of(Map.of("type", "leiden", "omega", 0.25), origin)
            .with("omega.time", Setting.ofText("2", origin));
    Leiden leiden = (Leiden) CATALOG.create(Detector.class, setting);
    Layers layers = Layers.of(Aspect.unordered("layer", 2), Aspect.ordered("time", 2));
    assertThat(leiden.omega().perAspect(layers)).containsExactly(0.25, 2);
    assertThat(CATALOG.create(Detector.class, Setting.of(Declarations.settingsOf(leiden), origin)))
        .isEqualTo(leiden);
  }

  @Test
  void parametersThatDoNotFitAreRefused() {
    Network network = TinyNetworks.planted(8, Layers.of(Aspect.ordered("time", 3)), 2, 0, 1);
    Map<String, Map<String, Object>> faults =
        Map.of(
            "no aspect 'tim'", Map.of("omega", Map.of("tim", 1)),
            "from 0 to", Map.of("omega", -1),
            "gamma has 2 values", Map.of("gamma", List.of(1, 2)),
            "cannot be 'auto'", Map.of("omega", "auto"));
    faults.forEach(
        (message, settings) ->
            assertThatThrownBy(
                    () ->
                        CATALOG
                            .create(Detector.class, "genlouvain", settings)
                            .detect(network, DetectionContext.of(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void aNegativeWeightIsNamed() {
    StateNodes nodes =
        StateNodes.all(Names.of(List.of("a", "b")), Layers.of(Aspect.ordered("t", 1)));
    Network network = new Network(nodes, List.of(EdgeList.builder(0).add(0, 1).weight(-2).build()));
    assertThatThrownBy(() -> detect("genlouvain", 1, network))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 'a' to 'b' in t=0 weighs -2");
  }
}
