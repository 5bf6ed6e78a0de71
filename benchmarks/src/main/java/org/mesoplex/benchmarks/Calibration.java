package org.mesoplex.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Partition;

/** How many of the labels with each confidence, to the nearest tenth, are right. */
final class Calibration {
  private static final int BINS = 10;

  private final double[] labelled = new double[BINS + 1];
  private final double[] right = new double[BINS + 1];

  /**
   * A label is right if it is the one that most of its community in that layer was planted with.
   */
  void add(Partition planted, Detection found) {
    Confidence confidence = requireNonNull(found.confidence());
    for (int layer = 0; layer < planted.layers().count(); layer++) {
      Map<Integer, Map<Integer, Integer>> counts = new HashMap<>();
      for (int node = 0; node < planted.nodes().size(); node++) {
        counts
            .computeIfAbsent(found.partition().label(node, layer), label -> new TreeMap<>())
            .merge(planted.label(node, layer), 1, Integer::sum);
      }
      for (int node = 0; node < planted.nodes().size(); node++) {
        Map<Integer, Integer> origins =
            requireNonNull(counts.get(found.partition().label(node, layer)));
        int meant = Collections.max(origins.entrySet(), Map.Entry.comparingByValue()).getKey();
        int bin = bin(confidence.of(node, layer));
        labelled[bin]++;
        right[bin] += meant == planted.label(node, layer) ? 1 : 0;
      }
    }
  }

  private static int bin(double confidence) {
    return (int) Math.round(BINS * confidence);
  }

  /** Returns the share that is right near a confidence, and of how many. */
  String near(double confidence) {
    int bin = bin(confidence);
    return labelled[bin] == 0
        ? ""
        : InferSuite.score(right[bin] / labelled[bin]) + " of " + (long) labelled[bin];
  }

  void report() {
    Report.table("Calibration", "confidence, within 0.05", "share right");
    for (int bin = 1; bin <= BINS; bin++) {
      Report.row((double) bin / BINS, near((double) bin / BINS));
    }
  }
}
