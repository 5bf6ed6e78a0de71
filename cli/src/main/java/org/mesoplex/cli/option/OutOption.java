package org.mesoplex.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The required {@code --out}, with a command's own help. Add it with {@code @Mixin}. */
@Command
public final class OutOption {
  private final OptionSpec option;

  public OutOption(String label, String help) {
    option =
        OptionSpec.builder("--out")
            .required(true)
            .type(Path.class)
            .paramLabel(label)
            .description(help)
            .build();
  }

  public static OutOption folder() {
    return new OutOption("DIR", "The folder to write.");
  }

  @Spec
  void addTo(CommandSpec command) {
    command.addOption(option);
  }

  public Path path() {
    return option.getValue();
  }
}
