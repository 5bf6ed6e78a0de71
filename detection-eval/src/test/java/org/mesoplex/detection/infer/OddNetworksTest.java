package org.mesoplex.detection.infer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.Potts;

/** Whatever the network, inference labels every state node and reports sound numbers. */
class OddNetworksTest {
  private static final int SWEEPS = 10;
  private static final List<EdgeModel> EDGE_MODELS =
      Stream.of(
              PlantedOracleTest.DCSBM,
              PlantedOracleTest.SBM,
              PlantedOracleTest.WEIGHTED,
              PlantedOracleTest.LASTING)
          .map(edges -> PlantedOracleTest.model(edges).edges())
          .toList();

  @Property(seed = "1", tries = 60)
  void auto(@ForAll long seed) {
    assertSound(new Auto(), seed);
  }

  @Property(seed = "2", tries = 20)
  void assortative(@ForAll long seed) {
    assertSound(new Infer(SWEEPS, new Assortative()), seed);
  }

  @Property(seed = "3", tries = 25)
  void blocks(@ForAll long seed) {
    assertSound(new Infer(SWEEPS, new Blocks()), seed);
  }

  @Property(seed = "4", tries = 15)
  void aPlugin(@ForAll long seed) {
    assertSound(new Infer(2, new Potts(2, 0.5)), seed);
  }

  /** The truth need not suit the edges. It mostly comes with a law. */
  @Property(seed = "5", tries = 300)
  void theOracle(@ForAll long seed) {
    RandomStream random = Seed.of(seed).stream();
    Network network = OddNetworks.random(random);
    Layers layers = network.layers();
    int[][] labels = Networks.copied(network.nodes().size(), layers.count(), 3, 0.8, 1, random);
    Partition planted =
        Detection.of(network.stateNodes(), (node, layer) -> labels[layer][node]).partition();
    LabelDistribution even = LabelDistribution.of(new int[] {0, 1, 2}, new double[] {1, 1, 1});
    double p = random.nextInt(3) / 2.0;
    DependencyTensor chained =
        (layer, row) ->
            IntStream.range(Math.max(0, layer - 1), layer).forEach(source -> row.copy(source, p));
    GroundTruth truth =
        random.bernoulli(0.3)
            ? new GroundTruth(planted)
            : new GroundTruth(
                planted,
                chained,
                Stream.generate(() -> even).limit(layers.count()).toList(),
                EDGE_MODELS.get(random.nextInt(EDGE_MODELS.size())));
    assertSound(new PlantedOracle(SWEEPS).given(truth), seed);
  }

  private static void assertSound(Detector detector, long seed) {
    Network network = OddNetworks.random(Seed.of(seed).stream());
    Detection found =
        detector.detect(network, DetectionContext.of(seed).withWorkers(new Workers(1)));
    assertThat(found.partition().stateNodes()).isEqualTo(network.stateNodes());
    assertFinite(List.of(found.figures(), found.details(), found.merit().orElse(0)));
    assertThat(found.notes()).noneMatch(note -> note.contains("NaN") || note.contains("Infinity"));
    Confidence confidence = requireNonNull(found.confidence());
    for (int layer = 0; layer < network.layers().count(); layer++) {
      for (int node : network.stateNodes().nodesIn(layer).toArray()) {
        assertThat(found.partition().label(node, layer)).isNotNegative();
        assertThat(confidence.of(node, layer)).isBetween(0.0, 1.0);
      }
    }
  }

  private static void assertFinite(Object value) {
    if (value instanceof Map<?, ?> map) {
      map.values().forEach(OddNetworksTest::assertFinite);
    } else if (value instanceof List<?> list) {
      list.forEach(OddNetworksTest::assertFinite);
    } else if (value instanceof Double number) {
      assertThat(number).isFinite();
    }
  }
}
