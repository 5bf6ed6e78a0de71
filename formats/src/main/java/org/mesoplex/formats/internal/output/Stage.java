package org.mesoplex.formats.internal.output;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.slf4j.LoggerFactory;

/**
 * A hidden folder in which output is written before it is moved into place. It is removed on
 * closing, or when the program ends first, as on Ctrl-C; but never in the middle of the move.
 */
public final class Stage implements AutoCloseable {
  private final Path folder;
  private final Runnable afterRemoval;
  private final Thread onExit = new Thread(this::remove);
  private boolean removed;

  /** Moves staged files into place, and returns them. */
  public interface Move {
    List<Path> run() throws IOException;
  }

  Stage(Path folder) {
    this(folder, () -> {});
  }

  public Stage(Path folder, Runnable afterRemoval) {
    this.folder = folder;
    this.afterRemoval = afterRemoval;
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException expected) {
      // An application may save its results while it ends.
    }
  }

  /** Refuses to replace a file without consent. The message calls it {@code shown}. */
  public static void requireReplaceable(Path file, Path shown, boolean replace) {
    if (!replace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          Message.of(
              shown + " exists. Add ",
              setting("replace", true),
              " to replace it, or write elsewhere."));
    }
  }

  public Path folder() {
    return folder;
  }

  /** Runs the move, unless the program is ending and the files are gone. */
  public synchronized List<Path> publish(Move move) throws IOException {
    if (removed) {
      throw new CancellationException("Interrupted.");
    }
    return move.run();
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException expected) {
      // The program is ending already.
    }
  }

  private synchronized void remove() {
    if (removed) {
      return;
    }
    removed = true;
    try {
      Trees.delete(folder);
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(Stage.class).debug("Could not remove {}", folder, e);
    }
    afterRemoval.run();
  }
}
