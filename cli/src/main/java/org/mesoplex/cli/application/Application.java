package org.mesoplex.cli.application;

import com.google.inject.Injector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.Message;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.plugin.MesoplexModule;

/** What a command works with: the terminal, and the services that Guice assembles. */
public final class Application {
  /** Set by the launcher to the folder {@code plugins} of the installation. */
  private static final String INSTALLED_PLUGINS = "mesoplex.plugins";

  private final Terminal terminal;
  private final Injector injector;

  public Application(Terminal terminal, Workers workers, List<Path> pluginOptions) {
    this.terminal = terminal;
    injector =
        new MesoplexModule(pluginPaths(pluginOptions))
            .createInjector(binder -> binder.bind(Workers.class).toInstance(workers));
  }

  private static List<Path> pluginPaths(List<Path> options) {
    List<Path> paths = new ArrayList<>(options);
    paths.addAll(MesoplexModule.pathsInEnvironment());
    String installed = System.getProperty(INSTALLED_PLUGINS, "");
    if (!installed.isEmpty() && Files.isDirectory(Path.of(installed))) {
      paths.add(Path.of(installed));
    }
    return paths;
  }

  public Terminal terminal() {
    return terminal;
  }

  public <T> T get(Class<T> service) {
    return injector.getInstance(service);
  }

  /** Returns a file to read, whose notes and warnings go to the terminal. */
  public Source source(Path file, ReadOptions options) {
    Message.Listener notes = terminal::note;
    Message.Listener warnings = terminal::warn;
    return new Source(file, options, notes, warnings, terminal.progress()).withoutRepeats();
  }

  /** Returns the user's seed, or else chooses one and prints it. */
  public long seed(@Nullable Long given) {
    if (given != null) {
      return given;
    }
    long chosen = Seeds.choose();
    terminal.note("Chose the seed " + chosen + ".");
    return chosen;
  }
}
