package org.mesoplex.cli.application;

import java.nio.file.Path;
import java.util.List;
import org.mesoplex.cli.output.Terminal;

/** The job of a command, whose audience is a terminal. */
public final class Application extends Job {
  private final Terminal terminal;

  public Application(Terminal terminal, int threads, List<Path> plugins) {
    super(terminal, services(threads, plugins));
    this.terminal = terminal;
  }

  public Terminal terminal() {
    return terminal;
  }
}
