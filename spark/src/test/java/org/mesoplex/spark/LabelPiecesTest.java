package org.mesoplex.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.network.Labels;

class LabelPiecesTest {
  @ParameterizedTest
  @CsvSource({"0,1", "254,1", "255,2", "65534,2", "65535,4", "2147483647,4"})
  void labelsSurviveInTheNarrowestWidth(int largest, int width) {
    byte[] piece = LabelPieces.encode(2, Labels.of(largest, Labels.ABSENT, 0));
    int[] labels = {7, 7, 7, 7, 7, 7};

    assertThat(LabelPieces.decode(piece, labels)).isEqualTo(3);
    assertThat(labels).containsExactly(7, 7, largest, Labels.ABSENT, 0, 7);
    assertThat(piece).hasSize(5 + 3 * width);
  }
}
