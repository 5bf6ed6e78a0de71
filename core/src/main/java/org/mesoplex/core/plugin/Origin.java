package org.mesoplex.core.plugin;

import java.nio.file.Path;

/**
 * Where a setting was written. Immutable.
 *
 * @param source a file's name, or an option as typed
 * @param line the line, or 0 where there are none
 * @param key the dotted path from the top, empty at the top
 * @param folder what paths in the setting are relative to
 */
public record Origin(String source, int line, String key, Path folder) {
  /** Returns the top of a source without lines, whose paths are relative to the working folder. */
  public static Origin of(String source) {
    return new Origin(source, 0, "", Path.of(""));
  }

  /** Returns the origin of an entry below this one. */
  public Origin child(String name, int childLine) {
    return new Origin(source, childLine, key.isEmpty() ? name : key + "." + name, folder);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ", line " + line : "") + (key.isEmpty() ? "" : ": " + key);
  }
}
