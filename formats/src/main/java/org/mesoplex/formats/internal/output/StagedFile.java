package org.mesoplex.formats.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.internal.shared.IoFaults;
import org.mesoplex.formats.internal.rows.BlockGzip;
import org.mesoplex.formats.internal.text.Compression;

/**
 * Writes a file and its companions in a hidden folder, and moves them into place when all is done.
 */
public final class StagedFile {
  private static final Pattern PACKED = Pattern.compile("(?is)(.+)(\\.(gz|bz2|xz))");

  private StagedFile() {}

  /** Writes a plain file, and any companions beside it. */
  public interface Content {
    void write(Path file) throws IOException;
  }

  /** Refuses a place where no file can or may be written. */
  public static void requireFree(Path file, boolean replace) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is a folder or a device. Name a file to write.");
    }
    Stage.requireReplaceable(file, file, replace);
    if (!Files.isDirectory(existingParent(file)) || !Files.isWritable(existingParent(file))) {
      throw new InputException(
          file
              + " cannot be written: "
              + existingParent(file)
              + " is no folder that you may write to.");
    }
  }

  private static Path existingParent(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    return Files.exists(folder) ? folder : existingParent(folder);
  }

  /** Returns the files written, the one asked for first. */
  public static List<Path> write(Path file, boolean replace, Workers workers, Content content) {
    requireFree(file, replace);
    try (Stage stage = new Stage(Files.createTempDirectory(existingParent(file), ".mesoplex-"))) {
      Path main = stage.folder().resolve(String.valueOf(file.getFileName()));
      fill(main, workers, content);
      return stage.publish(() -> publish(stage.folder(), main, file, replace));
    } catch (IOException e) {
      throw new UncheckedIOException(file + " could not be written: " + IoFaults.reason(e), e);
    }
  }

  private static void fill(Path main, Workers workers, Content content) throws IOException {
    Matcher name = PACKED.matcher(String.valueOf(main.getFileName()));
    if (!name.matches()) {
      content.write(main);
      return;
    }
    Path plain = main.resolveSibling(name.group(1));
    String ending = name.group(2).toLowerCase(Locale.ROOT);
    content.write(plain);
    try (OutputStream file = Files.newOutputStream(main);
        OutputStream out =
            ending.equals(".gz")
                ? new BlockGzip(file, workers)
                : Compression.packing(new BufferedOutputStream(file), ending)) {
      Files.copy(plain, out);
    }
    Files.delete(plain);
  }

  /** Moves the main file last, so that it never stands without its companions. */
  private static List<Path> publish(Path stage, Path main, Path file, boolean replace)
      throws IOException {
    List<Path> companions =
        Trees.files(stage).stream().filter(name -> !name.equals(main.getFileName())).toList();
    List<Path> targets =
        Stream.concat(Stream.of(file), companions.stream().map(file::resolveSibling)).toList();
    targets.forEach(target -> requireFree(target, replace));
    if (targets.stream().anyMatch(Files::exists)) {
      Trees.sync(stage);
    }
    for (Path companion : companions) {
      move(stage.resolve(companion), file.resolveSibling(companion));
    }
    move(main, file);
    return targets;
  }

  private static void move(Path staged, Path target) throws IOException {
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
