package org.mesoplex.spark;

import com.google.inject.util.Providers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What {@code spark-submit} runs. */
@Command(
    name = "mesoplex-spark-all.jar",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "Generates multilayer networks, and runs experiments, on Apache Spark.",
    footer = {
      "%nExample:  spark-submit mesoplex-spark-all.jar generate temporal --seed 1 --out run",
      "Each command has its own --help."
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int OTHER = 1;

  private Main() {}

  public static void main(String[] args) {
    AtomicReference<@Nullable SparkSession> started = new AtomicReference<>();
    int code =
        run(
            () -> {
              SparkSession session = SparkSession.builder().appName("Mesoplex").getOrCreate();
              started.set(session);
              return session;
            },
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset()),
            args);
    SparkSession session = started.get();
    if (session != null) {
      session.sparkContext().stop(code);
    }
    // YARN takes any exit of a driver for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Returns the exit code: 0 if done, 2 for a fault in the input or options, and otherwise 1. */
  static int run(Supplier<SparkSession> session, PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new GenerateCommand())
            .addSubcommand(new ExperimentCommand());
    line.getCommandSpec().version("mesoplex " + Version.current());
    line.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(100);
    boolean verbose = false;
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(err);
        return BAD_INPUT;
      }
      Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
      verbose = command.verbose;
      requireOwnGuice();
      command.execute(session, err);
      return 0;
    } catch (CommandLine.ParameterException e) {
      err.println("error: " + e.getMessage() + ". See --help.");
      return BAD_INPUT;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      err.println("error: " + message(e));
      if (verbose) {
        e.printStackTrace(err);
      }
      return e instanceof InputException || e instanceof InvalidPathException ? BAD_INPUT : OTHER;
    }
  }

  private static String message(Exception failure) {
    if (failure instanceof InputException input) {
      return input.unspelled().spelled(Flags::spell);
    }
    if (failure instanceof PluginException || failure instanceof InvalidPathException) {
      return String.valueOf(failure.getMessage());
    }
    Exception cause =
        failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
    String what =
        cause instanceof IOException io
            ? "could not read or write a file: " + io.getMessage()
            : failure instanceof SparkJobException ? failure.getMessage() : failure.toString();
    return what + " (--verbose gives the stack trace)";
  }

  /** Some platforms put a Guice before ours that is too old to read {@code jakarta.inject}. */
  private static void requireOwnGuice() {
    try {
      Providers.class.getMethod("guicify", jakarta.inject.Provider.class);
    } catch (NoSuchMethodException e) {
      throw new InputException(
          "This Spark has an old Guice on its class path. Add --conf"
              + " spark.driver.userClassPathFirst=true --conf"
              + " spark.executor.userClassPathFirst=true.",
          e);
    }
  }
}
