package org.mesoplex.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theJavaSnippetsCompile(@TempDir Path folder) throws IOException {
    String snippets =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/spark.md")))
            .results()
            .map(block -> "{" + block.group(1) + "}")
            .collect(Collectors.joining());
    assertThat(snippets).contains("MesoplexSpark");
    Path source =
        Files.writeString(
            folder.resolve("Snippet.java"),
            """
            import java.nio.file.*;
            import java.util.*;
            import org.apache.spark.sql.*;
            import org.mesoplex.spark.*;
            class Snippet { void run(SparkSession session) throws Exception { %s } }
            """
                .formatted(snippets));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(code).as(errors.toString(UTF_8)).isZero();
  }
}
