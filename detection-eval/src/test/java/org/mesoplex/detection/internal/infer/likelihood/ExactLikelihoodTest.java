package org.mesoplex.detection.internal.infer.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mesoplex.testkit.Statistics.assertFits;
import static org.mesoplex.testkit.Statistics.assertRejected;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.infer.Enumeration;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Potts;
import org.mesoplex.detection.internal.infer.likelihood.TinyGraph.LogLikelihood;
import org.mesoplex.detection.internal.infer.prior.Prior;
import org.mesoplex.detection.internal.infer.sampler.Sweep;

/**
 * Each likelihood against the posterior that {@link TinyGraph} enumerates, undirected and directed,
 * with full credits and with less. First come its log-odds in every labelling, and then the sampler
 * at work on it. The second check raises a false alarm for one seed in 100,000. A wrong law must
 * fail both.
 */
@ParameterizedClass
@CsvSource({"false, false", "false, true", "true, false", "true, true"})
class ExactLikelihoodTest {
  /** Degrees and credits are kept as floats. */
  private static final double ROUNDING = 1e-5;

  private static final double COPYING = 0.4;

  private final boolean directed;
  private final boolean credited;

  ExactLikelihoodTest(boolean directed, boolean credited) {
    this.directed = directed;
    this.credited = credited;
  }

  /** Its hub makes the degrees differ by more than chance. */
  private TinyGraph withHub() {
    return new TinyGraph(
        directed, credited, "01 02 03 04 05 06 " + (directed ? "20" : "24"), "01 02");
  }

  private TinyGraph equallyDense() {
    return directed
        ? new TinyGraph(true, credited, "01 10 02 32", "13 20 21 03")
        : new TinyGraph(false, credited, "01 02 23", "13 12 03");
  }

  private double[][] rates() {
    return directed
        ? new double[][] {{1.5, 0.3, 1}, {2, 0.8, 0.2}, {0.5, 1.2, 2}}
        : new double[][] {{0.5, 1.6, 1}, {1.6, 1.2, 0.2}, {1, 0.2, 1.9}};
  }

  private static void check(
      Labelling labelling, Factors factors, LogLikelihood right, LogLikelihood wrong) {
    assertThat(new Enumeration(labelling, right).worstLogOdds(factors)).isLessThan(ROUNDING);
    assertThat(new Enumeration(labelling, wrong).worstLogOdds(factors)).isGreaterThan(0.1);
    assertFits(sampled(labelling, factors, right), "the law");
    assertRejected(sampled(labelling, factors, wrong), "a wrong law");
  }

  private static double sampled(Labelling labelling, Factors factors, LogLikelihood law) {
    int count = labelling.labelCount();
    Sweep sweep =
        new Sweep(
            labelling,
            factors,
            Prior.held(labelling, COPYING).rules(),
            (layer, label) -> 1.0 / count,
            Seed.of(1).stream(),
            DetectionContext.of(1));
    return new Enumeration(labelling, labels -> law.applyAsDouble(labels) + logPrior(labels, count))
        .invariance(factors, () -> sweep.run(null, null));
  }

  private static double logPrior(int[][] labels, int count) {
    double log = 0;
    for (int node = 0; node < labels[0].length; node++) {
      log += Math.log((1 - COPYING) / count + (labels[0][node] == labels[1][node] ? COPYING : 0));
    }
    return log;
  }

  @Test
  void assortative() {
    TinyGraph tiny = withHub();
    Labelling labelling = tiny.labelling(2);
    Factors factors = Law.assortative((mixed, edges) -> new double[] {0.2, 0.5}).fit(labelling);
    check(labelling, factors, tiny.assortative(0.2, 0.5), tiny.assortative(0.5, 0.2));
  }

  @Test
  void assortativeWithALabelToSpare() {
    TinyGraph tiny = equallyDense();
    Labelling labelling = tiny.labelling(3);
    Factors factors = Law.assortative(Mixing.fixed(0.3)).fit(labelling);
    check(labelling, factors, tiny.assortative(0.3, 0.3), tiny.assortative(0.7, 0.7));
  }

  private Factors blocks(Labelling labelling, boolean degreeCorrected) {
    BlockFactor factor = new BlockFactor(labelling, degreeCorrected);
    factor.fix(Arrays.stream(rates()).flatMapToDouble(Arrays::stream).toArray());
    return new Factors(factor, null, false);
  }

  @Test
  void blocksWithDegreeCorrection() {
    TinyGraph tiny =
        new TinyGraph(directed, credited, "01 02 03 " + (directed ? "10" : "12"), "01 12");
    Labelling labelling = tiny.labelling(3);
    check(
        labelling,
        blocks(labelling, true),
        tiny.blocks(rates(), true),
        tiny.blocks(new double[][] {{1, 1.6, 1}, {1.6, 0.3, 1}, {1, 1, 1}}, true));
  }

  @Test
  void blocksWithoutDegreeCorrection() {
    TinyGraph tiny = equallyDense();
    Labelling labelling = tiny.labelling(3);
    check(
        labelling,
        blocks(labelling, false),
        tiny.blocks(rates(), false),
        tiny.blocks(rates(), true));
  }

  /** No node has heavier edges than another, so the factor fits no effects of nodes. */
  @Test
  void weights() {
    TinyGraph tiny =
        new TinyGraph(
            directed, credited, "01 24 03 13 " + (directed ? "43" : "34") + " 02", "01 02 03 13");
    Labelling labelling = tiny.labelling(2);
    Factors factors = Law.assortative(Mixing.fixed(0.6)).withWeights(true).fit(labelling);
    LogLikelihood edges = tiny.assortative(0.6, 0.6);
    LogLikelihood weights = tiny.weights(10);
    check(
        labelling,
        factors,
        labels -> edges.applyAsDouble(labels) + weights.applyAsDouble(labels),
        edges);
  }

  @Test
  void aPlugin() {
    TinyGraph tiny = equallyDense();
    Labelling labelling = tiny.labelling(2);
    check(labelling, Law.of(new Potts(1.5, 0.4)).fit(labelling), potts(tiny, 0.4), potts(tiny, 0));
  }

  private static LogLikelihood potts(TinyGraph tiny, double charge) {
    return labels ->
        tiny.overPairs(
            (layer, i, j) ->
                labels[layer][i] == labels[layer][j]
                    ? 1.5 * tiny.credit(layer, i, j) - (i < j ? charge : 0)
                    : 0);
  }
}
