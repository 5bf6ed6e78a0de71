package org.mesoplex.core.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;

class DetectorsTest {
  private static final Network NETWORK =
      new Network(
          StateNodes.all(Names.numbered(3), Layers.of(Aspect.ordered("time", 2))), List.of());

  /** Its merit takes few values, so that runs tie. */
  private static final Detector GUESS =
      (network, context) -> {
        RandomStream random = context.seed().stream();
        return Detection.of(network.stateNodes(), (node, layer) -> random.nextInt(1000))
            .withMerit(random.nextInt(4));
      };

  @Test
  void bestOfManyIsTheSameOnAnyThreads() {
    Detection best = Detectors.best(GUESS, NETWORK, 40, DetectionContext.of(1));
    assertThat(best.merit()).hasValue(3);
    for (int threads = 2; threads < 6; threads++) {
      DetectionContext context = DetectionContext.of(1).withWorkers(new Workers(threads));
      assertThat(Detectors.best(GUESS, NETWORK, 40, context)).isEqualTo(best);
    }
  }

  @Test
  void firstOfManyRunsIsTheSingleRun() {
    Detector flat = (network, context) -> GUESS.detect(network, context).withMerit(0);
    assertThat(Detectors.best(flat, NETWORK, 5, DetectionContext.of(7)))
        .isEqualTo(Detectors.run(flat, NETWORK, DetectionContext.of(7)));
  }

  @Test
  void runsWithoutMeritCannotBeRanked() {
    Detector mute = (network, context) -> Detection.of(network.stateNodes(), (node, layer) -> 0);
    assertThatThrownBy(() -> Detectors.best(mute, NETWORK, 2, DetectionContext.of(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not rate");
  }

  @Test
  void aMissingLabelIsThePluginsFault() {
    Detector lazy =
        (network, context) -> Detection.of(network.stateNodes(), (node, layer) -> node - 1);
    assertThatThrownBy(() -> Detectors.run(lazy, NETWORK, DetectionContext.of(1)))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("state nodes");
  }

  @Test
  void theEarlierTimeoutHolds() {
    DetectionContext context =
        DetectionContext.of(1).withTimeout(Duration.ZERO).withTimeout(Duration.ofDays(1));
    assertThatThrownBy(() -> Detectors.run(GUESS, NETWORK, context))
        .isInstanceOf(DetectionTimeoutException.class);
  }

  @Test
  void anOracleRefusesToRunWithoutTheTruth() {
    Oracle oracle = truth -> (network, context) -> Detection.of(truth.planted());
    assertThatThrownBy(() -> Detectors.run(oracle, NETWORK, DetectionContext.of(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only in an experiment");
  }
}
