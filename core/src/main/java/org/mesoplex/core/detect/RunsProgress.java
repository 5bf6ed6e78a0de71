package org.mesoplex.core.detect;

import java.util.BitSet;
import org.mesoplex.core.Progress;

/**
 * Passes on the progress of the earliest unfinished one of several parallel runs. Until a run
 * reports any, it counts the finished ones. Safe for any thread.
 */
final class RunsProgress {
  private final Progress listener;
  private final int runs;
  private final BitSet finished = new BitSet();
  private boolean detailed;

  RunsProgress(Progress listener, int runs) {
    this.listener = listener;
    this.runs = runs;
  }

  /** Returns the listener for a run, counted from 0. */
  Progress start(int index) {
    return (stage, done, total) -> report(index, stage, done, total);
  }

  private synchronized void report(int index, String stage, long done, long total) {
    detailed = true;
    if (index == finished.nextClearBit(0)) {
      listener.report("run " + (index + 1) + " of " + runs + ": " + stage, done, total);
    }
  }

  synchronized void finish(int index) {
    finished.set(index);
    if (!detailed) {
      listener.report("runs", finished.cardinality(), runs);
    }
  }
}
