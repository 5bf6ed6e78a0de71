package org.mesoplex.benchmarks;

import java.io.IOException;
import java.util.List;

/** Some measurements that belong together. */
@FunctionalInterface
interface Suite {
  /** Measures and prints. Without arguments it does all that it can. */
  void run(List<String> arguments) throws IOException, InterruptedException;
}
