package org.mesoplex.core.detect;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.random.Seed;

/** What a detector is given besides the network: randomness, threads and time. Immutable. */
public final class DetectionContext {
  private static final long UNLIMITED = Long.MAX_VALUE;

  private final Seed seed;
  private final Workers workers;
  private final Progress progress;
  private final long startNanos;
  private final long allowedNanos;

  private DetectionContext(
      Seed seed, Workers workers, Progress progress, long startNanos, long allowedNanos) {
    this.seed = seed;
    this.workers = workers;
    this.progress = progress;
    this.startNanos = startNanos;
    this.allowedNanos = allowedNanos;
  }

  /** Returns the context for a user's seed, with one thread and no time limit. */
  public static DetectionContext of(long seed) {
    return new DetectionContext(
        Seed.of(seed).derive("detect"), new Workers(1), Progress.NONE, 0, UNLIMITED);
  }

  /** Returns the source of all the detector's randomness. */
  public Seed seed() {
    return seed;
  }

  /** Returns the threads that the detector may use. Their number must not change its result. */
  public Workers workers() {
    return workers;
  }

  public Progress progress() {
    return progress;
  }

  public DetectionContext withSeed(Seed value) {
    return new DetectionContext(value, workers, progress, startNanos, allowedNanos);
  }

  public DetectionContext withWorkers(Workers value) {
    return new DetectionContext(seed, value, progress, startNanos, allowedNanos);
  }

  public DetectionContext withProgress(Progress value) {
    return new DetectionContext(seed, workers, value, startNanos, allowedNanos);
  }

  /** Returns a context whose time runs out this long from now, or when this one's does. */
  public DetectionContext withTimeout(Duration timeout) {
    long nanos = TimeUnit.NANOSECONDS.convert(timeout);
    return nanos >= nanosLeft()
        ? this
        : new DetectionContext(seed, workers, progress, System.nanoTime(), nanos);
  }

  /**
   * Ends the detector if it should stop. Costs a look at the clock.
   *
   * @throws DetectionTimeoutException if the time has run out
   * @throws CancellationException if the thread was interrupted
   */
  public void checkpoint() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Detection was interrupted.");
    }
    if (nanosLeft() <= 0) {
      throw new DetectionTimeoutException(
          "Detection did not finish within its time-out of "
              + BigDecimal.valueOf(allowedNanos, 9).stripTrailingZeros().toPlainString()
              + " s.");
    }
  }

  /** Returns the time until {@link #checkpoint()} ends the detector, if there is a limit. */
  public Optional<Duration> timeLeft() {
    return allowedNanos == UNLIMITED
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, nanosLeft())));
  }

  private long nanosLeft() {
    return allowedNanos == UNLIMITED ? UNLIMITED : allowedNanos - (System.nanoTime() - startNanos);
  }
}
