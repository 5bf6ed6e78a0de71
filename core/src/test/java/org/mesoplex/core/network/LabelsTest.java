package org.mesoplex.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

class LabelsTest {
  @Property(tries = 300, seed = "1")
  void holdsTheSameLabelsHoweverFewArePresent(@ForAll long seed) {
    RandomStream random = Seed.of(seed).stream();
    double share = Math.pow(random.nextDouble(), 3);
    int bound = 1 << random.nextInt(20);
    int[] given =
        IntStream.range(0, 1 + random.nextInt(300))
            .map(node -> random.bernoulli(share) ? random.nextInt(bound) : Labels.ABSENT)
            .toArray();
    BitSet present = new BitSet();
    IntStream.range(0, given.length).filter(node -> given[node] >= 0).forEach(present::set);
    Names nodes = Names.numbered(given.length);
    Layers one = Layers.of(Aspect.unordered("layer", 1));
    Labels labels = Labels.of(given);

    assertThat(labels.toArray()).isEqualTo(given);
    assertThat(labels.presentCount()).isEqualTo(present.cardinality());
    for (int from = 0; from <= given.length; from++) {
      assertThat(labels.nextPresent(from)).isEqualTo(present.nextSetBit(from));
    }
    assertThat(labels)
        .isEqualTo(Labels.of(StateNodes.of(nodes, one, layer -> present), 0, node -> given[node]))
        .isEqualTo(Labels.of(StateNodes.all(nodes, one), 0, node -> given[node]));
  }

  @Test
  void fewLabelsOnOtherNodesDiffer() {
    assertThat(only(3)).isNotEqualTo(only(4));
    assertThatThrownBy(() -> only(3).get(40)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static Labels only(int node) {
    return Labels.of(IntStream.range(0, 40).map(i -> i == node ? 7 : Labels.ABSENT).toArray());
  }
}
