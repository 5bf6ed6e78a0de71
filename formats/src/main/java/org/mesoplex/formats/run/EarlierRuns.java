package org.mesoplex.formats.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.formats.internal.output.Stage;

/** Finds the files that earlier runs wrote to a folder, and no others. */
final class EarlierRuns {
  private static final List<String> USUAL =
      List.of(Manifest.FILE, "edges.csv", "edges.csv.gz", "partition.csv", "partition.csv.gz");

  private EarlierRuns() {}

  /** Returns the files of the run in a folder, and those of its numbered samples. */
  static List<Path> filesIn(Path folder) {
    List<Path> files = new ArrayList<>(filesOfRun(folder));
    try (Stream<Path> children = Files.list(folder)) {
      children
          .filter(child -> child.getFileName().toString().matches("sample-\\d+"))
          .sorted()
          .forEach(sample -> files.addAll(filesOfRun(sample)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private static List<Path> filesOfRun(Path folder) {
    Optional<Manifest> manifest;
    Set<Path> files = new LinkedHashSet<>();
    try {
      manifest = Manifest.inFolder(folder);
      manifest.ifPresent(found -> files.addAll(found.files().keySet()));
    } catch (InputException damaged) {
      // It no longer says which files are ours, so only those that the new run writes are replaced.
      return List.of();
    }
    manifest.ifPresent(found -> files.add(folder.resolve(Manifest.FILE)));
    return files.stream().filter(Files::isRegularFile).toList();
  }

  /** Refuses before sampling what the commit would refuse after it. */
  static void requireNoUsualFile(Path folder) {
    for (String name : USUAL) {
      Stage.requireReplaceable(folder.resolve(name), folder.resolve(name), false);
    }
  }
}
