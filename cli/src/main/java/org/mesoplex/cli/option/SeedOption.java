package org.mesoplex.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The option {@code --seed}. Add it with {@code @Mixin}. */
@Command
public final class SeedOption {
  private final OptionSpec option;

  /** The help ends with {@code otherwise}: what the command does without a seed. */
  public SeedOption(String otherwise) {
    option =
        OptionSpec.builder("--seed")
            .type(Long.class)
            .paramLabel("N")
            .description("The seed (default: " + otherwise + ").")
            .build();
  }

  /** Returns the option of a command whose files do not hold the seed. */
  public static SeedOption printed() {
    return new SeedOption("chosen and printed");
  }

  /** Returns the option of a command whose files hold the seed. */
  public static SeedOption recorded() {
    return new SeedOption("chosen, printed and recorded");
  }

  @Spec
  void addTo(CommandSpec command) {
    command.addOption(option);
  }

  public @Nullable Long given() {
    return option.getValue();
  }
}
