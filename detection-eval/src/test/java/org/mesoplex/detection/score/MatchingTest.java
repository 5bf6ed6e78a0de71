package org.mesoplex.detection.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;

class MatchingTest {
  private static Partition partition(List<String> nodes, List<String> kinds, int[]... labels) {
    Layers layers =
        Layers.named(List.of(Aspect.unordered("kind", kinds.size())), List.of(Names.of(kinds)));
    return Partition.of(Names.of(nodes), layers, labels);
  }

  private final Partition planted =
      partition(
          List.of("a", "b", "c"), List.of("x", "y"), new int[] {0, 0, 1}, new int[] {0, 1, 1});

  @Test
  void theOrderOfNodesAndLayersDoesNotMatter() {
    Partition found =
        partition(
            List.of("c", "a", "b"), List.of("y", "x"), new int[] {5, 7, 5}, new int[] {5, 7, 7});
    assertThat(Comparison.of(planted, found).get("multilayer_nmi")).isEqualTo(1);
  }

  @Test
  void anAspectIsFoundByItsNameWhereAnotherWasRenamed() {
    Layers first = Layers.of(Aspect.unordered("kind", 2), Aspect.unordered("place", 2));
    Layers second = Layers.of(Aspect.unordered("place", 2), Aspect.unordered("sort", 2));
    int[][] byKind = {{0, 0, 1}, {0, 1, 1}};
    int[][] ofFirst = new int[4][];
    int[][] ofSecond = new int[4][];
    Arrays.setAll(ofFirst, layer -> byKind[first.coordinate(layer, 0)]);
    Arrays.setAll(ofSecond, layer -> byKind[second.coordinate(layer, 1)]);

    Comparison scores =
        Comparison.of(
            Partition.of(Names.numbered(3), first, ofFirst),
            Partition.of(Names.numbered(3), second, ofSecond));

    assertThat(scores.get("multilayer_nmi")).isEqualTo(1);
  }

  @Test
  void otherNodesAndLayersAreCountedOrLeftOut() {
    Partition found =
        partition(
            List.of("b", "c", "d"), List.of("z", "x"), new int[] {0, 0, 0}, new int[] {0, 1, 1});
    assertThatThrownBy(() -> Comparison.of(planted, found))
        .hasMessageContaining("4 only in the planted one, 4 only in the found one and 2 in both");
    Comparison common = Comparison.overCommon(planted, found, Comparison.STANDARD);
    assertThat(common.stateNodes()).isEqualTo(2);
    assertThat(common.results().get(0).perLayer()).containsExactly(1.0, Double.NaN);
  }
}
