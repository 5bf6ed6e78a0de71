package org.mesoplex.dependencies.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;
import org.mesoplex.dependencies.Temporal;
import org.mesoplex.testkit.Statistics;

/** Each test of a law has the false-alarm rate of {@link Statistics#FALSE_ALARM_RATE}. */
class EventsTest {
  private static final int NODES = 60_000;
  private static final double P = 0.7;
  private static final double[] NULL = {0.5, 0.3, 0.2, 0};

  private static Generation run(int nodes, int steps, EventModel events, long seed) {
    NullDistribution nulls =
        context -> layer -> LabelDistribution.of(new int[] {0, 1, 2}, Arrays.copyOf(NULL, 3));
    Model model =
        Model.of(
            nodes,
            List.of(Aspect.ordered("time", steps)),
            new Temporal(P),
            nulls,
            context -> (layer, sink) -> {});
    return new Generator(new Workers(1)).prepare(model.withEvents(List.of(events)), Seeds.of(seed));
  }

  /** Counts the labels of three steps, of which the second has the event. */
  private static long[] paths(EventModel events) {
    Partition partition = run(NODES, 3, events, 1).partition();
    long[] counts = new long[64];
    IntStream.range(0, NODES)
        .forEach(
            i ->
                counts[
                    16 * partition.label(i, 0)
                        + 4 * partition.label(i, 1)
                        + partition.label(i, 2)]++);
    return counts;
  }

  /** A copy passes through the map, and a fresh draw comes from the null that the map leaves. */
  private static double[] law(double[][] map) {
    double[] after =
        IntStream.range(0, 4)
            .mapToDouble(b -> IntStream.range(0, 3).mapToDouble(a -> NULL[a] * map[a][b]).sum())
            .toArray();
    return IntStream.range(0, 64)
        .mapToDouble(
            path -> {
              int a = path / 16;
              int b = path / 4 % 4;
              int c = path % 4;
              return a == 3
                  ? 0
                  : NULL[a]
                      * (P * map[a][b] + (1 - P) * after[b])
                      * (P * (b == c ? 1 : 0) + (1 - P) * after[c]);
            })
        .toArray();
  }

  private static void assertLaw(EventModel right, EventModel wrong, double[][] map) {
    Statistics.assertFits(Statistics.chiSquare(law(map), paths(right)), right.toString());
    Statistics.assertRejected(Statistics.chiSquare(law(map), paths(wrong)), wrong.toString());
  }

  @Test
  void aMergeTakesTheFirstLabel() {
    assertLaw(
        new Merge(1, List.of(0, 2)),
        new Merge(1, List.of(2, 0)),
        new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {1, 0, 0, 0}});
  }

  @Test
  void aSplitGivesEachMemberASide() {
    assertLaw(
        new Split(1, 0, List.of(0.6, 0.4)),
        new Split(1, 0, List.of(0.55, 0.45)),
        new double[][] {{0.6, 0, 0, 0.4}, {0, 1, 0, 0}, {0, 0, 1, 0}});
  }

  @Test
  void aBirthTakesFromEveryCommunity() {
    assertLaw(
        new Birth(1, 0.2),
        new Birth(1, 0.23),
        new double[][] {{0.8, 0, 0, 0.2}, {0, 0.8, 0, 0.2}, {0, 0, 0.8, 0.2}});
  }

  @Test
  void aDeathScattersByTheRestOfTheNull() {
    assertLaw(
        new Death(1, 0),
        new Merge(1, List.of(1, 0)),
        new double[][] {{0, 0.6, 0.4, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}});
  }

  @Test
  void eachCommunitySplitsWithItsProbability() {
    long[] counts = new long[4];
    IntStream.range(0, 4000)
        .forEach(seed -> counts[run(1, 2, new RandomEvents(0, 0.3), seed).events().size()]++);

    Statistics.assertFits(
        Statistics.chiSquare(new double[] {0.343, 0.441, 0.189, 0.027}, counts), "splits");
    Statistics.assertRejected(
        Statistics.chiSquare(new double[] {0.512, 0.384, 0.096, 0.008}, counts), "a rate of 0.2");
  }

  @Property(tries = 60, seed = "1")
  void noLabelShowsBeforeItsBirthOrAfterItsEnd(@ForAll long seed) {
    Generation run = run(200, 8, new RandomEvents(0.15, 0.15, 0.05, 0.1, null), seed);
    Set<Integer> alive = new HashSet<>(List.of(0, 1, 2));
    for (int time = 0; time < 8; time++) {
      for (Event event : run.withoutEdges(time).events()) {
        if (event.staying() == 0) {
          event.from().forEach(alive::remove);
        }
        alive.addAll(event.to());
      }
      assertThat(Arrays.stream(run.partition().layer(time).toArray())).isSubsetOf(alive);
    }
  }

  @Test
  void anEventOfALabelThatHasEndedIsRefused() {
    EventModel twice = step -> step.add(Event.death(step.time(), 1));

    assertThatThrownBy(() -> run(10, 3, twice, 1).partition())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1");
  }
}
