package org.mesoplex.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** The Python package beside the command. Parts: first, loop, memory, large. */
final class PythonSuite implements Suite {
  @Override
  public void run(List<String> parts) {
    Report.table("The Python package", "job", "package", "baseline", "ratio");
    Programs.inScratch(
            folder ->
                Programs.python(
                    "python_package.py",
                    Stream.concat(Stream.of(Programs.root(), folder), parts.stream()).toArray()))
        .forEach(System.out::println);
  }
}
