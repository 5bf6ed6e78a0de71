package org.mesoplex.dependencies;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

/** The sampler against each closed form. */
class ClosedFormsTest {
  @Test
  void temporalMarginals() {
    double[][] nulls = {{0.7, 0.3, 0}, {0.1, 0.2, 0.7}, {0, 1, 0}, {0.4, 0.2, 0.4}};
    Partition partition =
        Partitions.sample(
            Partitions.model(new Temporal(0.6), Partitions.NODES, Aspect.ordered("time", 4), nulls),
            1);
    long[] counts = new long[3];
    for (int t = 0; t < 4; t++) {
      Arrays.fill(counts, 0);
      Arrays.stream(partition.layer(t).toArray()).forEach(label -> counts[label]++);
      assertFits(
          Statistics.chiSquare(ClosedForms.temporalMarginals(0.6, nulls)[t], counts), "time " + t);
    }
    assertRejected(
        Statistics.chiSquare(ClosedForms.temporalMarginals(0.55, nulls)[3], counts), "a wrong p");
  }

  @Test
  void labelsVanishAndAppear() {
    Partition partition =
        Partitions.sample(
            Partitions.model(new Temporal(0.4), 4, Aspect.ordered("time", 50_000), Partitions.PI),
            1);
    IntBinaryOperator holders =
        (t, label) ->
            (int) Arrays.stream(partition.layer(t).toArray()).filter(own -> own == label).count();
    for (int held = 1; held < 3; held++) {
      int count = held;
      assertFits(
          Partitions.share(
              IntStream.range(0, 49_999).filter(t -> holders.applyAsInt(t, 1) == count),
              t -> holders.applyAsInt(t + 1, 1) == 0,
              ClosedForms.vanishing(0.4, 0.3, held, 4)),
          "vanishing");
    }
    int[] onlyZero =
        IntStream.range(0, 49_999).filter(t -> holders.applyAsInt(t, 0) == 4).toArray();
    IntPredicate oneAppears = t -> holders.applyAsInt(t + 1, 1) > 0;
    assertFits(
        Partitions.share(Arrays.stream(onlyZero), oneAppears, ClosedForms.appearing(0.4, 0.3, 4)),
        "one label");
    assertFits(
        Partitions.share(
            Arrays.stream(onlyZero),
            t -> holders.applyAsInt(t + 1, 0) < 4,
            ClosedForms.anyAppearing(0.4, 0.5, 4)),
        "any label");
    assertRejected(
        Partitions.share(
            Arrays.stream(onlyZero), oneAppears, ClosedForms.anyAppearing(0.4, 0.5, 4)),
        "the form for any label, taken for one");
  }

  @Test
  void temporalAgreementByLag() {
    Partition partition = Partitions.sample(new Temporal(0.8), Aspect.ordered("time", 8));
    IntStream.range(0, 7)
        .forEach(
            lag ->
                assertFits(
                    Partitions.agreement(
                        partition,
                        1,
                        1 + lag,
                        ClosedForms.temporalAgreement(0.8, lag, Partitions.PI)),
                    "lag " + lag));
  }

  @ParameterizedTest
  @CsvSource({"0.5,2", "0.9,5"})
  void multiplexAgreement(double p, int layers) {
    // All nodes share one order of updates, so independent trials need seeds of their own.
    Model model =
        Partitions.model(new Multiplex(p), 1, Aspect.unordered("layer", layers), Partitions.PI)
            .withUpdates(Updates.EXACT);
    List<Partition> samples =
        IntStream.range(0, 10_000).mapToObj(seed -> Partitions.sample(model, seed)).toList();
    IntPredicate agrees = k -> samples.get(k).label(0, 0) == samples.get(k).label(0, 1);
    assertFits(
        Partitions.share(
            IntStream.range(0, 10_000),
            agrees,
            ClosedForms.multiplexAgreement(p, layers, Partitions.PI)),
        "agreement");
    assertRejected(
        Partitions.share(
            IntStream.range(0, 10_000),
            agrees,
            ClosedForms.multiplexAgreement(p - 0.08, layers, Partitions.PI)),
        "a wrong p");
  }

  @Test
  void refusesWhatIsNoProbability() {
    assertThatThrownBy(() -> ClosedForms.chanceAgreement(0.5, 0.4))
        .hasMessageContaining("sum to 1");
    assertThatThrownBy(() -> ClosedForms.vanishing(1.5, 0.1, 1, 2)).hasMessageContaining("[0, 1]");
    assertThatThrownBy(() -> ClosedForms.vanishing(0.5, 0.1, 3, 2)).hasMessageContaining("holders");
  }
}
