package org.mesoplex.core;

/** Hears how far a long job has come. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (stage, done, total) -> {};

  /** Reports that {@code done} of the {@code total} units of {@code stage} are finished. */
  void report(String stage, long done, long total);
}
