package org.mesoplex.dependencies;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.testkit.Statistics;

/** The joint law of whole tiny partitions, against the Markov chain itself. */
class CopyingLawTest {
  private static final int SAMPLES = 30_000;
  private static final int CONVERGED = 300;
  private static final double[][] TWO_LABELS = {{0.8, 0.2}, {0.3, 0.7}, {0.5, 0.5}, {0.1, 0.9}};
  private static final double[][] THREE_LABELS = {
    {0.7, 0.3, 0}, {0.1, 0.2, 0.7}, {0, 0.5, 0.5}, {0.3, 0.3, 0.4}
  };
  private static final Layers THREE_UNORDERED = Layers.of(Aspect.unordered("layer", 3));
  private static final Layers MIXED =
      Layers.of(Aspect.unordered("layer", 2), Aspect.ordered("time", 2));

  private record Case(
      int nodes,
      Layers layers,
      DependencyStructure structure,
      double[][] nulls,
      Set<Integer> absent) {
    MarkovChain chain() {
      return new MarkovChain(nodes, layers, structure, nulls, absent);
    }

    long[] counts(Updates updates) {
      NullDistribution given =
          context ->
              layer ->
                  LabelDistribution.of(IntStream.range(0, nulls[0].length).toArray(), nulls[layer]);
      Model model =
          Model.of(nodes, layers.aspects(), structure, given, context -> (layer, sink) -> {})
              .withUpdates(updates)
              .withPresence(presence());
      Generator generator = new Generator(new Workers(1));
      MarkovChain chain = chain();
      long[] counts = new long[chain.states()];
      for (int seed = 0; seed < SAMPLES; seed++) {
        counts[chain.stateOf(generator.prepare(model, Seeds.of(seed)).partition())]++;
      }
      return counts;
    }

    private Presence presence() {
      double[][] rows =
          IntStream.range(0, nodes * layers.count())
              .filter(s -> !absent.contains(s))
              .mapToObj(s -> new double[] {s % nodes, s / nodes})
              .toArray(double[][]::new);
      return absent.isEmpty()
          ? Presence.ALL
          : Presence.of(Table.of(List.of("node", "layer"), rows));
    }
  }

  static List<Case> selfCopying() {
    return List.of(
        new Case(2, THREE_UNORDERED, new Multiplex(0.8), TWO_LABELS, Set.of()),
        new Case(2, THREE_UNORDERED, new Multiplex(0.9), TWO_LABELS, Set.of(3)),
        new Case(
            1,
            Layers.of(Aspect.ordered("time", 4)),
            new Temporal(List.of(0.9, 0.2, 0.6), List.of(), 0),
            THREE_LABELS,
            Set.of()),
        new Case(
            1,
            Layers.of(Aspect.unordered("layer", 4)),
            new BlockMultiplex(0.6, 0.25, 2),
            THREE_LABELS,
            Set.of()),
        new Case(1, MIXED, new MultiAspect(0.9, Map.of("time", 0.3)), THREE_LABELS, Set.of()));
  }

  @ParameterizedTest
  @MethodSource("selfCopying")
  void finiteUpdates(Case tiny) {
    Statistics.assertFits(
        Statistics.chiSquare(tiny.chain().law(2), tiny.counts(new Updates(2))), "2 updates");
  }

  @ParameterizedTest
  @MethodSource("selfCopying")
  void exact(Case tiny) {
    Statistics.assertFits(
        Statistics.chiSquare(tiny.chain().law(CONVERGED), tiny.counts(Updates.EXACT)), "exact");
  }

  @Test
  void copyingBetweenNodes() {
    DependencyStructure crossed =
        (nodes, layers) ->
            (layer, row) -> {
              row.copy((layer + 1) % 3, 0.3);
              row.copy(0, 1, (layer + 2) % 3, 0.6);
            };
    Case tiny = new Case(2, THREE_UNORDERED, crossed, TWO_LABELS, Set.of());
    Statistics.assertFits(
        Statistics.chiSquare(tiny.chain().law(2), tiny.counts(new Updates(2))), "literal");
  }

  @Test
  void wrongSamplersFail() {
    Case tiny = selfCopying().get(0);
    long[] twoUpdates = tiny.counts(new Updates(2));
    Statistics.assertRejected(
        Statistics.chiSquare(tiny.chain().law(3), twoUpdates), "one update too few");
    Statistics.assertRejected(
        Statistics.chiSquare(tiny.chain().law(CONVERGED), twoUpdates), "not converged");
    Case other = new Case(2, THREE_UNORDERED, new Multiplex(0.77), TWO_LABELS, Set.of());
    Statistics.assertRejected(Statistics.chiSquare(other.chain().law(2), twoUpdates), "another p");
  }
}
