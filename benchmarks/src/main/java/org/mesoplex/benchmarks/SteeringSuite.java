package org.mesoplex.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.detect.Steering;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.infer.Auto;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.Nmi;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.settings.SettingText;

/** What it costs to label one more layer with the past fixed, and to keep to constraints. */
final class SteeringSuite implements Suite {
  private static final int PAST = 100;
  private static final int SEEDS = 10;
  private static final Leiden LEIDEN = new Leiden(2, 1);

  @Override
  public void run(List<String> arguments) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("stream", SteeringSuite::stream);
    parts.put("constraints", SteeringSuite::constraints);
    Suite.runParts(parts, arguments);
  }

  private static Sample sample(int nodes, int layers, double mu, int seed) {
    return new Generator()
        .generate(
            Models.discover()
                .load(
                    "temporal", "nodes=" + nodes, "aspects.time.size=" + layers, "edges.mu=" + mu),
            seed);
  }

  private static Detection detect(Detector detector, Network network) {
    return Detectors.run(detector, network, DetectionContext.of(1));
  }

  private static void stream() {
    Report.table(
        "One more layer after " + PAST + ", on one thread",
        "method",
        "nodes",
        "mu",
        "full run, s",
        "one layer, s",
        "ratio",
        "mean NMI, full",
        "with the past fixed",
        "last layer, full",
        "with the past fixed");
    stream("leiden", LEIDEN, 150, 0.4, SEEDS);
    stream("leiden", LEIDEN, 150, 0.6, SEEDS);
    stream("leiden", LEIDEN, 2000, 0.4, 1);
    stream("auto", new Auto(), 150, 0.4, 2);
  }

  private static void stream(String name, Detector detector, int nodes, double mu, int seeds) {
    double[] seconds = new double[2];
    double[] scores = new double[4];
    for (int seed = 1; seed <= seeds; seed++) {
      Sample whole = sample(nodes, PAST + 1, mu, seed);
      Network network = whole.network();
      Partition earlier = detect(detector, sample(nodes, PAST, mu, seed).network()).partition();
      Partition past =
          Detection.of(
                  network.stateNodes(),
                  (node, layer) -> layer < PAST ? earlier.label(node, layer) : Labels.ABSENT)
              .partition();
      List<Detector> both = List.of(detector, new Steering(past, past).applyTo(detector));
      double[] times =
          Timing.medians(
              detector.equals(LEIDEN) ? 3 : 1,
              detector.equals(LEIDEN) ? 5 : 1,
              both.stream().<Supplier<?>>map(each -> () -> detect(each, network)).toList());
      for (int i = 0; i < both.size(); i++) {
        Partition found = detect(both.get(i), network).partition();
        seconds[i] += times[i] / seeds;
        scores[i] +=
            Comparison.of(whole.partition(), found, List.of(new Nmi())).get("mean_nmi") / seeds;
        scores[2 + i] +=
            new Nmi().of(Contingency.of(whole.partition().layer(PAST), found.layer(PAST))) / seeds;
      }
    }
    Report.row(
        name,
        nodes,
        mu,
        seconds[0],
        seconds[1],
        seconds[1] / seconds[0],
        scores[0],
        scores[1],
        scores[2],
        scores[3]);
  }

  private static void constraints() {
    Network network = sample(5000, 10, 0.4, 1).network();
    Map<String, Detector> detectors = new LinkedHashMap<>();
    detectors.put("none", LEIDEN);
    for (String constraint :
        List.of(
            "{communities: 3}",
            "{communities: 12}",
            "{min-size: 1000}",
            "{max-size: 100}",
            "{min-size: 500, max-size: 500}")) {
      Setting settings =
          SettingText.parse(
              constraint.replace("{", "{type: leiden, omega: 2, "), Origin.of("benchmark"));
      detectors.put(constraint, Catalog.discover().create(Detector.class, settings));
    }
    Report.table(
        "leiden on 5,000 nodes x 10 layers, on one thread",
        "constraints",
        "seconds",
        "ratio",
        "modularity");
    double[] seconds =
        Timing.medians(
            1,
            1,
            detectors.values().stream()
                .<Supplier<?>>map(each -> () -> detect(each, network))
                .toList());
    int row = 0;
    for (Map.Entry<String, Detector> each : detectors.entrySet()) {
      Report.row(
          each.getKey(),
          seconds[row],
          seconds[row++] / seconds[0],
          detect(each.getValue(), network).figures().getOrDefault("modularity", Double.NaN));
    }
  }
}
