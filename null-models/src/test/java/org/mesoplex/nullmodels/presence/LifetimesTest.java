package org.mesoplex.nullmodels.presence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;
import org.mesoplex.nullmodels.Uniform;
import org.mesoplex.testkit.Statistics;

/** Each test of a law has the false-alarm rate of {@link Statistics#FALSE_ALARM_RATE}. */
class LifetimesTest {
  private static final int NODES = 40_000;
  private static final int STEPS = 4;

  private static Partition draw(Presence presence) {
    DependencyStructure copying =
        (nodes, layers) ->
            (layer, row) -> {
              if (layer > 0) {
                row.copy(layer - 1, 1);
              }
            };
    Model model =
        Model.of(
            NODES,
            List.of(Aspect.ordered("time", STEPS)),
            copying,
            new Uniform(5),
            context -> (layer, sink) -> {});
    return new Generator(new Workers(1))
        .prepare(model.withPresence(presence), Seeds.of(1))
        .partition();
  }

  private static long[] histories(Partition partition) {
    long[] counts = new long[1 << STEPS];
    IntStream.range(0, NODES)
        .forEach(
            node ->
                counts[
                    IntStream.range(0, STEPS)
                        .map(t -> partition.layer(t).isPresent(node) ? 1 << t : 0)
                        .sum()]++);
    return counts;
  }

  private static double chance(int history, double arrive, double leave) {
    double chance = 1;
    for (int t = 0; t < STEPS; t++) {
      double present =
          t == 0 ? arrive / (arrive + leave) : (history >> (t - 1) & 1) == 1 ? 1 - leave : arrive;
      chance *= (history >> t & 1) == 1 ? present : 1 - present;
    }
    return chance;
  }

  @Test
  void historiesFollowTheStationaryChain() {
    double[] law = IntStream.range(0, 1 << STEPS).mapToDouble(h -> chance(h, 0.3, 0.2)).toArray();

    Statistics.assertFits(
        Statistics.chiSquare(law, histories(draw(Presence.by(new Lifetimes(0.3, 0.2))))),
        "lifetimes");
    Statistics.assertRejected(
        Statistics.chiSquare(law, histories(draw(Presence.of(0.6)))), "independent presence");
  }

  @Test
  void aNodeThatReturnsHasKeptItsCommunity() {
    Partition partition = draw(Presence.by(new Lifetimes(0.5, 0.5)));

    assertThat(
            IntStream.range(0, NODES)
                .filter(
                    node ->
                        partition.layer(0).isPresent(node)
                            && !partition.layer(1).isPresent(node)
                            && partition.layer(2).isPresent(node)))
        .hasSizeGreaterThan(1000)
        .allMatch(node -> partition.label(node, 0) == partition.label(node, 2));
  }
}
