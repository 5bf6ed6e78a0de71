package org.mesoplex.formats.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies the files that a model names into a run's folder, so that the run can be repeated
 * anywhere. Each is copied once. For one thread.
 */
final class InputCopies {
  private final Path folder;
  private final Map<Path, String> names = new HashMap<>();

  InputCopies(Path folder) {
    this.folder = folder;
  }

  /** Returns plain settings in which each path is that of its copy. */
  Object relocate(Object settings) throws IOException {
    if (settings instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.put(entry.getKey(), relocate(entry.getValue()));
      }
      return entries;
    }
    if (settings instanceof List<?> list) {
      List<Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(relocate(item));
      }
      return items;
    }
    return settings instanceof Path path ? copy(path) : settings;
  }

  private String copy(Path path) throws IOException {
    // A model may name a run, by its folder or its manifest, for its partition.
    Path run = path.endsWith(Manifest.FILE) ? path.resolveSibling("") : path;
    Path file =
        Manifest.inFolder(run)
            .map(found -> found.membershipFile().orElseGet(found::partitionFile))
            .orElse(path);
    if (!Files.isRegularFile(file)) {
      return path.toString();
    }
    String name = names.get(file);
    if (name == null) {
      name = "inputs/" + file.getFileName().toString().replaceAll("^\\.|[^\\w.-]", "_");
      while (Files.exists(folder.resolve(name))) {
        name = name.replaceFirst("/", "/_");
      }
      Files.createDirectories(folder.resolve("inputs"));
      try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
        Files.copy(file, out);
      }
      names.put(file, name);
    }
    return name;
  }
}
