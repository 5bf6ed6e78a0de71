package org.mesoplex.detection.internal.infer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.Potts;

class SearchesTest {
  private final RandomStream random = Seed.of(1).stream();

  private StateGraph halves(double inside, double between) {
    return StateGraph.of(
        Networks.undirected(
            60,
            Networks.times(2),
            (i, j, layer) -> random.bernoulli(i % 2 == j % 2 ? inside : between) ? 1 : 0));
  }

  private static void assertFound(StateGraph graph, Search.Choice choice, String law) {
    assertThat(Searches.of(graph, choice, DetectionContext.of(1)))
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.hasStructure()).isTrue();
              assertThat(finding.winner().law().name()).endsWith(law);
              assertThat(finding.discounted()).isNull();
              assertThat(finding.chains())
                  .allMatch(chain -> chain.labelling().graph().edgeCount() == graph.edgeCount());
              assertThat(finding.candidates())
                  .anyMatch(tried -> tried.evidence() == finding.evidence());
            });
  }

  @Test
  void takesBlocksOnlyWhereTheyPredictBetter() {
    Search.Choice any = new Search.Choice(true, true, null);
    assertFound(halves(0.4, 0.02), any, "assortative");
    assertFound(halves(0.02, 0.4), any, "blocks");
  }

  @Test
  void keepsToTheLawThatItIsGiven() {
    StateGraph communities = halves(0.4, 0.02);
    assertFound(communities, new Search.Choice(false, true, null), "blocks");
    assertFound(communities, new Search.Choice(false, false, new Potts(3, 0.5)), "Potts");
    List<Finding> bipartite =
        Searches.of(
            halves(0.02, 0.4), new Search.Choice(true, false, null), DetectionContext.of(1));
    assertThat(bipartite).isNotEmpty().allMatch(finding -> finding.winner().law().assortative());
  }
}
