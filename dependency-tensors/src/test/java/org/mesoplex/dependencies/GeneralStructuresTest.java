package org.mesoplex.dependencies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;

class GeneralStructuresTest {
  private static final List<String> LAYER_COLUMNS = List.of("source_time", "target_time", "p");
  private static final List<String> STATE_COLUMNS =
      List.of("source", "source_time", "target", "target_time", "p");

  /** Returns the probability that the labels at two times go back to one null draw. */
  private static double commonOrigin(double[] byLag, int first, int second) {
    int later = Math.max(first, second);
    return first == second
        ? 1
        : IntStream.rangeClosed(1, Math.min(later, byLag.length))
            .mapToDouble(
                lag -> byLag[lag - 1] * commonOrigin(byLag, Math.min(first, second), later - lag))
            .sum();
  }

  private static double fitByLag(Partition partition, double... byLag) {
    return 8
        * IntStream.range(0, 8)
            .mapToDouble(
                t ->
                    Partitions.agreement(
                        partition,
                        t,
                        8,
                        Partitions.Z + (1 - Partitions.Z) * commonOrigin(byLag, t, 8)))
            .min()
            .orElseThrow();
  }

  @Test
  void memoryAgreesByLagAsItsWeightsSay() {
    Partition listed =
        Partitions.sample(
            new Memory(0.8, List.of(1.0, 0.0, 3.0), null, null), Aspect.ordered("time", 9));
    assertFits(fitByLag(listed, 0.2, 0, 0.6), "weights");
    assertRejected(fitByLag(listed, 0.25, 0, 0.55), "wrong weights");
    Partition geometric = Partitions.sample(Memory.geometric(0.9, 0.5), Aspect.ordered("time", 9));
    assertFits(
        fitByLag(
            geometric,
            IntStream.rangeClosed(1, 8).mapToDouble(lag -> 0.9 * Math.pow(0.5, lag)).toArray()),
        "decay");
    assertThat(new Memory(0.9, List.of(), 0.5, 2).probabilities())
        .containsExactly(new double[] {0.6, 0.3}, within(1e-12));
    assertThat(Memory.geometric(0.9, 0).probabilities()).containsExactly(0.9);
  }

  @Test
  void aMatrixHasARowForEachSource() {
    Aspect time = Aspect.ordered("time", 3);
    Partition inline =
        Partitions.sample(
            new LayerMatrix(
                Matrix.of(new double[] {0, 0.2, 0.7}, new double[] {0, 0, 0.1}, new double[3])),
            time);
    assertFits(Partitions.agreement(inline, 0, 1, Partitions.Z + 0.62 * 0.2), "0 and 1");
    assertFits(
        Partitions.agreement(inline, 0, 2, Partitions.Z + 0.62 * (0.7 + 0.1 * 0.2)), "0 and 2");
    List<Table> tables =
        List.of(
            Table.of(
                LAYER_COLUMNS,
                new double[] {1, 2, 0.1},
                new double[] {0, 1, 0.2},
                new double[] {0, 2, 0.7}),
            Table.of(
                List.of(),
                new double[] {0, 1, 2},
                new double[] {0, 0.2, 0.7},
                new double[] {0, 0, 0.1},
                new double[3]),
            Table.of(
                List.of("", "V1", "V2", "V3"),
                new double[] {1, 0, 0.2, 0.7},
                new double[] {2, 0, 0, 0.1},
                new double[] {3, 0, 0, 0}));
    tables.forEach(
        table ->
            assertThat(Partitions.sample(new LayerMatrix(null, table), time).equals(inline))
                .isTrue());
  }

  @Test
  void aMatrixCanSayWhatMultiplexSays() {
    Aspect layer = Aspect.unordered("layer", 3);
    Matrix p =
        Matrix.of(
            new double[] {0, 0.4, 0.4}, new double[] {0.4, 0, 0.4}, new double[] {0.4, 0.4, 0});
    assertThat(
            Partitions.sample(new LayerMatrix(p), layer)
                .equals(Partitions.sample(new Multiplex(0.8), layer)))
        .isTrue();
  }

