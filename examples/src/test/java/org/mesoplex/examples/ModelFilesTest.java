package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.model.FeatureModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.PresenceModel;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.core.plugin.PluginType;
import org.mesoplex.formats.internal.shared.Json;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.RunWriter;

/** Runs every file in {@code examples/models}. */
class ModelFilesTest {
  private static final Set<Class<?>> KINDS =
      Set.of(
          DependencyStructure.class,
          NullDistribution.class,
          Support.class,
          EdgeModel.class,
          DegreeDistribution.class,
          PresenceModel.class,
          EventModel.class,
          FeatureModel.class);
  private static final Injector MESOPLEX = new MesoplexModule().createInjector();

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("models"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  private static Model load(Path file) {
    return MESOPLEX.getInstance(Models.class).load(file.toString());
  }

  private static Figures write(Model model, int threads, Path out) throws IOException {
    Generation run = new Generator(new Workers(threads)).prepare(model, Seeds.of(1));
    return MESOPLEX
        .getInstance(RunWriter.class)
        .write(new RunWriter.Run(run, 1), Layout.CSV, out, false);
  }

  @ParameterizedTest
  @MethodSource("files")
  void runsAndItsManifestRepeatsIt(Path file, @TempDir Path folder) throws IOException {
    assertThat(Files.readString(file)).startsWith("# ");
    assertThat(write(load(file), 1, folder.resolve("first")).stateNodes()).isPositive();
    write(load(folder.resolve("first/manifest.json")), 3, folder.resolve("again"));
    assertThat(folder.resolve("again/manifest.json"))
        .hasSameTextualContentAs(folder.resolve("first/manifest.json"));
  }

  @Test
  void everyTypeHasOne() throws IOException {
    String used =
        files().stream()
            .map(file -> Json.of(Declarations.settingsOf(load(file))))
            .collect(Collectors.joining());
    assertThat(
            MESOPLEX.getInstance(Catalog.class).plugins().stream()
                .filter(plugin -> KINDS.contains(plugin.kind()))
                .map(PluginType::name)
                // Only Python can give its function.
                .filter(name -> !name.equals("python-function")))
        .isNotEmpty()
        .allMatch(name -> used.contains("\"type\": \"" + name + "\""));
  }
}
