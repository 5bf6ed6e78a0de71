package org.mesoplex.core.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SparseLayersTest {
  @Property(seed = "1", tries = 200)
  void fewNodesAndManyGiveTheSameAnswers(
      @ForAll @Size(max = 12) List<@IntRange(max = 998) Integer> sources) {
    Names nodes = Names.numbered(1000);
    Layers layers = Layers.of(List.of(Aspect.unordered("layer", 2)));
    BitSet ends = new BitSet();
    EdgeList.Builder edges = EdgeList.builder(1);
    sources.forEach(
        node -> {
          edges.add(node, node + 1);
          ends.set(node, node + 2);
        });
    StateNodes active =
        new Network(StateNodes.all(nodes, layers), List.of(edges.build())).activeStateNodes();
    assertThat(active)
        .isEqualTo(StateNodes.of(nodes, layers, layer -> layer == 1 ? ends : new BitSet()));
    assertThat(active.nodesIn(1).toArray()).isEqualTo(ends.stream().toArray());
    assertThat(IntStream.range(0, 1000).filter(node -> active.contains(node, 1)).toArray())
        .isEqualTo(ends.stream().toArray());
    assertThat(active.count()).isEqualTo(ends.cardinality());
  }
}
