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
 * @param message why it failed, or why there is no ceiling; otherwise empty
 */
public record Outcome(int unit, Status status, List<Double> scores, double seconds, String message)
    implements Serializable {
  /** Whether the detector gave a partition. */
  public enum Status {
    OK,
    FAILED,
    TIMEOUT,

    /** It is an oracle that is no ceiling for this network, and was not run. That is no failure. */
    NO_CEILING;

    static Status parse(String text) {
      return valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Outcome {
    scores = List.copyOf(scores);
  }

  public boolean isOk() {
    return status == Status.OK;
  }

  /** Tells whether it failed or ran out of time. */
  public boolean isFailure() {
    return status == Status.FAILED || status == Status.TIMEOUT;
  }

  boolean isNoCeiling() {
    return status == Status.NO_CEILING;
  }
}
