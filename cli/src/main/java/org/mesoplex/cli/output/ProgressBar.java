package org.mesoplex.cli.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/** One line that is redrawn in place, with the time left. Its owner synchronises it. */
public final class ProgressBar {
  private static final int WIDTH = 30;
  private static final long NANOS_BETWEEN_FRAMES = 100_000_000;
  private static final long NANOS_BEFORE_ESTIMATE = 1_000_000_000;

  private final PrintWriter err;
  private final LongSupplier clock;
  private String stage = "";
  private long stageStart;
  private long doneAtStart;
  private long lastDone;
  private long lastFrame;
  private int shownLength;

  public ProgressBar(PrintWriter err, LongSupplier clock) {
    this.err = err;
    this.clock = clock;
    lastFrame = clock.getAsLong();
  }

  public void show(String name, long done, long total) {
    long now = clock.getAsLong();
    // A stage starts anew with each file of a folder. Threads may report a little out of order.
    if (!name.equals(stage) || done < lastDone / 2) {
      stage = name;
      stageStart = now;
      doneAtStart = done;
    }
    lastDone = done;
    if (now - lastFrame < NANOS_BETWEEN_FRAMES) {
      return;
    }
    lastFrame = now;
    double share = Math.max(0, Math.min(1, (double) done / (double) Math.max(1, total)));
    int filled = (int) (share * WIDTH);
    String text =
        name
            + " ["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + (int) (100 * share)
            + "%";
    if (now - stageStart > NANOS_BEFORE_ESTIMATE && done > doneAtStart) {
      double seconds = (double) (now - stageStart) / 1e9;
      text +=
          ", "
              + duration(seconds * (double) (total - done) / (double) (done - doneAtStart))
              + " left";
    }
    draw(text);
  }

  /** Returns a rough length of time, such as "3 min". */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    if (seconds < 6000) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 200_000
        ? String.format(Locale.ROOT, "%.1f h", seconds / 3600)
        : String.format(Locale.ROOT, "%.1f days", seconds / 86_400);
  }

  void clear() {
    if (shownLength > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
  }

  private void draw(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
    err.flush();
    shownLength = text.length();
  }
}
