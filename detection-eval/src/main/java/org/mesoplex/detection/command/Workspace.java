package org.mesoplex.detection.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The private folder of one run of a program, with what it printed. Closing removes it. */
final class Workspace implements AutoCloseable {
  private static final int TAIL_BYTES = 2000;
  private static final int TAIL_LINES = 15;

  private final Path root = Files.createTempDirectory("mesoplex-command-");
  private final Path files = Files.createDirectory(root.resolve("files"));

  final CappedLog standardOutput = new CappedLog();
  final CappedLog errorOutput = new CappedLog();

  Workspace() throws IOException {}

  /** Returns the folder that the program reads from and writes to. */
  Path files() {
    return files;
  }

  /** Returns the last lines of a log, whatever its encoding. */
  static List<String> tail(byte[] log) {
    int from = Math.max(0, log.length - TAIL_BYTES);
    List<String> lines = new String(log, from, log.length - from, UTF_8).strip().lines().toList();
    return lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size());
  }

  /** Saves the error output from removal, and returns text that shows its end and its place. */
  String keepErrorOutput() throws IOException {
    byte[] errors = errorOutput.bytes();
    byte[] log = errors.length > 0 ? errors : standardOutput.bytes();
    List<String> lines = tail(log);
    if (lines.isEmpty()) {
      return " It printed nothing.";
    }
    Path kept = Files.createTempFile("mesoplex-command-", ".log");
    Files.write(kept, log);
    return " Its output is kept in " + kept + ", and ends:\n  " + String.join("\n  ", lines);
  }

  @Override
  public void close() {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(Workspace.class).warn("Could not remove {}: {}", root, e.toString());
    }
  }
}
