package org.mesoplex.formats.run;

import static java.util.Objects.requireNonNull;
import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.internal.shared.IoFaults;
import org.mesoplex.formats.internal.output.Stage;
import org.mesoplex.formats.internal.output.Trees;

/**
 * A folder whose new files appear only when all of them are complete. They are written to a hidden
 * folder inside it, and {@link #commit} moves them into place, manifests last. Closing without a
 * commit leaves the folder as it was. A commit that is cut short is finished by the next {@link
 * #open}. While it is open, no other run can open it. For one thread.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String PARTIAL = ".mesoplex-partial";
  private static final String READY = ".mesoplex-ready";
  private static final String OBSOLETE = ".obsolete";

  private final Path shown;
  private final Path folder;
  private final boolean replace;
  private final @Nullable Path existingAncestor;
  private final FolderLock lock;
  private final Stage stage;
  private List<Path> earlier = List.of();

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
          Message.of(
              ancestor + " is a file, where a folder is needed. Choose another ",
              setting("folder"),
              "."));
    }
    Files.createDirectories(folder);
    lock =
        FolderLock.take(folder)
            .orElseThrow(
                () ->
                    new InputException(
                        Message.of(
                            "Another run is writing to "
                                + shown
                                + ". Wait for it, or choose another ",
                            setting("folder"),
                            ".")));
    stage = new Stage(folder.resolve(PARTIAL), this::release);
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
          Message.of(
              "Cannot write to " + folder + ": " + IoFaults.reason(e) + ". Choose another ",
              setting("folder"),
              "."),
          e);
    }
  }

  private void start(Function<Path, List<Path>> results) throws IOException {
    moveIntoPlace();
    earlier = results.apply(folder).stream().map(folder::relativize).toList();
    requireReplaceable(earlier);
    Trees.delete(staging());
    Files.createDirectory(staging());
  }

  /** Returns the folder in which to write the new files. */
  public Path staging() {
    return stage.folder();
  }

  /** Moves the new files into place, and removes the earlier results. */
  public void commit() throws IOException {
    stage.publish(this::publish);
  }

  private List<Path> publish() throws IOException {
    List<Path> files = Trees.files(staging());
    requireReplaceable(files);
    if (!earlier.isEmpty()) {
      Trees.sync(staging());
    }
    Set<Path> kept = Set.copyOf(files);
    Files.write(
        staging().resolve(OBSOLETE),
        earlier.stream().filter(file -> !kept.contains(file)).map(Path::toString).toList());
    Files.move(staging(), folder.resolve(READY), StandardCopyOption.ATOMIC_MOVE);
    moveIntoPlace();
    return files;
  }

  private void requireReplaceable(List<Path> files) {
    for (Path file : files) {
      if (Files.isDirectory(folder.resolve(file))) {
        throw new InputException(
            Message.of(
                shown.resolve(file) + " is a folder. Move it, or choose another ",
                setting("folder"),
                "."));
      }
      for (Path parent = file.getParent(); parent != null; parent = parent.getParent()) {
        if (Files.isRegularFile(folder.resolve(parent))) {
          throw new InputException(
              Message.of(
                  shown.resolve(parent) + " is in the way. Move it, or choose another ",
                  setting("folder"),
                  "."));
        }
      }
      Stage.requireReplaceable(folder.resolve(file), shown.resolve(file), replace);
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
    stage.close();
  }

  private void release() {
    lock.release();
    Trees.deleteEmpty(folder, existingAncestor);
  }
}
