package org.mesoplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.output.RunSummary;
import org.mesoplex.core.InputException;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.formats.run.RunWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extend",
    description = "Add layers to a finished run, as if it had been longer from the start.")
final class ExtendCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder that generate wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "--layers",
      required = true,
      paramLabel = "N",
      description = "How many elements to add to the first ordered aspect.")
  private int steps;

  @Override
  void run(Application app) throws IOException {
    if (steps < 1) {
      throw new InputException("--layers must be at least 1, got " + steps + ".");
    }
    Generator generator = app.get(Generator.class).withProgress(app.terminal().progress());
    RunWriter.Extended extended = app.get(RunWriter.class).extend(folder, steps, generator);
    RunSummary.print(app.terminal(), folder, extended.model(), 1, extended.figures());
  }
}
