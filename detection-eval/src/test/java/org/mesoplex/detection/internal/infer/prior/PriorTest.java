package org.mesoplex.detection.internal.infer.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.Cells;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.likelihood.Mixing;
import org.mesoplex.detection.internal.infer.sampler.Chain;

/** What the prior learns from known labels. Tolerances are four standard errors or more. */
class PriorTest {
  private final RandomStream random = Seed.of(1).stream();

  private static Prior guess(Labelling labelling) {
    return Prior.guess(
        labelling,
        Dependencies.even(labelling.states().stateNodes()),
        LayerGroups.single(labelling.layers()));
  }

  private static Prior fitted(Labelling labelling, Prior start) {
    Chain chain =
        new Chain(labelling, Law.assortative(Mixing.COMMON), start, DetectionContext.of(1));
    chain.fitPrior(30);
    return chain.prior();
  }

  private static Dependencies learned(Labelling labelling) {
    return fitted(labelling, guess(labelling)).dependencies();
  }

  @Example
  void learnsAStepThatDiffers() {
    int[][] labels = Networks.copied(1500, 5, 4, 0.9, 1, random);
    Arrays.setAll(labels[4], node -> random.bernoulli(0.3) ? labels[3][node] : random.nextInt(4));
    Dependencies learned = learned(Networks.onPaths(Networks.times(5), labels));
    assertThat(IntStream.range(0, 5).mapToDouble(time -> learned.total(0, time)).toArray())
        .containsExactly(new double[] {0, 0.9, 0.9, 0.9, 0.3}, within(0.07));
  }

  /** A third of the nodes have no edge in each layer. */
  @Example
  void stateNodesWithoutAnEdgeDoNotLowerTheCopying() {
    int[][] labels = Networks.copied(600, 12, 4, 0.8, 1, random);
    StateGraph graph =
        StateGraph.of(
            Networks.undirected(
                600,
                Networks.times(12),
                (i, j, layer) -> i % 2 == 0 && j == i + 1 && random.bernoulli(2.0 / 3) ? 1 : 0));
    Dependencies learned = learned(Networks.labelled(graph, (node, layer) -> labels[layer][node]));
    assertThat(learned.total()).isCloseTo(0.8, within(0.04));
    assertThat(learned.rules().bridge().keeps(0, 3, 5)).isBetween(0.5, 0.7);
  }

  /** The longer aspect has one pool in place of a probability for each pair. */
  @Example
  void learnsTheCopyingAmongUnorderedLayers() {
    for (int size : new int[] {5, Dependencies.MOST_PAIRED + 1}) {
      int[][] labels = Networks.exchangeable(10_000 / size, size, 4, size == 5 ? 0.7 : 0.9, random);
      Dependencies learned =
          learned(Networks.onPaths(Layers.of(Aspect.unordered("layer", size)), labels));
      assertThat(learned.total()).isCloseTo(size == 5 ? 0.7 : 0.9, within(0.05));
      assertThat(learned.paired(0)).isEqualTo(size == 5 ? 5 : 0);
    }
  }

  @Example
  void learnsTheShareOfEachLag() {
    Labelling labelling =
        Networks.onPaths(Networks.times(10), Networks.copied(400, 10, 4, 0.8, 2, random));
    Prior guess = guess(labelling);
    Dependencies learned =
        fitted(labelling, guess.with(guess.dependencies().withLags(new double[] {0.5, 0.5})))
            .dependencies();
    assertThat(learned.lags(0)).containsExactly(new double[] {0, 1}, within(0.04));
    assertThat(learned.total()).isCloseTo(0.8, within(0.04));
  }

  @Example
  void aHeldPriorLearnsNoTotalUntilItIsReleased() {
    Labelling labelling =
        Networks.onPaths(Networks.times(4), Networks.copied(1500, 4, 4, 0.3, 1, random));
    Prior held = fitted(labelling, Prior.held(labelling, 0.9));
    assertThat(held.dependencies().total()).isCloseTo(0.9, within(1e-9));
    assertThat(held.settled().nulls(4).of(1, 2)).isCloseTo(0.25, within(1e-9));
    assertThat(fitted(labelling, held.released()).dependencies().total())
        .isCloseTo(0.3, within(0.05));
  }

