package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provides;
import com.google.inject.spi.ProviderInstanceBinding;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.core.plugin.PluginLoaders;
import org.mesoplex.detection.experiment.Experiments;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.RunWriter;
import org.mesoplex.formats.settings.Presets;

/** The module inside applications that have rules of their own. */
class GuiceIT {
  private static final List<Path> JAR =
      List.of(Shell.CHECKOUT.resolve("examples/plugin/target/example-plugin.jar"));

  private static long stateNodesOf(String model, Injector injector) {
    return injector
        .getInstance(Generator.class)
        .generate(injector.getInstance(Models.class).load(model), 1)
        .figures()
        .stateNodes();
  }

  @Test
  void itMayBeInstalledTwice() {
    Module overridden = Modules.override(new MesoplexModule()).with(Modules.EMPTY_MODULE);
    for (Module second : List.of(new MesoplexModule(), overridden)) {
      Injector injector = Guice.createInjector(new MesoplexModule(), second);
      assertThat(injector.getInstance(Catalog.class).plugins())
          .isEqualTo(Catalog.discover().plugins());
      assertThat(stateNodesOf("temporal", injector)).isEqualTo(150 * 100);
    }
  }

  @Test
  void severalGiveTheJarsOfAllOnce() {
    Injector injector =
        Guice.createInjector(
            new MesoplexModule(), new MesoplexModule(JAR), new MesoplexModule(JAR));
    assertThat(injector.getInstance(PluginLoaders.class).all()).hasSize(2);
    assertThat(stateNodesOf("small-world-star", injector)).isPositive();
  }

  @Test
  void itsOwnInjectorHasEveryServiceUnderExplicitBindings() {
    Injector injector = new MesoplexModule().createInjector(Binder::requireExplicitBindings);
    assertThatThrownBy(() -> injector.getInstance(OwnServices.class))
        .hasMessageContaining("Explicit bindings are required");
    for (Class<?> service :
        List.of(Formats.class, Presets.class, RunWriter.class, Experiments.class)) {
      assertThat(injector.getInstance(service)).isInstanceOf(service);
    }
    assertThat(stateNodesOf("models/degrees-from-file.yaml", injector)).isPositive();
    assertThat(
            injector
                .getInstance(Catalog.class)
                .create(
                    Detector.class,
                    "command",
                    Map.of("run", List.of("true", "{input}", "{output}")))
                .runsPrograms())
        .isTrue();
  }

  @Test
  void underExplicitBindingsAnApplicationBindsWhatItInjects() {
    Injector injector =
        Guice.createInjector(
            Binder::requireExplicitBindings,
            new MesoplexModule(),
            binder -> List.of(Models.class, Generator.class).forEach(binder::bind));
    assertThat(stateNodesOf("temporal", injector)).isEqualTo(150 * 100);
    assertThat(stateNodesOf("models/degrees-from-file.yaml", injector)).isPositive();
  }

  @Test
  void anApplicationMayRepeatTheModulesPlainBindings() {
    Injector injector =
        Guice.createInjector(
            Binder::requireExplicitBindings,
            new MesoplexModule(),
            binder ->
                List.of(Formats.class, Presets.class, Models.class, Generator.class)
                    .forEach(binder::bind));
    assertThat(stateNodesOf("temporal", injector)).isEqualTo(150 * 100);
  }

  @Test
  void anApplicationMayProvideTheServicesItsOwnWay() {
    MesoplexModule module = new MesoplexModule();
    Module explicit = Binder::requireExplicitBindings;
    for (Injector injector :
        List.of(
            Guice.createInjector(module, new OwnServices()),
            Guice.createInjector(explicit, module, new OwnServices()),
            module.createInjector(explicit, new OwnServices()),
            module.createInjector().createChildInjector(new OwnServices()))) {
      for (Class<?> service :
          List.of(Generator.class, Models.class, RunWriter.class, Experiments.class)) {
        assertThat(injector.getBinding(service)).isInstanceOf(ProviderInstanceBinding.class);
      }
      assertThat(stateNodesOf("temporal", injector)).isEqualTo(150 * 100);
    }
  }

  static final class OwnServices extends AbstractModule {
    @Provides
    Generator generator() {
      return new Generator(new Workers(1));
    }

    @Provides
    Models models(Catalog catalog, Presets presets) {
      return new Models(catalog, presets);
    }

    @Provides
    RunWriter writer(Catalog catalog) {
      return new RunWriter(catalog, new Workers(1));
    }

    @Provides
    Experiments experiments(Catalog catalog, Presets presets, Models models) {
      return new Experiments(catalog, presets, models);
    }
  }
}
