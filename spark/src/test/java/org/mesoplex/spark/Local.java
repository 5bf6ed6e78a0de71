package org.mesoplex.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** The one local session that the tests share, and the two programs that they compare. */
final class Local {
  /** Each task may fail once. Kryo is on, since it is the serializer that refuses more. */
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.sql.warehouse.dir", Path.of("target/warehouse").toUri().toString())
          .config("spark.hadoop.fs.remote.impl", RemoteFileSystem.class.getName())
          .config("spark.hadoop.fs.throwing.impl", RemoteFileSystem.class.getName())
          .config("spark.hadoop.fs.absent.impl", "org.example.AbsentFileSystem")
          .getOrCreate();

  private Local() {}

  record Result(int code, String output) {}

  /** Runs the command of the Spark jar, in this JVM. */
  static Result spark(Object... args) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int code =
        Main.run(
            () -> SESSION,
            writer,
            writer,
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Result(code, output.toString());
  }

  static void succeeds(Result result) {
    assertThat(result.code()).as(result.output()).isZero();
  }

  /** Returns the files below a folder, with a digest of each. */
  static Map<Path, String> files(Path folder) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file), UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString());
      }
    }
    return files;
  }
}
