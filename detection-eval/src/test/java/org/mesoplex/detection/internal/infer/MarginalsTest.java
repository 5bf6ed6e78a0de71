package org.mesoplex.detection.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarginalsTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 1000})
  void areMeansOverSamples(int labels) {
    int last = labels - 1;
    Marginals marginals = new Marginals(2, labels);
    marginals.startSample();
    marginals.add(0, last, 0.75);
    marginals.add(0, 0, 0.25);
    marginals.add(1, 1, 1);
    marginals.startSample();
    marginals.add(0, 0, 0.5);
    marginals.add(0, last, 0.5);
    marginals.add(1, 1, 1);
    assertThat(new double[] {marginals.of(0, 0), marginals.of(0, 1), marginals.of(0, last)})
        .containsExactly(0.375, 0, 0.625);
    assertThat(marginals.likeliest()).containsExactly(last, 1);
  }

  @Test
  void aLikelyLabelThatComesLateDisplacesUnlikelyOnes() {
    Marginals marginals = new Marginals(1, 1000);
    marginals.startSample();
    for (int label = 0; label < 100; label++) {
      marginals.add(0, label, 0.004);
    }
    marginals.add(0, 999, 0.6);
    assertThat(marginals.slots()).isLessThan(100);
    assertThat(marginals.likeliest()).containsExactly(999);
    assertThat(marginals.of(0, 999)).isCloseTo(0.6, within(1e-6));
  }
}
