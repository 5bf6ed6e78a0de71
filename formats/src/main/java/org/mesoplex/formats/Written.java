package org.mesoplex.formats;

import java.nio.file.Path;
import java.util.List;

/**
 * What writing a network did. Immutable.
 *
 * @param files the file asked for, then its companions
 * @param losses a sentence for each thing that the format could not hold
 */
public record Written(String format, List<Path> files, List<String> losses) {
  public Written {
    files = List.copyOf(files);
    losses = List.copyOf(losses);
  }
}
