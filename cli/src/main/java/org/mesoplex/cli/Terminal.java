package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Progress;
import org.mesoplex.formats.internal.shared.Json;

/** Standard output for results, and standard error for all else. Safe for any thread. */
final class Terminal {
  /** How much goes to standard error. */
  enum Verbosity {
    QUIET,
    NORMAL,
    VERBOSE
  }

  private final PrintWriter out;
  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private Verbosity verbosity = Verbosity.NORMAL;
  private boolean silenced;

  Terminal(Writer out, Writer err, boolean interactive) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    bar = interactive ? new ProgressBar(this.err, System::nanoTime) : null;
  }

  /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
  static Terminal ofProcess() {
    return new Terminal(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8),
        Boolean.getBoolean("mesoplex.terminal"));
  }

  /** Returns standard output. */
  synchronized PrintWriter out() {
    clearBar();
    return out;
  }

  /** Returns standard error, for text that is shown whatever the verbosity. */
  synchronized PrintWriter err() {
    clearBar();
    return err;
  }

  synchronized void setVerbosity(Verbosity value) {
    verbosity = value;
  }

  synchronized boolean isVerbose() {
    return verbosity == Verbosity.VERBOSE;
  }

  /** Prints a result as JSON. */
  void json(Object result) {
    out().print(Json.of(result));
  }

  /** Tells the user what was done or assumed, unless they asked for quiet. */
  synchronized void note(String message) {
    if (verbosity != Verbosity.QUIET) {
      line(message);
    }
  }

  void warn(String message) {
    line("warning: " + message);
  }

  void error(String message) {
    line("error: " + message);
  }

  private synchronized void line(String message) {
    if (!silenced) {
      // Messages quote users' files, whose control characters must not steer the terminal.
      err().println(message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
      err.flush();
    }
  }

  Progress progress() {
    return this::report;
  }

  private synchronized void report(String stage, long done, long total) {
    if (bar != null && verbosity != Verbosity.QUIET && !silenced) {
      bar.show(stage, done, total);
    }
  }

  private void clearBar() {
    if (bar != null) {
      bar.clear();
    }
  }

  /**
   * Ends all messages. After Ctrl-C, the threads that still run fail for no reason worth telling.
   */
  synchronized void silence() {
    silenced = true;
    err().flush();
  }

  /** Returns whether standard output took all that was printed. */
  synchronized boolean flush() {
    err().flush();
    return !out.checkError();
  }
}
