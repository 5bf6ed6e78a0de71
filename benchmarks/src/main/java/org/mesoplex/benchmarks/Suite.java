package org.mesoplex.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Some measurements that belong together. */
@FunctionalInterface
interface Suite {
  /** Measures and prints. Without arguments it does all that it can. */
  void run(List<String> arguments) throws IOException, InterruptedException;

  /** Runs the parts that are named, or else all of them. */
  static void runParts(Map<String, Runnable> parts, List<String> names) {
    for (String name : names.isEmpty() ? parts.keySet() : names) {
      requireNonNull(parts.get(name), () -> "The parts are " + parts.keySet()).run();
    }
  }
}
