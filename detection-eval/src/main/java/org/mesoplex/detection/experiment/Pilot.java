package org.mesoplex.detection.experiment;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import org.mesoplex.core.Workers;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/** Estimates the time of some runs from a random sample, taken for each detector in turn. */
final class Pilot {
  private static final int MOST_ROUNDS = 200;

  private final List<int[]> byDetector;

  Pilot(Design design, int[] pending) {
    byDetector =
        design.entrants().stream()
            .map(
                entrant ->
                    Arrays.stream(pending)
                        .filter(unit -> design.unit(unit).variant().entrant().equals(entrant))
                        .toArray())
            .filter(units -> units.length > 0)
            .toList();
    RandomStream random = Seed.of(design.seed()).derive("pilot").stream();
    for (int[] units : byDetector) {
      for (int i = 0; i < Math.min(MOST_ROUNDS, units.length); i++) {
        int other = i + random.nextInt(units.length - i);
        int picked = units[other];
        units[other] = units[i];
        units[i] = picked;
      }
    }
  }

  Duration estimate(Workers workers, Duration budget, IntConsumer run) {
    int detectors = byDetector.size();
    AtomicLongArray nanos = new AtomicLongArray(detectors);
    AtomicIntegerArray counts = new AtomicIntegerArray(detectors);
    long start = System.nanoTime();
    workers.forEach(
        detectors * MOST_ROUNDS,
        task -> {
          int[] units = byDetector.get(task % detectors);
          int round = task / detectors;
          long before = System.nanoTime();
          if (round < units.length && (round == 0 || before - start < budget.toNanos())) {
            run.accept(units[round]);
            nanos.addAndGet(task % detectors, System.nanoTime() - before);
            counts.incrementAndGet(task % detectors);
          }
        });
    double left = 0;
    for (int d = 0; d < detectors; d++) {
      left += (double) nanos.get(d) / counts.get(d) * (byDetector.get(d).length - counts.get(d));
    }
    return Duration.ofMillis((long) (left / 1e6 / workers.threads()));
  }
}
