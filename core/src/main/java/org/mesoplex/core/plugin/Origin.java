package org.mesoplex.core.plugin;

import static org.mesoplex.core.Mention.setting;

import java.nio.file.Path;
import org.mesoplex.core.Message;

/**
 * Where a setting was written. Immutable.
 *
 * @param source a file's name, or an assignment as typed
 * @param line the line, or 0 where there are none
 * @param key the dotted path from the top, empty at the top
 * @param folder what paths in the setting are relative to
 * @param assigned whether the source is an assignment, such as {@code edges.mu=0.6}
 */
public record Origin(String source, int line, String key, Path folder, boolean assigned) {
  /** Makes the origin of a setting in a file. */
  public Origin(String source, int line, String key, Path folder) {
    this(source, line, key, folder, false);
  }

  /** Returns the top of a source without lines, whose paths are relative to the working folder. */
  public static Origin of(String source) {
    return new Origin(source, 0, "", Path.of(""));
  }

  /** Returns the origin of an entry below this one. */
  public Origin child(String name, int childLine) {
    return new Origin(source, childLine, key.isEmpty() ? name : key + "." + name, folder, assigned);
  }

  /** Returns a message that starts with this place. */
  public Message says(Message problem) {
    return Message.of(place(), ": ", problem);
  }

  private Message place() {
    return Message.of(
        assigned ? setting("set", source).worded(source) : source,
        line > 0 ? ", line " + line : "",
        key.isEmpty() ? "" : ": " + key);
  }

  @Override
  public String toString() {
    return place().toString();
  }
}
