package org.mesoplex.formats;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mesoplex.formats.internal.convert.Staging;

/**
 * A file to write. A name that ends in {@code .gz} is compressed.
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

  /** Refuses a file that could not be written, which is best known before a long computation. */
  public void check() {
    Staging.requireFree(file, replace);
  }
}
