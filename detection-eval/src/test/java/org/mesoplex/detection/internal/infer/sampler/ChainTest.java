package org.mesoplex.detection.internal.infer.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Marginals;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.likelihood.Mixing;
import org.mesoplex.detection.internal.infer.prior.Dependencies;
import org.mesoplex.detection.internal.infer.prior.LayerGroups;
import org.mesoplex.detection.internal.infer.prior.Prior;

class ChainTest {
  private static final Law LAW = Law.assortative(Mixing.BY_LAYER);

  private final RandomStream random = Seed.of(1).stream();

  private static Chain chain(Labelling labelling, long seed) {
    Prior guess =
        Prior.guess(
            labelling,
            Dependencies.even(labelling.states().stateNodes()),
            LayerGroups.single(labelling.layers()));
    return new Chain(labelling, LAW, guess, DetectionContext.of(seed));
  }

  private StateGraph graph(int[][] labels, double inside, double between) {
    return StateGraph.of(
        Networks.undirected(
            labels[0].length,
            Networks.times(labels.length),
            Networks.assortative(labels, inside, between, random)));
  }

  /** Among few labels a visit weighs all, and among many only those around the node. */
  @ParameterizedTest
  @ValueSource(ints = {3, 2 * Visit.FEW_LABELS})
  void mendsWrongLabelsAndLearnsTheCopying(int sets) {
    int[][] labels = Networks.copied(600, 4, sets, 0.6, 1, random);
    StateGraph graph = graph(labels, sets / 55.0, 0.002);
    Chain chain =
        chain(
            Networks.labelled(
                graph,
                (node, layer) ->
                    random.bernoulli(0.25) ? random.nextInt(sets) : labels[layer][node]),
            1);
    chain.run(10, null);
    Marginals marginals = new Marginals(chain.labelling());
    chain.run(5, marginals);
    Labelling planted = Networks.labelled(graph, (node, layer) -> labels[layer][node]);
    assertThat(
            IntStream.range(0, planted.size())
                .mapToDouble(state -> marginals.of(state, planted.label(state)))
                .average()
                .orElseThrow())
        .isBetween(0.98, 1 + 1e-6);
    assertThat(chain.prior().dependencies().total()).isCloseTo(0.6, within(0.05));
  }

  @Test
  void goesByItsSeedAndIsNotMovedByABranchOrByFitting() {
    int[][] labels = Networks.copied(60, 3, 2, 0.6, 1, random);
    Labelling start =
        Networks.labelled(graph(labels, 0.1, 0.05), (node, layer) -> labels[layer][node]);
    List<int[]> ends = new ArrayList<>();
    for (long seed : new long[] {1, 1, 2}) {
      Chain chain = chain(start.on(start.graph()), seed);
      chain.fitPrior(3);
      chain.branch(LAW, chain.prior()).run(2, null);
      assertThat(chain.labelling().labels()).isEqualTo(start.labels());
      chain.run(3, null);
      ends.add(chain.labelling().labels());
    }
    assertThat(ends.get(0)).isEqualTo(ends.get(1)).isNotEqualTo(ends.get(2));
  }

  @Test
  void progressRisesAndNeverEndsWhenThereAreMoreSweepsThanExpected() {
    List<Long> done = new ArrayList<>();
    DetectionContext context =
        DetectionContext.of(1)
            .withProgress(
                (stage, count, total) -> {
                  assertThat(stage).isEqualTo("search");
                  assertThat(count).isLessThan(total);
                  done.add(count);
                });
    DetectionContext metered = Sweep.metered(context, "search", 10, 2);
    IntStream.range(0, 50).forEach(visit -> Sweep.checkpoint(metered, visit % 10, 10));
    assertThat(done).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
  }
}
