package org.mesoplex.detection.infer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.dependencies.MultiAspect;
import org.mesoplex.dependencies.Multiplex;
import org.mesoplex.dependencies.Temporal;

/**
 * The sampler's marginals against the enumerated posterior, whose prior comes from the copying
 * process itself. Each marginal may stray 4.5 standard errors, by batch means, so a case of 12
 * marginals raises a false alarm about once in 1,500 seeds.
 */
class ExactPosteriorTest {
  private static final double MU = 0.3;
  private static final int BATCHES = 40;
  private static final int SWEEPS = 1500;
  private static final double LIMIT = 4.5;
  private static final int[][] EDGES = {
    {0, 1, 1, 2, 0, 2}, {0, 1, 2, 3}, {0, 3, 1, 2, 2, 3}, {0, 1, 1, 2}
  };
  private static final Layers TEMPORAL = Layers.of(Aspect.ordered("time", 3));
  private static final Layers MULTIPLEX = Layers.of(Aspect.unordered("layer", 3));

  /** A tiny network with two labels. {@code first[layer]} is the null probability of label 0. */
  private static final class Case {
    final SimpleLayers graph;
    final Layers layers;
    final double[] first;
    final double[][] copying;
    final DependencyTensor tensor;

    Case(Layers layers, int nodes, boolean gap, DependencyStructure structure, double... first) {
      this.layers = layers;
      this.first = first;
      long all = (1L << nodes) - 1;
      StateNodes present =
          StateNodes.of(
              Names.numbered(nodes),
              layers,
              layer -> BitSet.valueOf(new long[] {gap && layer == 1 ? all - 1 : all}));
      List<EdgeList> lists = new ArrayList<>();
      for (int layer = 0; layer < layers.count(); layer++) {
        EdgeList.Builder edges = EdgeList.builder(layer);
        for (int end = 0; end < EDGES[layer].length; end += 2) {
          if (present.contains(EDGES[layer][end], layer)
              && present.contains(EDGES[layer][end + 1], layer)) {
            edges.add(EDGES[layer][end], EDGES[layer][end + 1]);
          }
        }
        lists.add(edges.build());
      }
      graph = SimpleLayers.of(new Network(present, lists));
      tensor = structure.tensor(nodes, layers);
      copying = new double[layers.count()][layers.count()];
      for (int layer = 0; layer < layers.count(); layer++) {
        double[] row = copying[layer];
        tensor.row(
            layer,
            new DependencyTensor.Row() {
              @Override
              public void copy(int source, double probability) {
                row[source] += probability;
              }

              @Override
              public void copy(int node, int sourceNode, int source, double probability) {
                throw new AssertionError("The cases are layer-coupled.");
              }
            });
      }
    }

    CopyRules rules() {
      return requireNonNull(TrueParameters.rules(tensor, layers));
    }

    /**
     * Returns the probability that an update of a layer gives a label, when a node has these bits.
     */
    double update(int node, int layer, int bits, int label) {
      double copied = 0;
      double rest = 1;
      for (int source = 0; source < layers.count(); source++) {
        if (graph.stateNodes().contains(node, source)) {
          copied += (bits >> source & 1) == label ? copying[layer][source] : 0;
          rest -= copying[layer][source];
        }
      }
      return copied + rest * (label == 0 ? first[layer] : 1 - first[layer]);
    }

    /**
     * Runs the process on one node's distribution: in order, or at random until it is stationary.
     */
    double[] prior(int node) {
      double[] law = new double[1 << layers.count()];
      law[0] = 1;
      boolean ordered = layers.classSize() == 1;
      for (int step = 0; step < (ordered ? layers.count() : 2000); step++) {
        double[] next = new double[law.length];
        for (int layer = ordered ? step : 0;
            layer < (ordered ? step + 1 : layers.count());
            layer++) {
          for (int bits = 0; bits < law.length; bits++) {
            double mass = law[bits] / (ordered ? 1 : layers.count());
            next[bits & ~(1 << layer)] += mass * update(node, layer, bits, 0);
            next[bits | 1 << layer] += mass * update(node, layer, bits, 1);
          }
        }
        law = next;
      }
      return law;
    }

    /** The likelihood pair by pair: a linked pair gives its rate, and any other e^-rate. */
    double likelihood(int bits) {
      double log = 0;
      for (int layer = 0; layer < layers.count(); layer++) {
        double[] volume = new double[2];
        for (int state = layer; state < graph.size(); state += layers.count()) {
          volume[bits >> state & 1] += graph.degree(state);
        }
        for (int one = layer; one < graph.size(); one += layers.count()) {
          for (int other = layer; other < graph.size(); other += layers.count()) {
            double product = graph.degree(one) * graph.degree(other);
            double inside =
                product > 0 && (bits >> one & 1) == (bits >> other & 1)
                    ? (1 - MU) / volume[bits >> one & 1]
                    : 0;
            double rate = product * (MU / (volume[0] + volume[1]) + inside);
            log += (linked(one, other) ? Math.log(rate) : -rate) / 2;
          }
        }
      }
      return Math.exp(log);
    }

