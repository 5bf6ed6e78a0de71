package org.mesoplex.core.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.random.Seed;

/**
 * The random streams of a plugin among those that wrap it. They go by its name, not by its depth,
 * so wrapping a plugin does not change what it draws.
 *
 * @param path the names of the plugins from the outermost to this one
 */
record Streams(Seed root, List<String> path) {
  static Streams of(long seed, String purpose) {
    return new Streams(Seed.of(seed).derive(purpose), List.of());
  }

  Streams of(Object plugin) {
    List<String> longer = new ArrayList<>(path);
    longer.add(Declarations.nameOf(plugin));
    return new Streams(root, longer);
  }

  Streams derive(String purpose) {
    return new Streams(root.derive(purpose), path);
  }

  Seed seed() {
    if (path.isEmpty()) {
      return root;
    }
    String name = path.get(path.size() - 1);
    return root.derive(name).derive(Collections.frequency(path, name));
  }
}
