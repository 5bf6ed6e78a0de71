package org.mesoplex.core.io;

import java.nio.file.Path;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

/** Reads the files that a model names. The formats module binds it. Safe for any thread. */
public interface InputFiles {
  /** Reads a small delimited text file, however it was saved. */
  Table table(Path file);

  /**
   * Reads a partition for a model with these nodes and layers. The result has their sizes and
   * aspects, and keeps the file's names if those are not the numbers from 0.
   */
  Partition partition(Path file, int nodes, Layers layers);
}
