package org.mesoplex.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Released commands and options keep working. More may be added. */
class ReleasedOptionsTest {
  private static final String MAIN = "mesoplex-spark-all.jar";

  /** Returns the lines, like {@code generate --seed takes 1}, that say how an option is used. */
  static List<String> released() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released-commands.txt"));
  }

  private static String outputOf(List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    Main.run(
        () -> {
          throw new AssertionError("Spark was started for " + arguments);
        },
        writer,
        writer,
        arguments.toArray(String[]::new));
    return output.toString();
  }

  @ParameterizedTest
  @MethodSource("released")
  void parsesAsItDid(String line) {
    List<String> words = List.of(line.split(" "));
    String option = words.get(1);
    if (words.get(0).equals(MAIN) || option.matches("-h|--help")) {
      List<String> arguments = words.subList(words.get(0).equals(MAIN) ? 1 : 0, 2);
      assertThat(outputOf(arguments)).as(line).matches("(?s)(Usage: |mesoplex \\d).*");
      return;
    }
    List<String> arguments = new ArrayList<>(List.of(words.get(0), "first"));
    if (!option.matches("#1|--out")) {
      arguments.addAll(line.endsWith("takes 0") ? List.of(option) : List.of(option, "1"));
    }
    if (line.endsWith("repeats")) {
      arguments.addAll(List.of(option, "2"));
    }
    // The parser complains of this last word only if it took all the others.
    arguments.addAll(List.of("--out", "run", "--last"));
    assertThat(outputOf(arguments))
        .as("Scripts rely on '%s'", line)
        .startsWith("error: Unknown option: '--last'");
  }
}
