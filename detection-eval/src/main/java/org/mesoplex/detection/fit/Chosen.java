package org.mesoplex.detection.fit;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.mesoplex.detection.infer.Inference;

/**
 * What inference chose to explain the edges with.
 *
 * @param blocks whether labels have free rates between them, and need not be dense inside
 * @param weights whether weights differ inside and between communities
 * @param recurs whether pairs are linked again more often than the labels explain
 * @param keep the probability that an edge lasts to the next layer
 * @param closes whether triads close more often than the labels explain
 * @param constant whether each node was given one label, so that no copying was estimated
 */
record Chosen(
    boolean blocks,
    boolean degreeCorrected,
    boolean weights,
    boolean recurs,
    double keep,
    boolean closes,
    boolean constant) {

  static Chosen by(Inference inference) {
    if (inference.estimates() == null) {
      return new Chosen(false, true, false, false, 0, false, false);
    }
    Map<?, ?> chosen = (Map<?, ?>) entry(inference.detection().details(), "chosen");
    return new Chosen(
        entry(chosen, "likelihood").equals("blocks"),
        (Boolean) entry(chosen, "degree_corrected"),
        (Boolean) entry(chosen, "weights"),
        (Double) entry(chosen, "recurrence_evidence") > 0,
        (Double) entry(chosen, "keep"),
        (Double) entry(chosen, "closure_evidence") > 0,
        (Boolean) entry(chosen, "constant_labels"));
  }

  private static Object entry(Map<?, ?> details, String key) {
    return requireNonNull(details.get(key), key);
  }
}
