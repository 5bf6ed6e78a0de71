package org.mesoplex.detection.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy 1.17's: ttest_rel, friedmanchisquare and studentized_range. */
class StatisticsTest {
  private static final List<double[]> TABLE =
      List.of(
          new double[] {.61, .72, .55, .80, .67, .59, .74, .66},
          new double[] {.58, .70, .56, .71, .60, .59, .69, .60},
          new double[] {.63, .69, .50, .79, .70, .55, .74, .61},
          new double[] {.40, .66, .52, .65, .51, .50, .62, .57});

  @ParameterizedTest
  @CsvSource({
    "1, 0.016206875801625432, -0.06786106001076989, -0.009638939989230176, -0.0002464779790793542",
    "2, 0.18344878335516862, -0.04228292979579652, 0.009782929795796497, 0.018182256513184412",
    "3, 0.0008883698180657279, -0.16248517462501383, -0.06501482537498618, -0.04929079210192215"
  })
  void thePairedTestAgreesWithSciPy(
      int row, double p, double low, double high, double highOfThree) {
    PairedTest test = paired(List.of(TABLE.get(row)), List.of(TABLE.get(0)));

    assertThat(test.p()).isCloseTo(p, withinPercentage(1e-8));
    assertThat(new double[] {test.low(0.05), test.high(0.05), test.high(0.05 / 3)})
        .containsExactly(new double[] {low, high, highOfThree}, within(1e-9));
  }

  @Test
  void meanRanksAgreeWithSciPy() {
    Friedman test = Friedman.of(TABLE);

    assertThat(test.meanRanks()).containsExactly(1.5, 2.4375, 2.1875, 3.875);
    assertThat(test.p()).isCloseTo(0.0020617966830751163, within(1e-12));
    assertThat(
            IntStream.of(2, 4, 8, 20)
                .mapToDouble(k -> Friedman.criticalDifference(k, 8, 0.05))
                .toArray())
        .containsExactly(
            new double[] {
              0.6929519121748388, 1.6583028784917075, 3.712052836976543, 10.482699198669163
            },
            within(1e-8));
  }

  @Test
  void holmStepsDownAndPassesOverMissingTests() {
    double[] adjusted = Holm.adjusted(new double[] {0.04, Double.NaN, 0.01, 0.03, 0.6});

    assertThat(adjusted[1]).isNaN();
    assertThat(new double[] {adjusted[2], adjusted[3], adjusted[0], adjusted[4]})
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.6}, within(1e-15));
  }

  @Test
  void equalScoresAreNoEvidence() {
    double[] rounded = Arrays.stream(TABLE.get(0)).map(Math::nextUp).toArray();

    assertThat(paired(List.of(rounded), List.of(TABLE.get(0))).p()).isEqualTo(1);
    assertThat(Friedman.of(List.of(rounded, TABLE.get(0))).p()).isEqualTo(1);
  }

  private static PairedTest paired(List<double[]> one, List<double[]> other) {
    return new PairedTest(one, other, new Student(one.get(0).length));
  }

  private static List<double[]> noise(Random random, int settings, double shift) {
    return Stream.generate(() -> random.doubles(6).map(value -> value + shift).toArray())
        .limit(settings)
        .toList();
  }

  @Property(tries = 200, seed = "1")
  void theIntervalExcludesZeroJustWhenTheTestRejects(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int ones,
      @ForAll @IntRange(min = 1, max = 4) int others) {
    Random random = new Random(seed);
    List<double[]> one = noise(random, ones, 2 * random.nextDouble() - 1);
    List<double[]> other = noise(random, others, 0);
    PairedTest test = paired(one, other);

    assertThat(test.low(0.05) > 0 || test.high(0.05) < 0).isEqualTo(test.p() < 0.05);
    assertThat(paired(other, one).p()).isEqualTo(test.p());
    assertThat(paired(other, one).low(0.05)).isEqualTo(-test.high(0.05));
  }

  @Property(tries = 200, seed = "1")
  void anObservationHasNoSayInItsOwnSetting(@ForAll long seed, @ForAll @IntRange(max = 5) int at) {
    Random random = new Random(seed);
    List<double[]> settings = noise(random, 4, 0);
    int before = SettingChoice.choices(settings)[at];
    settings.forEach(values -> values[at] = 100 * random.nextDouble());

    assertThat(SettingChoice.choices(settings)[at]).isEqualTo(before);
  }
}
