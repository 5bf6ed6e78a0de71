package org.mesoplex.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Workers;
import org.mesoplex.formats.internal.output.StagedFile;

/**
 * A file to write. A name that ends in {@code .gz} is compressed. Immutable.
 *
 * @param format the name of its format, or null to go by the file's name
 * @param replace whether files that exist may be replaced
 */
public record Destination(Path file, @Nullable String format, boolean replace) {
  /** Returns a new file whose name tells its format. */
  public static Destination of(Path file) {
    return new Destination(file, null, false);
  }

  public Destination as(@Nullable String name) {
    return new Destination(file, name, replace);
  }

  public Destination replacing(boolean value) {
    return new Destination(file, format, value);
  }

  /** Writes these bytes. If that fails, the file is as it was. */
  public void write(byte[] content) {
    StagedFile.write(file, replace, new Workers(1), staged -> Files.write(staged, content));
  }

  /** Refuses a file that could not be written, which is best known before a long computation. */
  public void check() {
    StagedFile.requireFree(file, replace);
  }
}
