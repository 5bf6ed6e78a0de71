package org.mesoplex.detection.internal.infer.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.prior.Dependencies;
import org.mesoplex.detection.internal.infer.prior.LayerGroups;

class CopyMomentsTest {
  private final RandomStream random = Seed.of(1).stream();

  private CopyMoments moments(Layers layers, int[][] labels, int memory) {
    Labelling labelling = Networks.onPaths(layers, labels);
    double[] lags = new double[memory];
    Arrays.fill(lags, 1.0 / memory);
    CopyMoments moments =
        new CopyMoments(
            labelling.states(),
            LayerGroups.single(layers),
            Dependencies.even(labelling.states().stateNodes()).withLags(lags));
    moments.add(labelling, random);
    return moments;
  }

  /**
   * Right intervals miss 20 times in 400. The bounds raise a false alarm for one seed in 100,000.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void intervalsCoverTheTruthNineteenTimesInTwenty(boolean ordered) {
    Layers layers = Layers.of(new Aspect("layer", 5, ordered));
    int misses = 0;
    int missesOfAnotherValue = 0;
    for (int trial = 0; trial < 400; trial++) {
      CopyMoments moments =
          moments(
              layers,
              ordered
                  ? Networks.copied(160, 5, 3, 0.7, 1, random)
                  : Networks.exchangeable(160, 5, 3, 0.7, random),
              1);
      double error = moments.error(term -> true);
      misses += Math.abs(moments.probabilities()[0] - 0.7) > error ? 1 : 0;
      missesOfAnotherValue += Math.abs(moments.probabilities()[0] - 0.8) > error ? 1 : 0;
    }
    assertThat(misses).isBetween(4, 41);
    assertThat(missesOfAnotherValue).isGreaterThan(200);
  }

  @Test
  void tellsLagsApart() {
    CopyMoments moments =
        moments(Networks.times(12), Networks.copied(500, 12, 3, 0.75, 3, random), 3);
    assertThat(moments.probabilities()).containsExactly(new double[] {0, 0, 0.75}, within(0.04));
  }

  /** Nine in ten have one label, so they mostly agree though nothing is copied. */
  @Test
  void agreementByChanceIsNoCopying() {
    int[][] labels = Networks.copied(2000, 5, 10, 0, 1, random);
    Arrays.stream(labels).forEach(row -> Arrays.setAll(row, node -> row[node] / 9));
    assertThat(moments(Networks.times(5), labels, 1).probabilities()[0]).isLessThan(0.05);
  }
}