  @Property(seed = "1", tries = 60)
  void learnedRulesAndNullsAreProbabilities(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int sets) {
    RandomStream draws = Seed.of(seed).stream();
    Layers layers =
        Layers.of(
            IntStream.rangeClosed(0, draws.nextInt(3))
                .mapToObj(
                    aspect ->
                        new Aspect("aspect" + aspect, 1 + draws.nextInt(3), draws.bernoulli(0.5)))
                .toList());
    Labelling labelling =
        Networks.onPaths(
            layers, Networks.copied(8, layers.count(), sets, draws.nextInt(3) / 2.0, 1, draws));
    Prior prior = fitted(labelling, guess(labelling));
    UpdateRules rules = prior.rules();
    Nulls nulls = prior.settled().nulls(labelling.labelCount());
    for (int layer = 0; layer < layers.count(); layer++) {
      int in = layer;
      assertThat(rules.copying(layer)).isNotNegative().isLessThan(1);
      assertThat(rules.of(layer).sources()).doesNotContain(layer);
      assertThat(Arrays.stream(rules.of(layer).sources()))
          .allMatch(
              source ->
                  IntStream.range(0, layers.aspects().size())
                      .noneMatch(
                          aspect ->
                              layers.aspect(aspect).ordered()
                                  && layers.coordinate(source, aspect)
                                      > layers.coordinate(in, aspect)));
      double[] law =
          IntStream.range(0, labelling.labelCount())
              .mapToDouble(label -> nulls.of(in, label))
              .toArray();
      assertThat(Arrays.stream(law).min().orElseThrow()).isPositive();
      assertThat(Arrays.stream(law).sum()).isCloseTo(1, within(1e-9));
    }
  }

  /** Each layer draws from Pólya's urn, which is a Dirichlet distribution summed out. */
  @Example
  void learnsTheDirichletParameters() {
    double[] theta = {4, 2, 1, 1};
    int layers = 1000;
    Cells draws = new Cells(layers, theta.length, 50L * layers);
    for (int layer = 0; layer < layers; layer++) {
      int[] urn = Arrays.copyOf(new int[] {0, 0, 0, 0, 1, 1, 2, 3}, 58);
      for (int balls = 8; balls < urn.length; balls++) {
        urn[balls] = urn[random.nextInt(balls)];
        draws.add(layer, urn[balls]);
      }
    }
    DirichletNulls nulls =
        new DirichletNulls(draws, theta.length, LayerGroups.single(Networks.times(layers)));
    for (int label = 0; label < theta.length; label++) {
      assertThat(nulls.theta(0, label) / theta[label]).isCloseTo(1, within(0.2));
      assertThat(nulls.expected(0).of(7, label))
          .isCloseTo((draws.count(7, label) + theta[label]) / 58, within(0.02));
    }
  }

  @Example
  void trueNullsAreCountedUnderTheSamplersNumbers() {
    List<LabelDistribution> laws =
        List.of(
            LabelDistribution.of(new int[] {10, 11}, new double[] {3, 1}),
            LabelDistribution.of(new int[] {11, 9}, new double[] {1, 1}));
    Nulls nulls = TruePrior.nulls(laws, label -> label - 10, 2, 5, random);
    assertThat(new double[] {nulls.of(0, 0), nulls.of(0, 1), nulls.of(1, 1)})
        .containsExactly(new double[] {0.75, 0.25, 0.5}, within(0.035));
    assertThat(nulls.of(1, 0)).isStrictlyBetween(0.0, 1e-6);
  }

  @Example
  void aTensorThatCopiesBetweenNodesHasNoRules() {
    DependencyTensor fromNeighbour = (layer, row) -> row.copy(0, 1, 1 - layer, 0.5);
    assertThat(
            TruePrior.rules(
                fromNeighbour,
                StateNodes.all(Names.numbered(2), Layers.of(Aspect.unordered("layer", 2)))))
        .isNull();
  }
}
