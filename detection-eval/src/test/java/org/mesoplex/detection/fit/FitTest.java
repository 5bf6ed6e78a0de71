package org.mesoplex.detection.fit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.dependencies.BlockMultiplex;
import org.mesoplex.dependencies.MultiAspect;
import org.mesoplex.dependencies.Temporal;
import org.mesoplex.detection.score.Nmi;
import org.mesoplex.edges.Dcsbm;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.model.Models;

class FitTest {
  private static final Models MODELS = Models.discover();

  @TempDir Path folder;

  private static Sample draw(String preset, String... assignments) {
    return new Generator().generate(MODELS.load(preset, assignments), 5);
  }

  /** Fits a model, writes it and reads it back. */
  private Model fitted(Network network) {
    Path file = folder.resolve("model.yaml");
    Fit.of(network, Catalog.discover(), DetectionContext.of(1))
        .model("state nodes.csv")
        .write(Destination.of(file));
    return MODELS.load(file.toString());
  }

  private static void assertTwins(Sample real, Model model) {
    Sample twin = new Generator().generate(model, 9);
    assertThat(twin.network().stateNodes().count()).isEqualTo(real.network().stateNodes().count());
    Map<String, Double> expected = NetworkStatistics.of(real.network(), real.partition());
    Map<String, Double> drawn = NetworkStatistics.of(twin.network(), twin.partition());
    for (String key :
        List.of("edges", "degree_deviation", "inside_share", "labels_shared_with_next_layer")) {
      assertThat(drawn.get(key)).as(key).isCloseTo(expected.get(key), withinPercentage(12));
    }
  }

  @Test
  void recoversChangePointsAndPresence() {
    Sample real =
        draw(
            "change-points",
            "aspects.time.size=24",
            "dependencies.change-points=[10]",
            "presence=0.9",
            "edges.mu=0.3");
    Model model = fitted(real.network());
    Temporal temporal = (Temporal) requireNonNull(model.dependencies());
    assertThat(temporal.changePoints()).containsExactly(10);
    assertThat(temporal.p())
        .singleElement()
        .satisfies(p -> assertThat(p).isCloseTo(0.95, within(0.03)));
    assertThat(((Dcsbm) model.edges()).mu().values().get(0)).isCloseTo(0.3, within(0.05));
    assertTwins(real, model);
  }

  private static Sample blocks() {
    return draw(
        "block-multiplex",
        "nodes=250",
        "aspects.layer.size=6",
        "dependencies.blocks=2",
        "null-model.sets=4",
        "edges.degrees.max=30",
        "edges.mu=0.2");
  }

  @Test
  void recoversBlocks() {
    Sample real = blocks();
    Model model = fitted(real.network());
    BlockMultiplex blocks = (BlockMultiplex) requireNonNull(model.dependencies());
    assertThat(blocks.sizes()).containsExactly(3, 3);
    assertThat(blocks.pBetween()).isZero();
    assertTwins(real, model);
  }

  @Test
  void blocksThatInterleaveBecomeAMatrix() {
    Network real = blocks().network();
    List<EdgeList> dealt =
        IntStream.range(0, 6)
            .mapToObj(layer -> real.edges(layer / 2 + layer % 2 * 3).in(LayerPair.within(layer)))
            .toList();
    Partition twin =
        new Generator().generate(fitted(new Network(real.stateNodes(), dealt)), 1).partition();
    assertThat(new Nmi().of(Contingency.of(twin.layer(0), twin.layer(2)))).isGreaterThan(0.4);
    assertThat(new Nmi().of(Contingency.of(twin.layer(0), twin.layer(1)))).isLessThan(0.05);
  }

  @Test
  void recoversTwoAspectsWhateverTheyAreCalled() {
    Sample real = draw("multi-aspect", "aspects.layer.size=4", "edges.mu=0.3");
    List<Aspect> odd = List.of(Aspect.ordered("no", 10), Aspect.unordered("a: \"b\" #c\\", 4));
    Layers layers =
        Layers.named(
            odd, List.of(Names.numbered(10), Names.of(List.of("x\nnodes: 1", "y", "z", "é"))));
    Model model =
        fitted(
            new Network(
                StateNodes.all(real.network().nodes(), layers), real.network().edgeLists()));
    assertThat(model.aspects()).isEqualTo(odd);
    MultiAspect structure = (MultiAspect) requireNonNull(model.dependencies());
    assertThat(structure.p()).isCloseTo(0.95, within(0.03));
    assertThat(structure.weights().get("no")).isCloseTo(0.5, within(0.06));
    assertTwins(real, model);
  }

  @Test
  void noiseGivesAModelWithoutStructure() {
    Model model = fitted(draw("temporal", "aspects.time.size=5", "edges.mu=1").network());
    assertThat(((Dcsbm) model.edges()).mu().values()).containsExactly(1.0);
  }

  @Test
  void statisticsOfATriangleWithATail() {
    StateNodes nodes = StateNodes.all(Names.numbered(5), Layers.of(Aspect.ordered("time", 2)));
    EdgeList first =
        EdgeList.builder(0).add(0, 1).add(2, 1).add(0, 2).add(2, 3).add(3, 2).add(4, 4).build();
    Network network = new Network(nodes, List.of(first, EdgeList.builder(1).add(1, 0).build()));
    Partition partition =
        Detection.of(nodes, (node, layer) -> node < 3 - layer ? 0 : 1).partition();
    assertThat(NetworkStatistics.of(network, partition))
        .containsEntry("edges", 5.0)
        .containsEntry("clustering", 0.6)
        .containsEntry("isolated_share", 0.4)
        .containsEntry("inside_share", 0.8)
        .containsEntry("labels_shared_with_next_layer", 0.8)
        .containsEntry("edges_shared_with_next_layer", 0.4);
    assertThatThrownBy(() -> fitted(new Network(nodes, List.of())))
        .hasMessageContaining("nothing to fit");
  }
}
