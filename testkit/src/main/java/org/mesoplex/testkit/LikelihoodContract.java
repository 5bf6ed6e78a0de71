package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/**
 * What every {@link Likelihood} must do. Extend it, and give your likelihood and an edge model that
 * has its law. Choose settings under which some labels of 100 nodes are in doubt, and nearly all
 * have an edge.
 */
public abstract class LikelihoodContract {
  private static final int NODES = 100;
  private static final int LAYERS = 4;
  private static final int MOVES = 200;
  private static final double ROUNDING = 1e-6;
  private static final int LAW_SAMPLES = 10;

  /** The factor by which scores may be too sharp or too flat, as their parameters are fitted. */
  private static final double MISFIT = 1.25;

  protected abstract Likelihood likelihood();

  /** Returns the model of which it is the likelihood: by default, the likelihood itself. */
  protected EdgeModel edgeModel() {
    assertTrue(likelihood() instanceof EdgeModel, "Override edgeModel(), to give it edges");
    return (EdgeModel) likelihood();
  }

  /** Returns the number of labels to plant. */
  protected int sets() {
    return 3;
  }

  /**
   * Tells whether the scores are those of one joint law, to rounding. Say no if they approximate
   * it.
   */
  protected boolean isExact() {
    return true;
  }

  private TestGraph graph(int nodes, long seed) {
    double[] even = new double[sets()];
    Arrays.fill(even, 1);
    NullDistribution nulls =
        context -> layer -> LabelDistribution.of(IntStream.range(0, even.length).toArray(), even);
    Model model =
        Model.of(
                nodes,
                List.of(Aspect.ordered("time", LAYERS)),
                (count, layers) -> (layer, row) -> {},
                nulls,
                edgeModel())
            .withPresence(Presence.of(0.9));
    Sample sample = new Generator().generate(model, seed);
    return new TestGraph(sample.network(), sample.partition());
  }

  private TestGraph graph() {
    TestGraph graph = graph(NODES, 1);
    assertTrue(graph.size() > 0, "The edge model must draw edges among " + NODES + " nodes");
    return graph;
  }

  /** Returns the score of each label, less that of label 0. */
  private static double[] scores(Factor factor, TestGraph graph, int state) {
    double[] scores = new double[graph.labelCount()];
    factor.weigh(state, IntStream.range(0, scores.length).toArray(), scores.length, scores);
    assertTrue(
        Arrays.stream(scores).allMatch(Double::isFinite),
        () -> "Scores must be finite, got " + Arrays.toString(scores));
    return Arrays.stream(scores).map(score -> score - scores[0]).toArray();
  }

  private static void move(Factor factor, TestGraph graph, int state, int label) {
    if (label != graph.label(state)) {
      factor.move(state, label);
      graph.set(state, label);
    }
  }

  private static void relabel(TestGraph graph, IntUnaryOperator labelOfState) {
    IntStream.range(0, graph.size()).forEach(s -> graph.set(s, labelOfState.applyAsInt(s)));
  }

  @Test
  public void scoresAreFiniteWhateverTheLabels() {
    for (int nodes : new int[] {2, 5, NODES}) {
      TestGraph graph = graph(nodes, 1);
      for (int used : new int[] {1, graph.labelCount()}) {
        relabel(graph, state -> state % used);
        graph.setCredit(used == 1 ? 1 : 0.05);
        Factor factor = likelihood().factor(graph);
        factor.learn();
        IntStream.range(0, graph.size()).forEach(state -> scores(factor, graph, state));
      }
    }
  }

  @Test
  public void addsToTheScoresOfTheLabelsAskedFor() {
    TestGraph graph = graph();
    Factor factor = likelihood().factor(graph);
    for (int state = 0; state < graph.size(); state++) {
      double[] all = scores(factor, graph, state);
      int last = all.length - 1;
      double[] some = {5, 7, 11};
      factor.weigh(state, new int[] {last, 0, 1}, 2, some);
      assertEquals(11, some[2], "Leave the scores from 'count' on alone");
      assertEquals(
          all[last] + 5 - 7,
          some[0] - some[1],
          ROUNDING,
          "Add the score of labels[i] to what scores[i] holds");
    }
  }

