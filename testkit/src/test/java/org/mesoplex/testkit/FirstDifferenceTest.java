package org.mesoplex.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;

/** A failed contract says one thing, on one line. {@link ModelContractTest} has those of models. */
class FirstDifferenceTest {
  @Test
  void ofADetector() {
    DetectorContract contract =
        new DetectorContract() {
          @Override
          protected Detector detector() {
            return (network, context) -> {
              int[][] labels = new int[network.layers().count()][network.nodes().size()];
              labels[2][7] = context.workers().threads() == 3 ? 1 : 0;
              return Detection.of(Partition.of(network.nodes(), network.layers(), labels));
            };
          }
        };
    assertThatThrownBy(contract::oneSeedGivesOneResultOnAnyThreads)
        .hasMessage(
            "Threads must not matter: in layer 2, the label of node 7 should be 0, but is 1");
  }

  private record LosingEdges(AtomicReference<Network> written) implements Format {
    @Override
    public List<String> extensions() {
      return List.of();
    }

    @Override
    public Set<Ability> abilities() {
      return Set.of(Ability.READ_NETWORK, Ability.WRITE_NETWORK);
    }

    @Override
    public Set<Feature> holds(Network network) {
      return Set.of();
    }

    @Override
    public void write(Network network, Partition partition, Path file, Consumer<String> losses) {
      written.set(network);
    }

    @Override
    public Network read(Source source) {
      return new Network(written.get().stateNodes(), List.of());
    }
  }

  @Test
  void ofAFormat(@TempDir Path folder) {
    FormatContract contract =
        new FormatContract() {
          private final Format format = new LosingEdges(new AtomicReference<>());

          @Override
          protected Format format() {
            return format;
          }
        };
    assertThatThrownBy(() -> contract.keepsAllThatItClaimsToHold(folder))
        .hasMessageMatching("Read back with seed 0, fact 0 should be .{1,40}, but is nothing");
  }

  @Test
  void ofAScore() {
    ScoreContract contract =
        new ScoreContract() {
          @Override
          protected Score score() {
            return table -> table.isMatch() ? 0 : 1;
          }
        };
    assertThatThrownBy(contract::nothingBeatsAMatch)
        .hasMessageStartingWith("On 2 nodes, a wrong partition scores 1.0 and beats");
  }
}
