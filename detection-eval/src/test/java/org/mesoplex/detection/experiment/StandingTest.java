package org.mesoplex.detection.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandingTest {
  private static final Experiment EXPERIMENT = Fixtures.small();

  /** Gives each run the same value in every score, or a failure for NaN. */
  private static Results resultsOf(ToDoubleFunction<Unit> score) {
    return EXPERIMENT.results(
        IntStream.range(0, EXPERIMENT.size())
            .mapToObj(
                number -> {
                  double value = score.applyAsDouble(EXPERIMENT.design().unit(number));
                  return Double.isNaN(value)
                      ? new Outcome(number, Outcome.Status.FAILED, List.of(), 9, "")
                      : new Outcome(
                          number, Outcome.Status.OK, Collections.nCopies(4, value), 1, "");
                })
            .toList());
  }

  private static double score(Unit unit) {
    return 0.1 * unit.partition()
        + 0.02 * unit.run()
        + new double[] {0.1, 0.5, 0.3}[unit.variant().index()];
  }

  @Test
  void partitionsAreTheObservationsAndGapsArePaired() {
    List<Standing> ranking = Standing.rank(resultsOf(StandingTest::score), "mean_nmi");

    assertThat(ranking).extracting(standing -> standing.variant().index()).containsExactly(1, 2);
    assertThat(ranking.get(0).score().mean()).isCloseTo(0.61, within(1e-12));
    assertThat(ranking.get(0).score().margin())
        .isCloseTo(4.302653 * 0.1 / Math.sqrt(3), within(1e-6));
    assertThat(ranking.get(1).gap().mean()).isCloseTo(-0.2, within(1e-12));
    assertThat(ranking.get(1).gap().margin()).isCloseTo(0, within(1e-12));
  }

  @Test
  void aDistanceRanksLowestFirst() {
    assertThat(Standing.rank(resultsOf(StandingTest::score), "mean_vi"))
        .extracting(standing -> standing.variant().index())
        .containsExactly(0, 2);
  }

  @Test
  void failingOnTheHardNetworksDoesNotWin() {
    Results results =
        resultsOf(
            unit -> unit.variant().index() < 2 ? score(unit) : unit.point() == 0 ? 1 : Double.NaN);
    Standing last = Standing.rank(results, "mean_nmi").get(1);

    assertThat(last.variant().index()).isEqualTo(2);
    assertThat(last.failed()).isEqualTo(12);
    assertThat(last.seconds()).isEqualTo(1);
    assertThat(last.gap().mean()).isNaN();
  }

  @Test
  void theBandSpansTheMeansOfThePartitions() {
    Spread spread =
        resultsOf(StandingTest::score).spread(1, EXPERIMENT.design().variants().get(0), "mean_nmi");

    assertThat(new double[] {spread.low(), spread.mean(), spread.high()})
        .containsExactly(new double[] {0.11, 0.21, 0.31}, within(1e-12));
  }
}
