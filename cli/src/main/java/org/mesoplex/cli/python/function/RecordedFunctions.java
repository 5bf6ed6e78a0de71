package org.mesoplex.cli.python.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.internal.shared.HostedCode;
import org.mesoplex.core.plugin.Setting;

/**
 * Finds where a function differs from the one that a stored model records. To repeat a run one must
 * give the function again, which replaces all that was recorded of it.
 */
public final class RecordedFunctions {
  private final Set<String> assigned;
  private final boolean repeatsRun;
  private final List<String> warnings = new ArrayList<>();

  private RecordedFunctions(Set<String> assigned, boolean repeatsRun) {
    this.assigned = assigned;
    this.repeatsRun = repeatsRun;
  }

  /**
   * Returns a warning for each difference but those at the keys that the user assigned.
   *
   * @param repeatsRun whether a function of another name is worth a warning too
   */
  public static List<String> differences(
      Setting recorded, Object now, Set<String> assigned, boolean repeatsRun) {
    RecordedFunctions functions = new RecordedFunctions(assigned, repeatsRun);
    functions.visit("", recorded, now);
    return functions.warnings;
  }

  private void visit(String path, Setting recorded, @Nullable Object now) {
    if (recorded.isList() && now instanceof List<?> items) {
      for (int i = 0; i < Math.min(items.size(), recorded.items().size()); i++) {
        visit(path + i + ".", recorded.items().get(i), items.get(i));
      }
    } else if (recorded.isMap() && now instanceof Map<?, ?> entries) {
      if (text(recorded, Setting.TYPE).equals(Interpreter.PLUGIN)
          && Interpreter.PLUGIN.equals(entries.get(Setting.TYPE))) {
        compare(path, recorded, entries);
      } else {
        recorded.entries().forEach((key, old) -> visit(path + key + ".", old, entries.get(key)));
      }
    }
  }

  private void compare(String path, Setting recorded, Map<?, ?> now) {
    String name = text(recorded, HostedCode.NAME);
    if (!name.equals(now.get(HostedCode.NAME))) {
      if (repeatsRun) {
        warn("the function '" + name + "', not '" + now.get(HostedCode.NAME) + "'", "");
      }
      return;
    }
    if (!text(recorded, "code").equals(now.get("code"))) {
      warn("other code for the function '" + name + "'", "");
    }
    compareValues(path, recorded, now, Set.of("directed", "weighted"));
    Setting params = recorded.entries().get("params");
    if (params != null && params.isMap() && now.get("params") instanceof Map<?, ?> values) {
      compareValues(path, params, values, params.entries().keySet());
    }
  }

  private void compareValues(String path, Setting recorded, Map<?, ?> now, Set<String> keys) {
    for (String key : recorded.entries().keySet()) {
      boolean meant = assigned.contains(path + key) || assigned.contains(path + "params." + key);
      String old = text(recorded, key);
      String value = String.valueOf(now.get(key));
      if (keys.contains(key) && now.containsKey(key) && !meant && !old.equals(value)) {
        warn(
            key + "=" + old + ", not " + value,
            " To choose the value, give \"" + path + key + "\" in 'set'.");
      }
    }
  }

  private void warn(String difference, String remedy) {
    warnings.add("the model recorded " + difference + ", so the network may differ." + remedy);
  }

  private static String text(Setting map, String key) {
    Setting value = map.entries().get(key);
    return value != null && value.isText() ? value.text() : "";
  }
}
