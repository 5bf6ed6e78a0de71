package org.mesoplex.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.detect.Factor;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;

/** The contract must fail for each thing that a factor can get wrong. */
class LikelihoodContractTest {
  private static final double INSIDE = 0.2;
  private static final double BETWEEN = 0.06;
  private static final double PER_PAIR = Math.log((1 - INSIDE) / (1 - BETWEEN));
  private static final double PER_EDGE = Math.log(INSIDE / BETWEEN) - PER_PAIR;

  private static final EdgeModel PLANTED =
      context ->
          (layer, sink) -> {
            Labels labels = context.labels(layer);
            RandomStream random = context.random(layer);
            for (int a = 0; a < labels.size(); a++) {
              for (int b = 0; b < a && labels.isPresent(a); b++) {
                double p = labels.get(a) == labels.get(b) ? INSIDE : BETWEEN;
                if (labels.isPresent(b) && random.bernoulli(p)) {
                  sink.add(a, b);
                }
              }
            }
          };

  /** The law of {@link #PLANTED}. */
  private static class Sound implements Factor {
    final LabelledGraph graph;
    final int[][] sizes;

    Sound(LabelledGraph graph) {
      this.graph = graph;
      sizes = new int[graph.layers().count()][graph.labelCount()];
      for (int state = 0; state < graph.size(); state++) {
        sizes[graph.layer(state)][graph.label(state)]++;
      }
    }

    double perEdge(int state) {
      return PER_EDGE;
    }

    double score(int state, int label) {
      int others = sizes[graph.layer(state)][label] - (graph.label(state) == label ? 1 : 0);
      double score = PER_PAIR * others;
      for (int entry = graph.start(state); entry < graph.end(state); entry++) {
        score += graph.label(graph.neighbour(entry)) == label ? perEdge(state) : 0;
      }
      return score;
    }

    @Override
    public void weigh(int state, int[] labels, int count, double[] scores) {
      for (int i = 0; i < count; i++) {
        scores[i] += score(state, labels[i]);
      }
    }

    @Override
    public void move(int state, int label) {
      sizes[graph.layer(state)][graph.label(state)]--;
      sizes[graph.layer(state)][label]++;
    }
  }

  private static LikelihoodContract contractOf(Likelihood likelihood) {
    return new LikelihoodContract() {
      @Override
      protected Likelihood likelihood() {
        return likelihood;
      }

      @Override
      protected EdgeModel edgeModel() {
        return PLANTED;
      }
    };
  }

  private static LikelihoodContract withScores(DoubleUnaryOperator change) {
    return contractOf(
        given ->
            new Sound(given) {
              @Override
              double score(int state, int label) {
                return change.applyAsDouble(super.score(state, label));
              }
            });
  }

  @Nested
  class OfASoundFactor extends LikelihoodContract {
    @Override
    protected Likelihood likelihood() {
      return Sound::new;
    }

    @Override
    protected EdgeModel edgeModel() {
      return PLANTED;
    }
  }

  @Test
  void findsAWrongLaw() {
    assertThatThrownBy(withScores(score -> 2 * score)::scoresAreThoseOfTheEdgeModel)
        .hasMessageContaining("too sharp");
    assertThatThrownBy(withScores(score -> score / 2)::scoresAreThoseOfTheEdgeModel)
        .hasMessageContaining("too flat");
    assertThatThrownBy(withScores(score -> -score)::scoresAreThoseOfTheEdgeModel)
        .hasMessageContaining("do not favour");
    assertThatThrownBy(withScores(Math::log)::scoresAreFiniteWhateverTheLabels)
        .hasMessageContaining("finite");
  }

  @Test
  void findsSumsThatDoNotFollowMoves() {
    LikelihoodContract contract = contractOf(graph -> new Sound(graph)::weigh);
    assertThatThrownBy(contract::aStateNodesOwnLabelDoesNotMatter).hasMessageContaining("move()");
  }

  @Test
  void findsEdgesThatWeighMoreAtOneEnd() {
    LikelihoodContract contract =
        contractOf(
            given ->
                new Sound(given) {
                  @Override
                  double perEdge(int state) {
                    return 10 * PER_EDGE / (graph.end(state) - graph.start(state));
                  }
                });
    assertThatThrownBy(contract::scoresComeFromOneLaw).hasMessageContaining("both ends");
  }

  @Test
  void findsScoresThatAreOverwritten() {
    LikelihoodContract contract =
        contractOf(
            graph ->
                (state, labels, count, scores) -> {
                  Arrays.fill(scores, 0, count, 0);
                  new Sound(graph).weigh(state, labels, count, scores);
                });
    assertThatThrownBy(contract::addsToTheScoresOfTheLabelsAskedFor).hasMessageContaining("Add");
  }

  @Test
  void findsAFactorThatGoesByTheNumbersOfLabels() {
    LikelihoodContract contract =
        contractOf(
            given ->
                new Sound(given) {
                  @Override
                  double score(int state, int label) {
                    return super.score(state, label) + (label == 1 ? 1 : 0);
                  }
                });
    assertThatThrownBy(contract::namesOfLabelsDoNotMatter).hasMessageContaining("numbers labels");
  }

  @Test
  void findsStateThatChainsShare() {
    int[] made = new int[1];
    LikelihoodContract contract =
        contractOf(
            graph -> {
              made[0]++;
              return (state, labels, count, scores) -> scores[0] += made[0];
            });
    assertThatThrownBy(contract::factorsShareNothing).hasMessageContaining("in the factor");
  }
}
