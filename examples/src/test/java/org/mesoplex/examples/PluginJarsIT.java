package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.Version;

/** Jars, sound and broken, given to the packaged command. */
class PluginJarsIT {
  private static final Path EXAMPLE =
      Shell.CHECKOUT.resolve("examples/plugin/target/example-plugin.jar");
  private static final String SERVICE = "META-INF/services/org.mesoplex.core.plugin.PluginProvider";

  @TempDir Path folder;

  /** Packs a provider of one edge model, whose sampler has this body. */
  private void pack(String name, String type, String body, String leftOut) throws Exception {
    compile(
        name,
        """
        package org.mesoplex.lab;
        import org.mesoplex.core.model.*;
        import org.mesoplex.core.plugin.*;
        public class Provider implements PluginProvider {
          public java.util.List<Class<?>> plugins() { return java.util.List.of(Mine.class); }
          @Plugin(name = "%s", description = "A test.")
          public record Mine() implements EdgeModel {
            public EdgeSampler prepare(EdgeContext context) { return (layer, sink) -> { %s }; }
          }
          static class Helper { static void help() {} }
        }
        """
            .formatted(type, body));
    if (!leftOut.isEmpty()) {
      Files.delete(folder.resolve(name).resolve(leftOut));
    }
    jar(name);
  }

  private void compile(String name, String provider) throws Exception {
    Path classes = Files.createDirectories(folder.resolve(name));
    Path source = Files.writeString(folder.resolve("Provider.java"), provider);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    Files.createDirectories(classes.resolve(SERVICE).getParent());
    Files.writeString(classes.resolve(SERVICE), "org.mesoplex.lab.Provider\n");
  }

