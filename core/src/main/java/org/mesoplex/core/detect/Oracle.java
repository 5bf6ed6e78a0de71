package org.mesoplex.core.detect;

import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Network;

/**
 * A detector that is told the truth, to show the most that any method could recover. This is the
 * only way from a detector to the planted labels, and only an experiment takes it. Immutable.
 */
public interface Oracle extends Detector {
  /** Returns the detector for the one network that was drawn from this truth. */
  Detector given(GroundTruth truth);

  /** Refuses to run, since a network alone does not hold the truth. */
  @Override
  default Detection detect(Network network, DetectionContext context) {
    throw new InputException(
        "it needs the planted partition and the true model, so it runs only in an experiment."
            + " Choose another method.");
  }
}
