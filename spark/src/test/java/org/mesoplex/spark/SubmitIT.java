package org.mesoplex.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mesoplex.spark.Local.files;
import static org.mesoplex.spark.Local.succeeds;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar as {@code spark-submit} does, on a class path without Mesoplex. */
class SubmitIT {
  private static final String JAR = "target/mesoplex-spark-all.jar";
  private static final Pattern NOT_SPARKS =
      Pattern.compile(
          "(mesoplex|guice|picocli|fastutil|fastcsv|commons-rng|mfl).*|(test-)?classes");

  @Test
  void theJarRunsAnOutsidePluginAsTheCommandDoes(@TempDir Path folder) throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !NOT_SPARKS.matcher(new File(entry).getName()).matches())
            .collect(Collectors.joining(File.pathSeparator));

    succeeds(
        Programs.run(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@src/cluster/java.options",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=127.0.0.1",
                "--jars",
                Programs.PLUGIN,
                JAR,
                "generate",
                "small-world-star",
                "--seed",
                1,
                "--out",
                folder.resolve("spark"))));

    succeeds(
        Programs.mesoplex(
            "generate",
            "small-world-star",
            "--plugins",
            Programs.PLUGIN,
            "--seed",
            1,
            "--shards",
            "--out",
            folder.resolve("cli")));
    assertThat(files(folder.resolve("spark"))).hasSize(14).isEqualTo(files(folder.resolve("cli")));
  }

  @Test
  void theJarHoldsNothingThatWouldClashWithSpark() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("com/google/inject/Module.class")
          .noneMatch(
              name ->
                  name.matches(
                      "(org/(apache|codehaus|tukaani|slf4j|yaml)|scala|ch/qos|com/(fasterxml|google/common))/.*"));
    }
  }
}
