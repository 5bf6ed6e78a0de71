package org.mesoplex.formats.internal.convert;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.formats.internal.rows.BlockGzip;

/**
 * Writes a file and its companions in a hidden folder, and moves them into place when all is done.
 */
public final class Staging {
  private static final String GZIP = ".gz";

  private Staging() {}

  /** Writes a plain file, and any companions beside it. */
  public interface Content {
    void write(Path file) throws IOException;
  }

  /** Refuses a place where no file can or may be written. */
  public static void requireFree(Path file, boolean replace) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is a folder or a device. Name a file to write.");
    }
    if (!replace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file + " exists. Give --force to replace it.");
    }
    if (!Files.isDirectory(existingParent(file)) || !Files.isWritable(existingParent(file))) {
      throw new InputException(
          file
              + " cannot be written: "
              + existingParent(file)
              + " is no folder that you may write to.");
    }
  }

  private static Path existingParent(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    return Files.exists(folder) ? folder : existingParent(folder);
  }

  /** Returns the files written, the one asked for first. */
  public static List<Path> write(Path file, boolean replace, Workers workers, Content content) {
    requireFree(file, replace);
    try {
      Path stage = Files.createTempDirectory(existingParent(file), ".mesoplex-");
      try {
        Path main = stage.resolve(String.valueOf(file.getFileName()));
        fill(main, workers, content);
        return publish(stage, main, file, replace);
      } finally {
        for (Path left : list(stage)) {
          Files.delete(left);
        }
        Files.delete(stage);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + " could not be written: " + e.getMessage(), e);
    }
  }

  private static void fill(Path main, Workers workers, Content content) throws IOException {
    String name = String.valueOf(main.getFileName());
    if (name.length() == GZIP.length() || !name.toLowerCase(Locale.ROOT).endsWith(GZIP)) {
      content.write(main);
      return;
    }
    Path plain = main.resolveSibling(name.substring(0, name.length() - GZIP.length()));
    content.write(plain);
    try (OutputStream out = new BlockGzip(Files.newOutputStream(main), workers)) {
      Files.copy(plain, out);
    }
    Files.delete(plain);
  }

  /** Moves the main file last, so that it never stands without its companions. */
  private static List<Path> publish(Path stage, Path main, Path file, boolean replace)
      throws IOException {
    List<Path> companions =
        list(stage).stream()
            .filter(each -> !each.equals(main))
            .map(each -> file.resolveSibling(each.getFileName()))
            .toList();
    companions.forEach(companion -> requireFree(companion, replace));
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    for (Path companion : companions) {
      Files.move(stage.resolve(companion.getFileName()), companion, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(main, file, StandardCopyOption.ATOMIC_MOVE);
    return Stream.concat(Stream.of(file), companions.stream()).toList();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
