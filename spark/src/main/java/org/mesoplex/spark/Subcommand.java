package org.mesoplex.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.plugin.MesoplexModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command of the jar, with the options that both take. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class Subcommand {
  private static final int LAST = 1000;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write.")
  String out = "";

  @Option(names = "--set", paramLabel = "K=V", description = "Change a setting. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--force", description = "Replace an earlier result in the folder.")
  boolean force;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      order = LAST,
      description = "The tasks of each stage (default: by the size). Results do not depend on it.")
  private @Nullable Integer tasks;

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      order = LAST + 1,
      description =
          "A plugin jar, or a folder of them, which is sent to the executors. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      order = LAST + 2,
      description = "Print only warnings and errors.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = LAST + 3,
      description = "Print stack traces.")
  boolean verbose;

  @SuppressWarnings("UnusedVariable") // picocli reads it.
  @Option(
      names = {"-h", "--help"},
      order = LAST + 4,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  /** Does the work, and tells the user what they should know. */
  abstract void run(MesoplexSpark mesoplex, Consumer<String> notes, Consumer<String> warnings)
      throws IOException;

  static long chooseSeed(Consumer<String> notes) {
    long chosen = Seeds.choose();
    notes.accept("Chose the seed " + chosen + ".");
    return chosen;
  }

  final void execute(Supplier<SparkSession> session, PrintWriter err) throws IOException {
    List<Path> paths = new ArrayList<>(plugins);
    paths.addAll(MesoplexModule.pathsInEnvironment());
    MesoplexSpark mesoplex = new MesoplexSpark(session, new MesoplexModule(paths));
    run(
        tasks == null ? mesoplex : mesoplex.withTasks(tasks),
        quiet ? note -> {} : err::println,
        warning -> err.println("warning: " + warning));
  }
}
