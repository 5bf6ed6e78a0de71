package org.mesoplex.formats.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Operations on a folder and all below it. Links are never followed. */
final class Trees {
  private Trees() {}

  /** Returns the paths of all files, relative to the folder and sorted. */
  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  /** Deletes a folder and then its parents, for as long as they are empty and below a limit. */
  static void deleteEmpty(@Nullable Path folder, @Nullable Path limit) {
    Path current = folder;
    while (current != null
        && !current.equals(limit)
        && !Files.isSymbolicLink(current)
        && current.toFile().delete()) {
      current = current.getParent();
    }
  }
}
