package org.mesoplex.core.plugin;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mesoplex.core.internal.shared.Spelling;

/**
 * A setting that holds only while certain keys beside it are left alone, written as {@code {file:
 * own.csv, unless-set: [nodes], instead: {presence: 1}}}. A change to such a key removes it, and
 * adds the entries under {@code instead}.
 */
final class Conditional {
  private static final String UNLESS_SET = "unless-set";
  private static final String INSTEAD = "instead";

  private Conditional() {}

  /** Returns a plain setting itself, and of a conditional one the entry that holds its value. */
  static Setting valueOf(Setting setting, String key) {
    if (!setting.isMap() || !setting.entries().containsKey(key)) {
      return setting;
    }
    List<String> known = List.of(key, UNLESS_SET, INSTEAD);
    setting
        .entries()
        .forEach(
            (name, value) -> {
              if (!known.contains(name)) {
                throw value.error("unknown key '" + name + "'." + Spelling.suggest(name, known));
              }
            });
    return requireNonNull(setting.entries().get(key));
  }

  /** Returns the entries of a map as they are once one of its keys is changed. */
  static Map<String, Setting> before(Map<String, Setting> entries, String changed) {
    Map<String, Setting> kept = new LinkedHashMap<>();
    entries.forEach(
        (name, value) -> {
          Setting keys = value.isMap() ? value.entries().get(UNLESS_SET) : null;
          if (keys == null || keys.items().stream().noneMatch(key -> key.text().equals(changed))) {
            kept.put(name, value);
          } else if (value.entries().containsKey(INSTEAD)) {
            kept.putAll(requireNonNull(value.entries().get(INSTEAD)).entries());
          }
        });
    return kept;
  }
}
