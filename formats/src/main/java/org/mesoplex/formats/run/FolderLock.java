package org.mesoplex.formats.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;

/** Keeps other runs, of this program or another, out of a folder. */
final class FolderLock {
  private static final String FILE = ".mesoplex-lock";

  /** Closing any channel on a file may drop the program's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Returns the lock, or nothing if another run holds it. */
  static Optional<FolderLock> take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    boolean ours = false;
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(channel)) {
        channel.close();
        return Optional.empty();
      }
      ours = true;
      return Optional.of(new FolderLock(file, channel));
    } finally {
      if (!ours) {
        HELD.remove(file);
      }
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      return false;
    }
  }

  void release() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LoggerFactory.getLogger(FolderLock.class).debug("Could not remove {}", file, e);
    } finally {
      HELD.remove(file);
    }
  }
}
