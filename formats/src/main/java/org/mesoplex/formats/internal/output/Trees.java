package org.mesoplex.formats.internal.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Operations on a folder and all below it. Links are never followed. */
public final class Trees {
  private Trees() {}

  /** Returns the paths of all files, relative to the folder and sorted. */
  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }

  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  /** Waits until all files are on the disk, which they must be before they replace others. */
  public static void sync(Path folder) throws IOException {
    for (Path file : files(folder)) {
      try (FileChannel channel = FileChannel.open(folder.resolve(file), StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    }
  }

  /** Deletes a folder and then its parents, for as long as they are empty and below a limit. */
  public static void deleteEmpty(@Nullable Path folder, @Nullable Path limit) {
    Path current = folder;
    while (current != null
        && !current.equals(limit)
        && !Files.isSymbolicLink(current)
        && current.toFile().delete()) {
      current = current.getParent();
    }
  }
}
