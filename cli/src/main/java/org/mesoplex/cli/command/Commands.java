package org.mesoplex.cli.command;

import java.util.List;

/** The list of commands. */
public final class Commands {
  /** In the order of the help. */
  public static final List<Class<? extends Subcommand>> ALL =
      List.of(
          GenerateCommand.class,
          ExtendCommand.class,
          DescribeCommand.class,
          ConvertCommand.class,
          DetectCommand.class,
          QualityCommand.class,
          ScoreCommand.class,
          ReportCommand.class,
          FitCommand.class,
          ExperimentCommand.class,
          DiagnoseCommand.class,
          PlotCommand.class,
          PluginsCommand.class,
          PresetsCommand.class);

  private Commands() {}
}
