package org.mesoplex.detection.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The partitions that a study's runs found. Each file is named by the key of its detection, which
 * stays the same when the study grows or gains a score.
 */
record KeptPartitions(Path study) {
  private static final String FOLDER = "partitions";
  private static final String ENDING = ".csv.gz";

  /** Returns the name of a file from the study's folder. */
  static String nameOf(long detection) {
    return FOLDER + "/" + HexFormat.of().toHexDigits(detection) + ENDING;
  }

  Path fileOf(long detection) {
    return study.resolve(nameOf(detection));
  }

  boolean has(OptionalLong detection) {
    return detection.isPresent() && Files.isRegularFile(fileOf(detection.getAsLong()));
  }

  /** Deletes the partitions of a study that was replaced. */
  void retain(Set<String> names) throws IOException {
    if (!Files.isDirectory(study.resolve(FOLDER))) {
      return;
    }
    try (Stream<Path> files = Files.list(study.resolve(FOLDER))) {
      for (Path file : files.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("\\p{XDigit}{16}" + Pattern.quote(ENDING))
            && !names.contains(FOLDER + "/" + name)) {
          Files.delete(file);
        }
      }
    }
  }
}