    boolean linked(int one, int other) {
      return IntStream.range(graph.start(one), graph.start(one + 1))
          .anyMatch(entry -> graph.neighbour(entry) == other);
    }

    double[] posterior() {
      double[][] priors =
          IntStream.range(0, graph.nodes()).mapToObj(this::prior).toArray(double[][]::new);
      double[] ofOne = new double[graph.size()];
      double total = 0;
      for (int bits = 0; bits < 1 << graph.size(); bits++) {
        double weight = likelihood(bits);
        for (int node = 0; node < graph.nodes(); node++) {
          weight *= priors[node][bits >> node * layers.count() & priors[node].length - 1];
        }
        total += weight;
        for (int state = 0; state < ofOne.length; state++) {
          ofOne[state] += (bits >> state & 1) * weight;
        }
      }
      double sum = total;
      return Arrays.stream(ofOne).map(weight -> weight / sum).toArray();
    }

    /** Returns the largest error of a sampled marginal, in standard errors. */
    double worstError(CopyRules rules, double mu) {
      double[] mixing = new double[layers.count()];
      Arrays.fill(mixing, mu);
      Labelling labelling = new Labelling(graph, graph.labelEach((node, layer) -> 0), 2, mixing);
      double[] nulls = Arrays.stream(first).flatMap(p -> DoubleStream.of(p, 1 - p)).toArray();
      RandomStream random = Seed.of(1).stream();
      SummaryStatistics[] means = new SummaryStatistics[graph.size()];
      Arrays.setAll(means, state -> new SummaryStatistics());
      for (int batch = 0; batch < BATCHES; batch++) {
        Marginals marginals = new Marginals(labelling);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
          Sweep.run(
              labelling, rules, nulls, random, marginals, new Statistics(rules, layers.count(), 2));
        }
        for (int state = 0; state < means.length; state++) {
          means[state].addValue(marginals.of(state, 1));
        }
      }
      double[] exact = posterior();
      return IntStream.range(0, exact.length)
          .filter(state -> labelling.label(state) != Labels.ABSENT)
          .mapToDouble(
              state ->
                  Math.abs(means[state].getMean() - exact[state])
                      / (1e-5 + means[state].getStandardDeviation() / Math.sqrt(BATCHES)))
          .max()
          .orElseThrow();
    }
  }

  private static void assertExact(Case tiny) {
    assertThat(tiny.worstError(tiny.rules(), MU)).isLessThan(LIMIT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void temporalPaths(boolean gap) {
    assertExact(
        new Case(TEMPORAL, 4, gap, new Temporal(List.of(0.8, 0.4), List.of(), 0), 0.8, 0.3, 0.6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void multiplexWithOneNullDistribution(boolean gap) {
    Case tiny = new Case(MULTIPLEX, 4, gap, new Multiplex(0.9), 0.7, 0.7, 0.7);
    assertExact(tiny);
    RulesBuilder pooled = new RulesBuilder(MULTIPLEX, -1);
    IntStream.range(0, 3).forEach(layer -> pooled.pool(layer, 0, 0.9));
    assertThat(tiny.worstError(pooled.build(node -> 1), MU)).isLessThan(LIMIT);
  }

  @Test
  void twoOrderedAspects() {
    Layers grid = Layers.of(Aspect.ordered("week", 2), Aspect.ordered("day", 2));
    assertExact(
        new Case(grid, 3, false, new MultiAspect(0.9, Map.of("week", 0.3)), 0.8, 0.3, 0.6, 0.5));
  }

  @Test
  void copyingFromFurtherBack() {
    DependencyStructure memory =
        (nodes, layers) ->
            (layer, row) -> IntStream.range(0, layer).forEach(source -> row.copy(source, 0.4));
    assertExact(new Case(TEMPORAL, 4, false, memory, 0.8, 0.3, 0.6));
  }

  @Test
  void aSamplerWithOtherParametersFails() {
    Case tiny = new Case(TEMPORAL, 4, false, new Temporal(0.8), 0.8, 0.3, 0.6);
    Case other = new Case(TEMPORAL, 4, false, new Temporal(0.75), 0.8, 0.3, 0.6);
    assertThat(tiny.worstError(other.rules(), MU)).isGreaterThan(LIMIT);
    assertThat(tiny.worstError(tiny.rules(), 0.6)).isGreaterThan(LIMIT);
  }
}