  @Test
  void eachNodeCopiesAsOftenAsItsFactorSays() {
    double[] factors = {0, 0.5, 1, 2};
    Partition partition =
        Partitions.sample(new NodeVarying(new Temporal(0.5), factors), Aspect.ordered("time", 3));
    for (int run = 0; run < 4; run++) {
      assertFits(
          Partitions.share(
              IntStream.range(10_000 * run, 10_000 * (run + 1)),
              node -> partition.label(node, 0) == partition.label(node, 2),
              ClosedForms.temporalAgreement(0.5 * factors[run], 2, Partitions.PI)),
          "factor " + factors[run]);
    }
  }

  @Test
  void aNodeCopiesAnotherAsTheTensorSays() {
    double[][] rows =
        IntStream.range(0, Partitions.NODES / 2)
            .mapToObj(k -> new double[] {2 * k, 0, 2 * k + 1, 1, 0.7})
            .toArray(double[][]::new);
    // Ordered layers take the backward walk, and unordered ones the literal process.
    for (boolean ordered : new boolean[] {true, false}) {
      Partition partition =
          Partitions.sample(
              Partitions.model(
                      new StateNodeTensor(Table.of(STATE_COLUMNS, rows)),
                      Partitions.NODES,
                      new Aspect("time", 2, ordered),
                      Partitions.PI)
                  .withUpdates(new Updates(10)),
              1);
      assertFits(Partitions.agreement(partition, 0, 1, Partitions.Z), "a node and itself");
      IntPredicate copied = k -> partition.label(2 * k, 0) == partition.label(2 * k + 1, 1);
      IntToDoubleFunction fit =
          percent ->
              Partitions.share(
                  IntStream.range(0, rows.length), copied, Partitions.Z + 0.0062 * percent);
      // Unordered, the source may have been drawn anew since it was copied, for all nodes at once.
      assertFits(
          ordered ? fit.applyAsDouble(70) : Math.max(fit.applyAsDouble(70), fit.applyAsDouble(0)),
          "a node and its source");
    }
  }

  @Test
  void refusesInvalidMemories() {
    Partitions.assertRefused(() -> Memory.byLag(0.7, 0.6), "sum to 1.3");
    Partitions.assertRefused(() -> Memory.geometric(0.5, 1), "no end");
    Partitions.assertRefused(() -> new Memory(0.5, List.of(1.0), 0.5, null), "give either");
    Partitions.assertRefused(() -> new Memory(null, List.of(), 0.5, null), "'p' is missing");
    Partitions.assertRefused(() -> new Memory(0.5, List.of(0.0), null, null), "all 0");
  }

  @Test
  void refusesInvalidEntries() {
    Partitions.assertRefused(
        () -> new LayerMatrix(Matrix.of(new double[] {0})), "there are 2 layers");
    Partitions.assertRefused(
        () -> new LayerMatrix(Matrix.of(new double[] {0, 0}, new double[] {0.5, 0})), "backwards");
    Partitions.assertRefused(
        () -> new LayerMatrix(Matrix.of(new double[] {0, 0}, new double[] {0, 0.5})),
        "from itself");
    Partitions.assertRefused(
        () -> new LayerMatrix(null, Table.of(LAYER_COLUMNS, new double[] {0, 1, -0.5})), "line 1");
    Partitions.assertRefused(
        () ->
            new LayerMatrix(
                null, Table.of(LAYER_COLUMNS, new double[] {0, 1, 0.2}, new double[] {0, 1, 0.2})),
        "on line 1 too");
    Partitions.assertRefused(() -> new LayerMatrix(null, Table.of(STATE_COLUMNS)), "'tensor'");
    Partitions.assertRefused(
        () ->
            new StateNodeTensor(
                Table.of(
                    STATE_COLUMNS, new double[] {0, 0, 3, 1, 0.6}, new double[] {1, 0, 3, 1, 0.6})),
        "into node 3 of layer (time=1) sum to 1.2");
    Partitions.assertRefused(
        () -> new StateNodeTensor(Table.of(STATE_COLUMNS, new double[] {4, 0, 3, 1, 0.6})),
        "from 0 to 3");
  }

  @Test
  void refusesInvalidFactors() {
    Partitions.assertRefused(
        () -> new NodeVarying(new Temporal(0.6), 1, 2), "into node 2 of layer (time=1) sum to 1.2");
    Partitions.assertRefused(() -> new NodeVarying(new Temporal(0.6), 1, 1, 1), "equal runs");
    Partitions.assertRefused(
        () ->
            new NodeVarying(
                new Temporal(0.6),
                List.of(),
                Table.of(List.of("node", "factor"), new double[] {0, 1})),
        "node 1 has no row");
  }
}
