package org.mesoplex.formats.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.slf4j.LoggerFactory;

/**
 * A folder whose new files appear only when all of them are complete. They are written to a hidden
 * folder inside it, and {@link #commit} moves them into place, manifests last. Closing without a
 * commit leaves the folder as it was. A commit that is cut short is finished by the next {@link
 * #open}. While it is open, no other process can open it.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String LOCK = ".mesoplex-lock";
  private static final String PARTIAL = ".mesoplex-partial";
  private static final String READY = ".mesoplex-ready";
  private static final String OBSOLETE = ".obsolete";

  private final Path shown;
  private final Path folder;
  private final boolean replace;
  private final @Nullable Path existingAncestor;
  private final FileChannel lock;
  private final Thread onExit = new Thread(this::release);
  private List<Path> earlier = List.of();
  private boolean released;

  private OutputFolder(Path shown, boolean replace) throws IOException {
    this.shown = shown;
    this.replace = replace;
    folder = shown.toAbsolutePath().normalize();
    Path ancestor = folder;
    while (ancestor != null && !Files.exists(ancestor)) {
      ancestor = ancestor.getParent();
    }
    existingAncestor = ancestor;
    if (ancestor != null && !Files.isDirectory(ancestor)) {
      throw new InputException(
          ancestor + " is a file, where a folder is needed. Choose another --out.");
    }
    Files.createDirectories(folder);
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (isTaken(lock)) {
      lock.close();
      throw new InputException(
          "Another run is writing to " + shown + ". Wait for it, or choose another --out.");
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      return false;
    }
  }

  /**
   * Opens a folder, and makes it if need be.
   *
   * @param replace whether earlier results may be replaced
   * @param results lists the files of earlier results in a folder; a commit removes them
   * @throws InputException if the folder cannot be written, is in use, or holds results to keep
   */
  public static OutputFolder open(
      Path folder, boolean replace, Function<Path, List<Path>> results) {
    try {
      OutputFolder output = new OutputFolder(folder, replace);
      try {
        output.start(results);
      } catch (IOException | RuntimeException e) {
        output.close();
        throw e;
      }
      return output;
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to " + folder + ": " + IoFaults.reason(e) + ". Choose another --out.", e);
    }
  }

  private void start(Function<Path, List<Path>> results) throws IOException {
    Runtime.getRuntime().addShutdownHook(onExit);
    moveIntoPlace();
    earlier = results.apply(folder).stream().map(folder::relativize).toList();
    requireReplaceable(earlier);
    Trees.delete(staging());
    Files.createDirectory(staging());
  }

  /** Returns the folder in which to write the new files. */
  public Path staging() {
    return folder.resolve(PARTIAL);
  }

  /** Moves the new files into place, and removes the earlier results. */
  public synchronized void commit() throws IOException {
    if (released) {
      throw new CancellationException("Interrupted.");
    }
    List<Path> files = Trees.files(staging());
    requireReplaceable(files);
    if (!earlier.isEmpty()) {
      // The earlier result must not go before the new one is on the disk.
      for (Path file : files) {
        try (FileChannel channel =
            FileChannel.open(staging().resolve(file), StandardOpenOption.WRITE)) {
          channel.force(false);
        }
      }
    }
    Set<Path> kept = Set.copyOf(files);
    Files.write(
        staging().resolve(OBSOLETE),
        earlier.stream().filter(file -> !kept.contains(file)).map(Path::toString).toList());
    Files.move(staging(), folder.resolve(READY), StandardCopyOption.ATOMIC_MOVE);
    moveIntoPlace();
  }

  private void requireReplaceable(List<Path> files) {
    for (Path file : files) {
      if (Files.isDirectory(folder.resolve(file))) {
        throw new InputException(
            shown.resolve(file) + " is a folder. Move it, or choose another --out.");
      }
      for (Path parent = file.getParent(); parent != null; parent = parent.getParent()) {
        if (Files.isRegularFile(folder.resolve(parent))) {
          throw new InputException(
              shown.resolve(parent) + " is in the way. Move it, or choose another --out.");
        }
      }
      if (!replace && Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            shown.resolve(file) + " exists. Add --force to replace it, or choose another --out.");
      }
    }
  }

  /** Safe to repeat from any point. A mix of old and new files never has a manifest. */
  private void moveIntoPlace() throws IOException {
    Path ready = folder.resolve(READY);
    if (!Files.isDirectory(ready, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    List<Path> files = new ArrayList<>(Trees.files(ready));
    List<Path> obsolete = new ArrayList<>();
    if (files.remove(Path.of(OBSOLETE))) {
      Files.readAllLines(ready.resolve(OBSOLETE)).forEach(name -> obsolete.add(Path.of(name)));
    }
    files.stream().filter(file -> file.endsWith(Manifest.FILE)).forEach(obsolete::add);
    obsolete.sort(Comparator.comparing(file -> !file.endsWith(Manifest.FILE)));
    files.sort(Comparator.comparing(file -> file.endsWith(Manifest.FILE)));
    for (Path file : obsolete) {
      Path target = folder.resolve(file).normalize();
      if (Files.isRegularFile(target)
          && requireNonNull(target.getParent()).toRealPath().startsWith(folder.toRealPath())) {
        Files.delete(target);
        Trees.deleteEmpty(target.getParent(), folder);
      }
    }
    for (Path file : files) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.move(ready.resolve(file), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
    }
    Trees.delete(ready);
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException expected) {
      // The program is ending already.
    }
  }

  private synchronized void release() {
    if (released) {
      return;
    }
    released = true;
    try (lock) {
      Files.deleteIfExists(folder.resolve(LOCK));
      Trees.delete(staging());
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(OutputFolder.class).debug("Could not remove {}", staging(), e);
    }
    Trees.deleteEmpty(folder, existingAncestor);
  }
}