  private void jar(String name) {
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            folder.resolve(name + ".jar").toString(),
            "-C",
            folder.resolve(name).toString(),
            ".");
  }

  private void assertFails(String jar, int exitCode, String... words) throws Exception {
    Shell result =
        Shell.run(
            folder,
            "mesoplex generate temporal --seed 1 --set edges=mine --out run --plugins " + jar);
    assertThat(result.err()).startsWith("error: ").contains(jar).contains(words).hasLineCount(1);
    assertThat(result.exitCode()).isEqualTo(exitCode);
    assertThat(folder.resolve("run")).doesNotExist();
  }

  @Test
  void theExampleIsFoundOnlyWhenAskedFor() throws Exception {
    Files.copy(EXAMPLE, folder.resolve("example.jar"));
    assertThat(Shell.ok(folder, "MESOPLEX_PLUGINS=: mesoplex plugins").out())
        .doesNotContain("small-world");
    assertThat(Shell.ok(folder, "MESOPLEX_PLUGINS=. mesoplex plugins").out())
        .contains("small-world", "sliding-window", "star");
    Shell.ok(
        folder,
        "mesoplex generate small-world-star --plugins example.jar --set edges.rewire=0 --out run");
    assertThat(folder.resolve("run/manifest.json"))
        .content()
        .contains("sliding-window", "\"inside_share\": 1");
  }

  @Test
  void aJarMayBringOnlyPresets() throws Exception {
    Path presets = Files.createDirectories(folder.resolve("presets/META-INF/mesoplex/models"));
    Files.writeString(presets.resolve("ours.yaml"), "# The lab's own.\nnodes: 3\n");
    jar("presets");
    assertThat(Shell.ok(folder, "mesoplex presets --plugins presets.jar").out())
        .containsPattern("ours +The lab's own.");
  }

  @Test
  void aStudyNoticesARebuiltModel() throws Exception {
    Files.writeString(
        folder.resolve("study.yaml"),
        "model: temporal\nset: {edges: mine, aspects.time.size: 2}\ndetectors: [leiden]\n");
    String command = "mesoplex experiment study.yaml --estimate --out study --plugins mine.jar";
    pack("mine", "mine", "sink.add(0, 1);", "");
    Shell.ok(folder, command);
    assertThat(Shell.ok(folder, command).err()).contains("1 are saved already");
    pack("mine", "mine", "sink.add(0, 2);", "");
    assertThat(Shell.run(folder, command).err()).contains("has changed", "in: model.");
  }

  @Test
  void aPluginFindsTheServicesOfItsOwnJar() throws Exception {
    compile(
        "finder",
        """
        package org.mesoplex.lab;
        import java.util.*;
        import java.util.concurrent.*;
        import org.mesoplex.core.detect.*;
        import org.mesoplex.core.model.*;
        import org.mesoplex.core.network.*;
        import org.mesoplex.core.plugin.*;
        public class Provider implements PluginProvider, com.google.inject.Module {
          public interface Service {}
          public static class Own implements Service {}
          static void find() { ServiceLoader.load(Service.class).findFirst().orElseThrow(); }
          /** Waits for a second thread, so that one of the two is a worker. */
          static void findWith(Phaser pair) { pair.arriveAndAwaitAdvance(); find(); }

          public Provider() { find(); }
          public void configure(com.google.inject.Binder binder) { find(); }
          public List<Class<?>> plugins() { find(); return List.of(Edges.class, Lump.class); }

          @Plugin(name = "edges", description = "A test.")
          public record Edges() implements EdgeModel {
            public Edges { find(); }
            public EdgeSampler prepare(EdgeContext context) {
              find();
              Phaser pair = new Phaser(2);
              return (layer, sink) -> { findWith(pair); sink.add(0, 1); };
            }
          }

          @Plugin(name = "lump", description = "A test.")
          public record Lump() implements Detector {
            public Detection detect(Network network, DetectionContext context) {
              Phaser pair = new Phaser(2);
              context.workers().forEach(2, task -> findWith(pair));
              int[][] labels = new int[network.layers().count()][network.nodes().size()];
              return Detection.of(Partition.of(network.nodes(), network.layers(), labels));
            }
          }
        }
        """);
    Files.writeString(
        folder.resolve("finder/META-INF/services/org.mesoplex.lab.Provider$Service"),
        "org.mesoplex.lab.Provider$Own\n");
    jar("finder");
    Shell.ok(
        folder,
        """
        export MESOPLEX_PLUGINS=finder.jar
        mesoplex generate temporal --set edges=edges --set aspects.time.size=2 --threads 2 --out run
        mesoplex detect run --method lump --threads 2 --out found.csv
        """);
    assertThat(Files.readAllLines(folder.resolve("run/edges.csv"))).hasSize(1 + 2);
    assertThat(Files.readAllLines(folder.resolve("found.csv"))).hasSize(1 + 2 * 150);
  }

  @Test
  void theExampleProjectStandsAloneOnThisVersion() throws Exception {
    assertThat(Shell.CHECKOUT.resolve("examples/plugin/pom.xml"))
        .content()
        .doesNotContain("<parent>", "../")
        .contains("<mesoplex.version>" + Version.current() + "<");
  }

  @Test
  void corrupt() throws Exception {
    Files.write(folder.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(EXAMPLE), 500));
    assertFails("cut.jar", 2, "not a readable jar");
  }

  @Test
  void withoutAPlugin() throws Exception {
    pack("empty", "mine", "", SERVICE);
    assertFails("empty.jar", 2, "no plugin");
  }

  @Test
  void missingAClass() throws Exception {
    pack("early", "mine", "", "org/mesoplex/lab/Provider$Mine.class");
    assertFails("early.jar", 2, "Provider$Mine is missing");
    pack("late", "mine", "Helper.help();", "org/mesoplex/lab/Provider$Helper.class");
    assertFails("late.jar", 1, "Provider$Helper is missing");
  }

  @Test
  void repeatingAName() throws Exception {
    pack("twin", "dcsbm", "", "");
    assertFails("twin.jar", 2, "'dcsbm'", "mesoplex-edge-models");
  }

  @Test
  void throwing() throws Exception {
    pack("thrower", "mine", "throw new IllegalStateException(\"boom\");", "");
    assertFails("thrower.jar", 1, "'mine'", "boom");
  }

  @Test
  void emittingAnInvalidId() throws Exception {
    pack("stray", "mine", "sink.add(0, 150);", "");
    assertFails("stray.jar", 1, "'mine'", "(0, 150)");
  }

  @Test
  void aJarKeepsANameThatMesoplexTookLater() throws Exception {
    pack("mine", "configuration", "", "");
    Path presets = Files.createDirectories(folder.resolve("mine/META-INF/mesoplex/models"));
    Files.writeString(
        presets.resolve("lfr.yaml"), Shell.ok(folder, "mesoplex presets temporal").out());
    jar("mine");

    assertThat(
            Shell.ok(
                    folder,
                    "mesoplex generate lfr --set edges=configuration --seed 1 --out run --plugins"
                        + " mine.jar")
                .err())
        .contains("150 nodes", "no edges");
  }
}
