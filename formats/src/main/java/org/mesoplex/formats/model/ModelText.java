package org.mesoplex.formats.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mesoplex.core.Workers;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.internal.output.StagedFile;

/**
 * A model file as it is to be written, with the tables that it names. Immutable.
 *
 * @param companions the text of each file that stands beside it, by name
 */
public record ModelText(String yaml, Map<String, String> companions) {
  public ModelText {
    companions = Map.copyOf(companions);
  }

  /** Writes all the files or none, and returns them, the model file first. */
  public List<Path> write(Destination destination) {
    return StagedFile.write(
        destination.file(),
        destination.replace(),
        new Workers(1),
        file -> {
          Files.writeString(file, yaml);
          for (Map.Entry<String, String> companion : companions.entrySet()) {
            Files.writeString(file.resolveSibling(companion.getKey()), companion.getValue());
          }
        });
  }
}
