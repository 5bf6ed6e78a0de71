package org.mesoplex.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;

/** Names the files that stand beside another. */
public final class Companions {
  private Companions() {}

  /** Returns a file's name without its extension and that of a compression. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)\\.(gz|bz2|xz)$", "")
        .replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]*$", "");
  }

  /**
   * Returns the file beside {@code X_multiplex.edges} or {@code X.edges} that is X and an ending.
   */
  public static Path beside(Path file, String ending) {
    return file.resolveSibling(stem(file).replaceFirst("_(multiplex|config)$", "") + ending);
  }

  /** Returns a file or a compressed copy, if any exists. */
  public static Optional<Path> existing(Path file) {
    return Stream.of("", ".gz", ".bz2", ".xz")
        .map(ending -> file.resolveSibling(file.getFileName() + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Opens a new text file. It fails if a companion would take the name of another file. */
  public static Writer create(Path file) throws IOException {
    if (Files.exists(file)) {
      throw new InputException(
          "The format needs the name "
              + file.getFileName()
              + " for a companion file. Choose another.");
    }
    return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8), 1 << 16);
  }

  /** Returns the files of a folder that are not hidden, by name. */
  public static List<Path> list(Source folder) {
    try (Stream<Path> files = Files.list(folder.file())) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextInput.failure(folder, e);
    }
  }
}
