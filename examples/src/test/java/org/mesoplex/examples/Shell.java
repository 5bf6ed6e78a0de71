package org.mesoplex.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a shell script did. It finds the checkout in {@code $MESOPLEX} and the packaged command on
 * its path.
 */
record Shell(int exitCode, String out, String err) {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final Path INSTALLATION = CHECKOUT.resolve("cli/target/mesoplex");

  static ProcessBuilder command(Path folder, String script) {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    String java = System.getProperty("java.home");
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("MESOPLEX") || name.contains("JAVA_"));
    environment.put("JAVA_HOME", java);
    environment.put("MESOPLEX", CHECKOUT.toString());
    environment.put(
        "PATH", INSTALLATION.resolve("bin") + ":" + java + "/bin:" + environment.get("PATH"));
    return builder;
  }

  static Shell run(Path folder, String script) throws IOException, InterruptedException {
    Path err = Files.createTempFile("mesoplex", ".err");
    try {
      Process process = command(folder, script).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Shell(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  static Shell ok(Path folder, String script) throws IOException, InterruptedException {
    Shell result = run(folder, script);
    assertThat(result.exitCode).as(script + "\n" + result.err + result.out).isZero();
    return result;
  }
}