  @Test
  public void factorsShareNothing() {
    TestGraph graph = graph();
    Likelihood likelihood = likelihood();
    Factor first = likelihood.factor(graph);
    double[] before = scores(first, graph, 0);
    TestGraph other = graph(NODES, 2);
    Factor second = likelihood.factor(other);
    IntStream.range(0, other.size()).forEach(state -> move(second, other, state, 0));
    second.learn();
    String advice = "Keep all state in the factor, and draw nothing at random";
    assertArrayEquals(before, scores(first, graph, 0), ROUNDING, advice);
    assertArrayEquals(before, scores(likelihood.factor(graph), graph, 0), ROUNDING, advice);
  }

  @Test
  public void namesOfLabelsDoNotMatter() {
    TestGraph graph = graph();
    TestGraph swapped = graph();
    IntUnaryOperator swap = label -> label == 1 || label == 2 ? 3 - label : label;
    assumeTrue(graph.labelCount() > 2);
    relabel(swapped, state -> swap.applyAsInt(graph.label(state)));
    Factor factor = likelihood().factor(graph);
    Factor ofSwapped = likelihood().factor(swapped);
    for (int state = 0; state < graph.size(); state++) {
      double[] scores = scores(ofSwapped, swapped, state);
      assertArrayEquals(
          scores(factor, graph, state),
          IntStream.range(0, scores.length).map(swap).mapToDouble(l -> scores[l]).toArray(),
          ROUNDING,
          "The search numbers labels as it likes, so learn from the edges what each stands for");
    }
  }

  @Test
  public void aStateNodesOwnLabelDoesNotMatter() {
    assumeTrue(isExact());
    TestGraph graph = graph();
    Factor factor = likelihood().factor(graph);
    RandomStream random = Seed.of(1).stream();
    for (int step = 0; step < MOVES; step++) {
      int state = random.nextInt(graph.size());
      double[] before = scores(factor, graph, state);
      move(factor, graph, state, random.nextInt(graph.labelCount()));
      assertArrayEquals(
          before,
          scores(factor, graph, state),
          ROUNDING,
          "Leave a state node out of the sums that weigh it, and follow each move()");
    }
  }

  /** Two moves must change the likelihood by as much in either order. */
  @Test
  public void scoresComeFromOneLaw() {
    assumeTrue(isExact());
    TestGraph graph = graph();
    Factor factor = likelihood().factor(graph);
    RandomStream random = Seed.of(2).stream();
    for (int step = 0; step < MOVES; step++) {
      int a = random.nextInt(graph.size());
      int b = step % 2 == 0 ? graph.neighbour(graph.start(a)) : random.nextInt(graph.size());
      int[] states = {a, b, a, b};
      int[] labels = {
        random.nextInt(graph.labelCount()),
        random.nextInt(graph.labelCount()),
        graph.label(a),
        graph.label(b)
      };
      double gain = 0;
      for (int i = 0; i < states.length; i++) {
        double[] scores = scores(factor, graph, states[i]);
        gain += scores[labels[i]] - scores[graph.label(states[i])];
        move(factor, graph, states[i], labels[i]);
      }
      assertEquals(
          0,
          gain,
          ROUNDING,
          "Moves that end where they began must gain nothing. Weigh a pair alike from both ends");
    }
  }

  /**
   * Under the true law, the scores predict planted labels best as they are, and worse if they are
   * sharpened or flattened. It fails at 4 standard errors.
   */
  @Test
  public void scoresAreThoseOfTheEdgeModel() {
    Calibration sharper = new Calibration(MISFIT);
    Calibration flatter = new Calibration(1 / MISFIT);
    Calibration blind = new Calibration(0);
    for (int seed = 0; seed < LAW_SAMPLES; seed++) {
      TestGraph graph = graph(NODES, seed);
      Factor factor = likelihood().factor(graph);
      for (int state = 0; state < graph.size(); state++) {
        double[] scores = Arrays.copyOf(scores(factor, graph, state), sets());
        for (Calibration each : List.of(sharper, flatter, blind)) {
          each.add(scores, graph.label(state));
        }
      }
    }
    assertTrue(blind.wantsSharper(), "The scores do not favour the planted labels");
    assertTrue(!sharper.wantsSharper(), "The scores are too flat for the edge model's law");
    assertTrue(!flatter.wantsFlatter(), "The scores are too sharp for the edge model's law");
  }
}
