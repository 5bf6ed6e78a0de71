package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.edges.internal.pairs.PairList;
import org.mesoplex.testkit.Statistics;

class SbmTest {
  private static final int[] LABELS = {3, 0, 1, 2, 0, -1, 1, 3, 5, 0, 2, 6, 1};
  private static final int LAYERS = 2000;

  /** Returns the smallest p-value among all pairs' counts, times the number of pairs. */
  private static double fit(Sbm model, ToDoubleBiFunction<Integer, Integer> probability) {
    long[][] counts = new long[LABELS.length][LABELS.length];
    for (EdgeList edges : Planted.network(model, LAYERS, LABELS).edgeLists()) {
      IntStream.range(0, edges.size()).forEach(e -> counts[edges.source(e)][edges.target(e)]++);
    }
    double smallest = 1;
    for (int j = 0; j < LABELS.length; j++) {
      for (int i = 0; i < j; i++) {
        int r = Math.min(LABELS[i], LABELS[j]);
        double p = r < 0 ? 0 : probability.applyAsDouble(r, Math.max(LABELS[i], LABELS[j]));
        smallest = Math.min(smallest, Planted.binomial(counts[i][j], LAYERS, p));
      }
    }
    return smallest * LABELS.length * (LABELS.length - 1) / 2;
  }

  @Test
  void eachPairHasItsBlocksProbability() {
    assertFits(fit(new Sbm(0.6, 0.1), (r, s) -> r.equals(s) ? 0.6 : 0.1), "assortative");
    assertFits(fit(new Sbm(0, 1), (r, s) -> r.equals(s) ? 0 : 1), "disassortative");
    assertRejected(fit(new Sbm(0.6, 0.14), (r, s) -> r.equals(s) ? 0.6 : 0.1), "a wrong p-out");
  }

  @Test
  void evenLabelsAreCoresWithTheNextAsPeriphery() {
    assertFits(
        fit(
            new Sbm(0.9, 0.1, Sbm.Pattern.CORE_PERIPHERY),
            (r, s) -> r % 2 == 1 || s > r + 1 ? 0.1 : r.equals(s) ? 0.9 : 0.5),
        "core-periphery");
  }

  @Test
  void bipartiteEdgesJoinEvenToOddLabels() {
    assertFits(
        fit(
            new Sbm(0.7, 0.2, Sbm.Pattern.BIPARTITE),
            (r, s) -> (r + s) % 2 == 0 ? 0 : r / 2 == s / 2 ? 0.7 : 0.2),
        "bipartite");
  }

  @Test
  void aMatrixGivesAnyBlocks() {
    double[][] p = new double[7][7];
    Arrays.setAll(
        p, r -> IntStream.range(0, 7).mapToDouble(s -> (r * s + r + s) % 5 / 4.0).toArray());
    assertFits(fit(new Sbm(Matrix.of(p)), (r, s) -> p[r][s]), "matrix");
  }

  @Test
  void pairsAreIndependent() {
    long[] graphs = new long[8];
    for (EdgeList edges :
        Planted.network(new Sbm(0.5, 0.2), 5000, new int[] {0, 0, 1}).edgeLists()) {
      graphs[
          IntStream.range(0, edges.size())
              .map(e -> 1 << (edges.source(e) + edges.target(e) - 1))
              .sum()]++;
    }
    assertFits(
        Statistics.chiSquare(new double[] {0.32, 0.32, 0.08, 0.08, 0.08, 0.08, 0.02, 0.02}, graphs),
        "graphs");
  }

  @Test
  void manyNodesAndCommunitiesGiveSortedEdgesByLayer() {
    Sbm model =
        new Sbm(PerLayer.of(0.5, 0), PerLayer.of(1e-5, 2e-5), Sbm.Pattern.COMMUNITIES, null, null);
    Network network = Planted.network(model, 2, Planted.labels(100_000, 50_000));
    double between = 1e5 * (1e5 - 2) / 2;
    assertFits(Planted.poisson(network.edges(0).size(), 25_000 + 1e-5 * between), "layer 0");
    EdgeList edges = network.edges(1);
    assertFits(Planted.poisson(edges.size(), 2e-5 * between), "layer 1");
    assertThat(
            IntStream.range(0, edges.size())
                .mapToLong(e -> PairList.ordered(edges.source(e), edges.target(e)))
                .toArray())
        .isSorted();
  }

  @Test
  void refusesContradictions() {
    Planted.assertRefused("sbm", Map.of("p-in", 0.5), "give 'p-in' and 'p-out'");
    Planted.assertRefused("sbm", Map.of("p-in", 0.5, "matrix", 1), "'matrix' gives every");
    Planted.assertRefused("sbm", Map.of("p-in", 0.5, "p-out", 0, "p-mid", 0), "core-periphery");
    Planted.assertRefused(
        "sbm", Map.of("p-in", 0, "p-out", 0.3, "pattern", "bipartite"), "contradicts the pattern");
    Planted.assertRefused(
        "sbm", Map.of("matrix", List.of(List.of(0, 1), List.of(0.5, 0))), "symmetric");
    Planted.assertRefused("sbm", Map.of("matrix", List.of(List.of(0, 1))), "square");
    Planted.assertRefused("sbm", Map.of("matrix", 2), "at most 1");
    Planted.assertRefused("sbm", Map.of("matrix", 0.5), "has the label 2");
    assertThatThrownBy(() -> Planted.network(new Sbm(1, 0), 1, new int[100_000]))
        .hasMessageContaining("Lower the probabilities");
  }
}
