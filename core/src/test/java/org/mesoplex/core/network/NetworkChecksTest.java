package org.mesoplex.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class NetworkChecksTest {
  private static final Layers TWO = Layers.of(Aspect.unordered("layer", 2));
  private static final StateNodes ALL = StateNodes.all(Names.numbered(3), TWO);

  @Test
  void edgesMustJoinStateNodesAndHaveFiniteWeights() {
    assertThatThrownBy(() -> new Network(ALL, List.of(EdgeList.builder(0).add(1, 3).build())))
        .hasMessageContaining("from 0 to 2");
    assertThatThrownBy(
            () ->
                new Network(ALL, List.of(EdgeList.builder(0).add(1, 2).weight(Double.NaN).build())))
        .hasMessageContaining("weighs NaN");
    StateNodes firstTwo =
        StateNodes.of(Names.numbered(3), TWO, layer -> BitSet.valueOf(new long[] {3}));
    assertThatThrownBy(() -> new Network(firstTwo, List.of(EdgeList.builder(1).add(1, 2).build())))
        .hasMessageContaining("(1, 2) in layer=1");
    assertThatThrownBy(() -> new Network(ALL, List.of()).edges(2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aBuilderCannotChangeItsList() {
    EdgeList.Builder builder = EdgeList.builder(0).add(0, 1).weight(2);
    EdgeList first = builder.build();
    assertThat(builder.add(1, 2).weight(9).build())
        .isEqualTo(EdgeList.builder(0).add(1, 2).weight(9).build());
    assertThat(first).isEqualTo(EdgeList.builder(0).add(0, 1).weight(2).build());
  }

  @Property(seed = "1", tries = 300)
  void aRepeatIsFoundExactlyWhenThereIsOne(
      @ForAll @Size(max = 6) List<@IntRange(max = 24) Integer> cells, @ForAll boolean directed) {
    EdgeList.Builder edges = EdgeList.builder(new LayerPair(0, 0, directed));
    List<List<Integer>> pairs = new ArrayList<>();
    for (int cell : cells) {
      edges.add(cell / 5, cell % 5);
      pairs.add(
          directed ? List.of(cell / 5, cell % 5) : Stream.of(cell / 5, cell % 5).sorted().toList());
    }
    List<Integer> repeated = edges.build().repeatedEdge();
    assertThat(repeated.isEmpty()).isEqualTo(Set.copyOf(pairs).size() == pairs.size());
    assertThat(Collections.frequency(pairs, repeated)).isNotEqualTo(1);
  }
}
