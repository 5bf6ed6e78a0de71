package org.mesoplex.detection.experiment;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * How one run ended. Immutable.
 *
 * @param unit the number of the run
 * @param scores in the order of {@link Experiment#scoreKeys()}; empty unless the status is OK
 * @param seconds the detector's time on the clock, on one thread
 * @param message why it failed; otherwise empty
 */
public record Outcome(int unit, Status status, List<Double> scores, double seconds, String message)
    implements Serializable {
  /** Whether the detector gave a partition. */
  public enum Status {
    OK,
    FAILED,
    TIMEOUT;

    static Status parse(String text) {
      return valueOf(text.toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Outcome {
    scores = List.copyOf(scores);
  }

  public boolean isOk() {
    return status == Status.OK;
  }
}
