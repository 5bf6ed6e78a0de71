package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Runs the tests of the Python package, if {@code python3} has what they need. A Python that the
 * property {@code mesoplex.python} names must have it.
 */
class PythonIT {
  @Test
  void pytestPasses() throws Exception {
    Path folder = Shell.CHECKOUT.resolve("python");
    String named = System.getProperty("mesoplex.python");
    String python = "'" + (named == null ? "python3" : named) + "'";
    String needs = "jpype, numpy, scipy, pandas, pytest, hypothesis";
    assumeTrue(
        named != null || Shell.run(folder, python + " -c 'import " + needs + "'").exitCode() == 0,
        "needs Python with " + needs);

    String plugin = "EXAMPLE_PLUGIN=\"$MESOPLEX/examples/plugin/target/example-plugin.jar\" ";
    String report = Shell.ok(folder, plugin + python + " -m pytest -q --tb=short").out();

    System.out.println(report);
    assertThat(report).containsPattern(named == null ? "\\d+ passed" : "\\d+ passed(?!.* skipped)");
  }
}
