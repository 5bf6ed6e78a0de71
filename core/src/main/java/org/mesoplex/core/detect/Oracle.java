package org.mesoplex.core.detect;

import java.util.Optional;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Network;

/**
 * A detector that is told the truth, to show the most that any method could recover. This is the
 * only way from a detector to the planted labels, and only an experiment takes it. Immutable.
 */
public interface Oracle extends Detector {
  /** Returns the detector for the one network that was drawn from this truth. */
  Detector given(GroundTruth truth);

  /**
   * Returns why its result is no ceiling for a network drawn from this truth, such as a law of the
   * edges that it does not know. The reason is a clause that can follow "because".
   */
  default Optional<String> whyNoCeiling(GroundTruth truth) {
    return Optional.empty();
  }

  /** Refuses to run, since a network alone does not hold the truth. */
  @Override
  default Detection detect(Network network, DetectionContext context) {
    throw new InputException(
        "it needs the planted partition and the true model, so it runs only in an experiment."
            + " Choose another method.");
  }
}
