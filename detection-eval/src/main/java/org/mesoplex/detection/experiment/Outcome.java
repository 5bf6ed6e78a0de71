package org.mesoplex.detection.experiment;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How one run ended. Immutable.
 *
 * @param unit the number of the run
 * @param scores in the order of {@link Experiment#scoreKeys()}; empty unless the status is OK
 * @param seconds the detector's time on one thread: by the clock, unless it reported its own
 * @param message why it failed, or why there is no ceiling; otherwise empty
 * @param facts null for a run of Mesoplex 0.1.0, which recorded none
 * @param found what a {@link Runner} found, if the experiment keeps partitions. {@link Results}
 *     hold none
 */
public record Outcome(
    int unit,
    Status status,
    List<Double> scores,
    double seconds,
    String message,
    @Nullable Facts facts,
    @Nullable FoundPartition found)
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

  /** Makes an outcome without facts. */
  public Outcome(int unit, Status status, List<Double> scores, double seconds, String message) {
    this(unit, status, scores, seconds, message, null, null);
  }

  /** Returns it as a study holds it: under a number, and without the partition. */
  Outcome asRow(int number) {
    return new Outcome(number, status, scores, seconds, message, facts, null);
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
