package org.mesoplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command, with the options that all commands take. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  private static final int LAST = 1000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = LAST,
      description = "The number of threads (default: all cores). Results do not depend on it.")
  private int threads = Workers.allCores().threads();

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      order = LAST + 1,
      description = "A plugin jar, or a folder of them. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      order = LAST + 2,
      description = "Print only results, warnings and errors.")
  private boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = LAST + 3,
      description = "Print details, and stack traces.")
  private boolean verbose;

  @SuppressWarnings("UnusedVariable") // picocli reads it.
  @Option(
      names = {"-h", "--help"},
      order = LAST + 4,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  /** Does the work. It throws an {@link InputException} for what the user must mend. */
  abstract void run(Application app) throws IOException;

  public final void execute(Terminal terminal) throws IOException {
    terminal.setVerbosity(
        verbose
            ? Terminal.Verbosity.VERBOSE
            : quiet ? Terminal.Verbosity.QUIET : Terminal.Verbosity.NORMAL);

    run(new Application(terminal, threads, plugins));
  }
}
