package org.mesoplex.core.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mesoplex.core.internal.shared.Spelling;

/** Replaces one entry deep inside a setting. */
final class Overrides {
  /** The key under which a wrapper holds the model that it wraps. */
  private static final String WRAPPED = "base";

  private Overrides() {}

  static Setting apply(Setting target, List<String> path, Setting value) {
    if (path.isEmpty()) {
      return value;
    }
    String key = path.get(0);
    if (key.isEmpty()) {
      throw value.error("a key is missing. Write the path like edges.mu.");
    }
    List<String> rest = path.subList(1, path.size());
    if (target.isList()) {
      List<Setting> items = new ArrayList<>(target.items());
      int index = indexOf(items, key, value);
      items.set(index, apply(items.get(index), rest, value));
      return Setting.ofList(items, target.origin());
    }
    Map<String, Setting> entries =
        new LinkedHashMap<>(
            target.isMap()
                ? Conditional.before(target.entries(), key)
                : Map.of(Setting.BASE, target));
    if (key.equals(Setting.TYPE)) {
      entries.remove(Setting.BASE);
      // Keys from other overrides were meant for the new type, so a slip in them is still an error.
      entries.replaceAll(
          (k, old) ->
              old.origin().source().equals(target.origin().source()) ? old.asLeftOver() : old);
    }
    if (!entries.containsKey(key) && wraps(target, key)) {
      return apply(target, Stream.concat(Stream.of(WRAPPED), path.stream()).toList(), value);
    }
    Setting old = entries.getOrDefault(key, Setting.ofMap(Map.of(), value.origin()));
    entries.put(key, apply(old, rest, value));
    return Setting.ofMap(entries, target.origin());
  }

  /** A key that only a wrapped model has means that one, so edges.mu works under any wrappers. */
  private static boolean wraps(Setting wrapper, String key) {
    Setting base = wrapper.isMap() ? wrapper.entries().get(WRAPPED) : null;
    return base != null
        && base.isMap()
        && !key.equals(Setting.TYPE)
        && (base.entries().containsKey(key) || wraps(base, key));
  }

  private static int indexOf(List<Setting> items, String key, Setting value) {
    List<String> names = new ArrayList<>();
    for (Setting item : items) {
      Setting name = item.isMap() ? item.entries().get("name") : null;
      names.add(name != null && name.isText() ? name.text() : Integer.toString(names.size()));
    }
    int index = names.indexOf(key);
    if (index < 0) {
      throw value.error("there is no item '" + key + "'." + Spelling.suggest(key, names));
    }
    return index;
  }
}
