package org.mesoplex.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the installed command, and other Java programs, in processes of their own. */
final class Programs {
  static final Path PLUGIN = Path.of("../examples/plugin/target/example-plugin.jar");

  private Programs() {}

  static Local.Result mesoplex(Object... args) throws IOException, InterruptedException {
    return run(
        Stream.concat(Stream.of("sh", "../cli/target/mesoplex/bin/mesoplex"), Stream.of(args)));
  }

  static Local.Result run(Stream<?> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command.map(Object::toString).toList()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Local.Result(process.waitFor(), output);
  }
}
