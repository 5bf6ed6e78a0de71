package org.mesoplex.detection.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.detect.Steering;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.Nmi;

class ConsensusTest {
  private static final int NODES = 90;

  /** It has no edge, so nothing but the runs can tell the communities. */
  private static final Network EMPTY =
      new Network(
          StateNodes.all(
              Names.numbered(NODES),
              Layers.of(Aspect.ordered("time", 3), Aspect.unordered("kind", 2))),
          List.of());

  private static int truth(int node, int layer) {
    return (node + layer / 4 * 7) / 30 % 3;
  }

  private static final Partition TRUTH =
      Detection.of(EMPTY.stateNodes(), ConsensusTest::truth).partition();

  /** Mislabels a share of the state nodes, and names the communities anew in each run. */
  private static Detector noisy(double share) {
    return (network, context) -> {
      RandomStream random = context.seed().stream();
      int shift = random.nextInt(3);
      return Detection.of(
          network.stateNodes(),
          (node, layer) ->
              (truth(node, layer)
                      + shift
                      + (random.nextDouble() < share ? 1 + random.nextInt(2) : 0))
                  % 3);
    };
  }

  private static double agreement(Detection found) {
    return Comparison.of(TRUTH, found.partition(), List.of(new Nmi())).get("multilayer_nmi");
  }

  @Test
  void runsThatAgreeGiveTheirPartitionWithFullConfidence() {
    Detection found = Consensus.of(noisy(0), EMPTY, 3, Steering.NONE, DetectionContext.of(1));

    assertThat(agreement(found)).isEqualTo(1);
    assertThat(found.figures()).containsEntry("mean_confidence", 1.0);
  }

  /** The mean confidence has a standard error of 0.003. */
  @Test
  void noisyRunsGiveTheTruthAndTheirRateOfError() {
    Detection found = Consensus.of(noisy(0.15), EMPTY, 30, Steering.NONE, DetectionContext.of(1));

    assertThat(agreement(Detectors.run(noisy(0.15), EMPTY, DetectionContext.of(1))))
        .isLessThan(0.5);
    assertThat(agreement(found)).isEqualTo(1);
    assertThat(found.figures().get("mean_confidence")).isCloseTo(0.85, within(0.012));
    assertThat(
            Consensus.of(
                    noisy(0.15),
                    EMPTY,
                    30,
                    Steering.NONE,
                    DetectionContext.of(1).withWorkers(new Workers(3)))
                .partition())
        .isEqualTo(found.partition());
  }

  @Test
  void oneRunIsRefused() {
    assertThatThrownBy(
            () -> Consensus.of(noisy(0), EMPTY, 1, Steering.NONE, DetectionContext.of(1)))
        .hasMessageContaining("needs several runs");
  }
}
