package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An application with all modules in one jar. */
class PackedJarIT {
  private static final String SERVICE = "META-INF/services/org.mesoplex.core.plugin.PluginProvider";

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Files.writeString(
        folder.resolve("App.java"),
        """
        import org.mesoplex.core.generate.Generator;
        import org.mesoplex.formats.Formats;
        import org.mesoplex.formats.model.Models;
        public class App {
          public static void main(String[] args) {
            System.out.println(args[0].endsWith(".csv")
                ? Formats.discover().read(java.nio.file.Path.of(args[0])).edgeCount()
                : new Generator().generate(Models.discover().load(args[0]), 1).figures().stateNodes());
          }
        }
        """);
    Shell.ok(
        folder,
        """
        cp "$MESOPLEX"/examples/models/degrees* "$MESOPLEX"/examples/src/test/resources/format-1/run/edges.csv .
        mkdir classes lib
        cp "$MESOPLEX"/cli/target/mesoplex/lib/*.jar lib
        javac -proc:none -cp 'lib/*' -d classes App.java
        for module in core null-models dependency-tensors edge-models formats; do
          (cd classes && jar xf ../lib/mesoplex-$module-*.jar)
          mv classes/%s $module.list
        done
        rm lib/mesoplex-*
        """
            .formatted(SERVICE));
  }

  /** Runs the application, packed with the service files of some modules. */
  private static Shell run(String modules, String argument) throws Exception {
    return Shell.run(
        folder,
        "cat %s.list > classes/%s; jar cf0 app.jar -C classes .; java -cp 'app.jar:lib/*' App %s"
            .formatted(modules, SERVICE, argument));
  }

  @Test
  void worksIfServiceFilesAreMerged() throws Exception {
    assertThat(run("*", "temporal").out()).endsWith("15000\n");
    assertThat(run("*", "edges.csv").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "core, temporal, EdgePlugins",
    "formats, temporal, NullModelPlugins",
    "edge-models, edges.csv, FormatPlugins",
    "[dne]*, degrees-from-file.yaml, FormatPlugins"
  })
  void saysToMergeThemOtherwise(String kept, String argument, String lost) throws Exception {
    assertThat(run(kept, argument).err()).contains("app.jar", lost, "Merge the service files");
  }
}
