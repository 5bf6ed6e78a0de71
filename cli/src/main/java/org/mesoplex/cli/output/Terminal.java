package org.mesoplex.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;
import org.mesoplex.formats.internal.shared.Json;

/** Standard output for results, and standard error for all else. Safe for any thread. */
public final class Terminal implements Audience {
  /** How much goes to standard error. */
  public enum Verbosity {
    QUIET,
    NORMAL,
    VERBOSE
  }

  private final PrintWriter out;
  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private Verbosity verbosity = Verbosity.NORMAL;
  private boolean silenced;

  public Terminal(Writer out, Writer err, boolean interactive) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    bar = interactive ? new ProgressBar(this.err, System::nanoTime) : null;
  }

  /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
  public static Terminal ofProcess() {
    return new Terminal(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8),
        Boolean.getBoolean("mesoplex.terminal"));
  }

  /** Returns standard output. */
  public synchronized PrintWriter out() {
    clearBar();
    return out;
  }

  /** Returns standard error, for text that is shown whatever the verbosity. */
  public synchronized PrintWriter err() {
    clearBar();
    return err;
  }

  public synchronized void setVerbosity(Verbosity value) {
    verbosity = value;
  }

  @Override
  public synchronized boolean isVerbose() {
    return verbosity == Verbosity.VERBOSE;
  }

  /** Prints a result as JSON. */
  public void json(Object result) {
    out().print(Json.of(result));
  }

  @Override
  public synchronized void note(String message) {
    if (verbosity != Verbosity.QUIET) {
      line(message);
    }
  }

  @Override
  public void note(Message message) {
    note(spelled(message));
  }

  /** Returns a library's message, with its settings as flags. */
  public static String spelled(Message message) {
    return message.spelled(Flags::spell);
  }

  @Override
  public void warn(Message message) {
    warn(spelled(message));
  }

  @Override
  public void warn(String message) {
    line("warning: " + message);
  }

  public void error(String message) {
    line("error: " + message);
  }

  private synchronized void line(String message) {
    if (!silenced) {
      // Messages quote users' files, whose control characters must not steer the terminal.
      err().println(message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
      err.flush();
    }
  }

  @Override
  public Progress progress() {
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
  public synchronized void silence() {
    silenced = true;
    err().flush();
  }

  /** Returns whether standard output took all that was printed. */
  public synchronized boolean flush() {
    err().flush();
    return !out.checkError();
  }
}
