package org.mesoplex.core.plugin;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import jakarta.inject.Singleton;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.Workers;

/**
 * The Guice module of Mesoplex. It binds the {@link Catalog} of discovered plugins, the {@link
 * Workers} (all cores) and {@link PluginLoaders}, and installs the modules that plugins bring.
 * Extend it with {@link #addPlugin}, and change a binding with {@code Modules.override}. Making one
 * searches the class path, so make it once. Immutable.
 */
public final class MesoplexModule extends AbstractModule {
  private final List<PluginJars.Provided> found = new ArrayList<>();
  private final List<ClassLoader> loaders = new ArrayList<>();
  private final List<Path> jars;

  /** Discovers the plugins on the class path. */
  public MesoplexModule() {
    this(List.of());
  }

  /**
   * Discovers the plugins on the class path, and in the given jars or folders of jars.
   *
   * @throws InputException naming the jar, if one is broken or repeats a plugin's name
   */
  public MesoplexModule(List<Path> jarsOrFolders) {
    ClassLoader parent = PluginJars.classPathLoader();
    loaders.add(parent);
    found.addAll(PluginJars.onClassPath(parent));
    jars = List.copyOf(PluginJars.expand(jarsOrFolders));
    for (Path jar : jars) {
      PluginJars.Loaded inJar = PluginJars.in(jar, parent);
      found.addAll(inJar.providers());
      loaders.add(inJar.loader());
    }
    Catalog.requireDistinctNames(found.stream().flatMap(each -> each.plugins().stream()).toList());
  }

  /** Returns the jars and folders that the environment variable {@code MESOPLEX_PLUGINS} lists. */
  public static List<Path> pathsInEnvironment() {
    // An empty entry would stand for the working directory.
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("MESOPLEX_PLUGINS"), ""))
        .filter(entry -> !entry.isBlank())
        .map(Path::of)
        .toList();
  }

  /** Returns the jars that were given, with folders replaced by the jars in them. */
  public List<Path> jars() {
    return jars;
  }

  /** Adds a plugin from within an application's own module. */
  public static void addPlugin(Binder binder, Class<?> plugin) {
    PluginType.of(plugin).forEach(type -> pluginSet(binder).addBinding().toInstance(type));
  }

  /** Returns an injector of this module, in which the given modules' bindings take precedence. */
  public Injector createInjector(Module... overrides) {
    try {
      return Guice.createInjector(Modules.override(this).with(overrides));
    } catch (CreationException e) {
      String first = e.getErrorMessages().iterator().next().getMessage();
      String own = overrides.length == 0 ? "" : " and of the application";
      throw new PluginException(
          "The Guice modules of " + moduleSources() + own + " do not fit together: " + first, e);
    } catch (LinkageError e) {
      // Guice reports a module's exceptions, but lets its errors through.
      throw new PluginException(
          "A Guice module of "
              + moduleSources()
              + " cannot be loaded: "
              + PluginFaults.summary(e)
              + ".",
          e);
    }
  }

  private String moduleSources() {
    return found.stream()
        .filter(each -> each.provider() instanceof Module)
        .map(each -> PluginFaults.sourceOf(each.provider().getClass()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static Multibinder<PluginType> pluginSet(Binder binder) {
    return Multibinder.newSetBinder(binder, PluginType.class);
  }

  @Override
  protected void configure() {
    Multibinder<PluginType> plugins = pluginSet(binder());
    for (PluginJars.Provided each : found) {
      each.plugins().forEach(type -> plugins.addBinding().toInstance(type));
      if (each.provider() instanceof Module module) {
        install(module);
      }
    }
    bind(Workers.class).toInstance(Workers.allCores());
    bind(PluginLoaders.class).toInstance(new PluginLoaders(loaders));
  }

  @Provides
  @Singleton
  Catalog catalog(Set<PluginType> plugins, Injector injector) {
    return new Catalog(plugins, type -> injector.getInstance(Key.get(type)));
  }
}
