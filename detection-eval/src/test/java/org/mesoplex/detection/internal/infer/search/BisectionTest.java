package org.mesoplex.detection.internal.infer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.prior.Dependencies;

/** Each of two communities, of 60 nodes, hides two parts: its even nodes and its odd ones. */
class BisectionTest {
  private static final int SIZE = 60;

  private final RandomStream random = Seed.of(1).stream();

  /** Takes the probability of an edge in a community by how many of its ends are odd. */
  private void assertCut(Function<Bisection, int[]> way, double... byOddEnds) {
    StateGraph graph =
        StateGraph.of(
            Networks.undirected(
                2 * SIZE,
                Networks.times(3),
                (i, j, layer) ->
                    random.bernoulli(i / SIZE == j / SIZE ? byOddEnds[i % 2 + j % 2] : 0.01)
                        ? 1
                        : 0));
    Labelling whole = Networks.labelled(graph, (node, layer) -> node / SIZE);
    int[] cut =
        way.apply(new Bisection(whole, Dependencies.even(graph.states().stateNodes()), random));
    assertThat(IntStream.range(0, cut.length))
        .allMatch(state -> cut[state] % 2 == whole.label(state));
    for (int community : new int[] {0, 1}) {
      double agreeing =
          IntStream.range(0, cut.length)
              .filter(state -> whole.label(state) == community)
              .map(state -> (cut[state] / 2 + whole.node(state)) % 2)
              .average()
              .orElseThrow();
      assertThat(Math.max(agreeing, 1 - agreeing)).isGreaterThan(0.95);
    }
  }

  @Test
  void edgesPartCommunities() {
    assertCut(bisection -> bisection.byEdges(edge -> 1), 0.3, 0.03, 0.3);
  }

  @Test
  void degreesPartACoreFromItsPeriphery() {
    assertCut(Bisection::byDegree, 0.6, 0.15, 0.02);
  }

  @Test
  void neighboursPartTheSidesOfABipartiteCommunity() {
    assertCut(Bisection::byNeighbours, 0, 0.3, 0);
  }
}
