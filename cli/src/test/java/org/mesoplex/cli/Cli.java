package org.mesoplex.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.formats.settings.SettingText;

/** What a command did, run in this process. */
record Cli(int exitCode, String out, String err) {
  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Terminal(out, err, false),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  static Cli ok(Object... args) {
    Cli result = run(args);
    assertThat(result.exitCode).as(result.err).isZero();
    return result;
  }

  /** Runs a command that must be refused as bad input, and returns the message. */
  static String refused(Object... args) {
    Cli result = run(args);
    assertThat(result.exitCode).as(result.err).isEqualTo(2);
    assertThat(result.err).contains("error: ").doesNotContain("\tat ");
    assertThat(result.out).isEmpty();
    return result.err;
  }

  /** Returns a number at the top of the JSON that was printed. */
  double number(String key) {
    return requireNonNull(SettingText.parse(out, Origin.of("output")).entries().get(key), key)
        .number();
  }

  /** Returns the contents of every file below a folder, by relative path. */
  static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }
}
