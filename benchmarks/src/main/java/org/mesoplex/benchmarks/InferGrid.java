package org.mesoplex.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Layers;
import org.mesoplex.detection.infer.Estimates;
import org.mesoplex.detection.infer.Inference;
import org.mesoplex.detection.infer.PlantedOracle;
import org.mesoplex.formats.model.Models;

/** Inference on fresh networks of the presets, against the oracle and the true parameters. */
final class InferGrid {
  static final List<String> PRESETS =
      List.of("multiplex", "block-multiplex", "temporal", "change-points", "multi-aspect");

  /** Each point takes the next seed from here. */
  private static final long FIRST_SEED = Long.getLong("mesoplex.seed", 7000);

  private static final double RECOVERED = 0.7;

  private final SummaryStatistics infer = new SummaryStatistics();
  private final SummaryStatistics oracle = new SummaryStatistics();
  private final SummaryStatistics leiden = new SummaryStatistics();
  private final SummaryStatistics errorOfP = new SummaryStatistics();
  private final SummaryStatistics errorOfMu = new SummaryStatistics();
  private final Calibration calibration = new Calibration();
  private int groupsFound;

  void measure(String preset) {
    boolean twoAspects = preset.equals("multi-aspect");
    Report.table(
        "Mean NMI on " + preset,
        "p",
        twoAspects ? "weight of time" : "mu",
        "infer",
        "oracle",
        "leiden at its best omega",
        "p learned",
        "mu learned",
        "groups right");
    long seed = FIRST_SEED + 100L * PRESETS.indexOf(preset);
    for (double p : copying(preset)) {
      for (double other :
          twoAspects ? new double[] {0.1, 0.5, 0.9} : new double[] {0.2, 0.4, 0.6, 0.8}) {
        String setting = (twoAspects ? "dependencies.weights.time=" : "edges.mu=") + other;
        Model model = Models.discover().load(preset, "dependencies.p=" + p, setting);
        measure(
            new Generator().prepare(model, Seeds.of(seed++)), p, twoAspects ? 0.5 : other, other);
      }
    }
  }

  private static double[] copying(String preset) {
    return switch (preset) {
      case "multiplex", "temporal" -> new double[] {0.5, 0.85, 0.95, 0.99};
      case "multi-aspect" -> new double[] {0.85, 0.95, 0.99};
      default -> new double[] {0.85, 0.95, 1};
    };
  }

  private void measure(Generation generation, double p, double mu, double shown) {
    Sample sample = generation.toSample();
    GroundTruth truth = generation.truth();
    Inference inference = Inference.of(sample.network(), DetectionContext.of(1));
    double found = InferSuite.meanNmi(sample.partition(), inference.detection());
    double ceiling =
        InferSuite.meanNmi(
            sample.partition(), InferSuite.run(new PlantedOracle().given(truth), sample.network()));
    double modularity = InferSuite.bestLeiden(sample.network(), sample.partition());
    infer.addValue(found);
    oracle.addValue(ceiling);
    leiden.addValue(modularity);
    Estimates learned = inference.estimates();
    boolean grouped = learned != null && hasTrueGroups(learned, truth);
    if (learned != null) {
      calibration.add(sample.partition(), inference.detection());
    }
    if (learned != null && found > RECOVERED) {
      errorOfP.addValue(Math.abs(learned.p() - p));
      errorOfMu.addValue(Math.abs(learned.meanMu() - mu));
      groupsFound += grouped ? 1 : 0;
    }
    Report.row(
        p,
        shown,
        InferSuite.score(found),
        InferSuite.score(ceiling),
        InferSuite.score(modularity),
        learned == null ? "" : InferSuite.score(learned.p()),
        learned == null ? "" : InferSuite.score(learned.meanMu()),
        grouped ? "yes" : "no");
  }

  private static boolean hasTrueGroups(Estimates learned, GroundTruth truth) {
    Layers layers = truth.planted().layers();
    for (int layer = 0; layer < layers.count(); layer++) {
      int group = 0;
      for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
        group += learned.aspects().get(aspect).groups().get(layers.coordinate(layer, aspect));
      }
      if (group != requireNonNull(truth.dependencies()).group(layer)) {
        return false;
      }
    }
    return true;
  }

  /** Prints the totals of all that was measured. */
  void summarise() {
    if (infer.getN() == 0) {
      return;
    }
    Report.table("Means", "networks", "infer", "oracle", "leiden at its best omega");
    Report.row(
        infer.getN(),
        InferSuite.score(infer.getMean()),
        InferSuite.score(oracle.getMean()),
        InferSuite.score(leiden.getMean()));
    Report.table(
        "Where mean NMI exceeds 0.7",
        "networks",
        "largest error of p",
        "largest error of mu",
        "groups right");
    Report.row(
        errorOfP.getN(),
        InferSuite.score(errorOfP.getMax()),
        InferSuite.score(errorOfMu.getMax()),
        groupsFound);
    calibration.report();
  }
}
