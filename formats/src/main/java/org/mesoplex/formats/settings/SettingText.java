package org.mesoplex.formats.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * Reads settings from YAML or JSON, however the file was saved, and applies assignments to them.
 * Numbers are decimal, and YAML's aliases may repeat only so much. Safe for any thread.
 */
public final class SettingText {
  static final int MAX_CHARS = 8 << 20;

  /** A manifest lists every shard, so it grows with the layers. */
  private static final int MAX_MANIFEST_CHARS = 256 << 20;

  private SettingText() {}

  /**
   * Reads a file of keys and values. Paths in it are relative to its folder.
   *
   * @throws InputException with the file and line, if it is malformed
   */
  public static Setting read(Path file) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    int limit = file.endsWith("manifest.json") ? MAX_MANIFEST_CHARS : MAX_CHARS;
    return parse(TextInput.readString(file, limit), new Origin(file.toString(), 0, "", folder));
  }

  /** Parses a document of keys and values. */
  public static Setting parse(String text, Origin origin) {
    Setting setting = SettingParser.parse(text, origin, true);
    if (!setting.isMap()) {
      throw setting.expected("keys with values, each on a line like 'nodes: 1000'");
    }
    return setting;
  }

  /**
   * Applies assignments such as {@code edges.mu=0.6} in order. A value is YAML, so it may be a list
   * like {@code [0.2, 0.4]} or a map like <code>{type: none}</code>.
   */
  public static Setting assign(Setting target, List<String> assignments) {
    Setting result = target;
    for (String assignment : assignments) {
      Setting value = valueOf(assignment);
      result = result.with(assignment.substring(0, assignment.indexOf('=')).strip(), value);
    }
    return result;
  }

  /** Returns what stands after the equals sign of an assignment. */
  public static Setting valueOf(String assignment) {
    Origin origin = new Origin(assignment, 0, "", Path.of(""), true);
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new InputException(
          origin.says(Message.of("write it as KEY=VALUE, like edges.mu=0.6.")));
    }
    String value = assignment.substring(equals + 1).strip();
    // Anything else stays as typed, so that a path may hold '#' or ': '.
    boolean structured = !value.isEmpty() && "[{\"'".indexOf(value.charAt(0)) >= 0;
    return structured ? SettingParser.parse(value, origin, false) : Setting.ofText(value, origin);
  }
}
