package org.mesoplex.detection.experiment;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.Destination;
import org.mesoplex.formats.Formats;

/**
 * What a detector found, packed for the way from a run to the {@link Study} that keeps it.
 * Immutable.
 */
public final class FoundPartition implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] gzip;

  private FoundPartition(byte[] gzip) {
    this.gzip = gzip;
  }

  /** Packs the table that {@code detect} would write. */
  static FoundPartition of(Detection found, Formats formats) {
    try {
      Path table = Files.createTempFile("mesoplex-found-", ".csv.gz");
      try {
        formats.writeDetection(found, Destination.of(table).replacing(true), Progress.NONE);
        return new FoundPartition(Files.readAllBytes(table));
      } finally {
        Files.deleteIfExists(table);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file that {@link #write} made, with its coarser levels. */
  static Detection read(Path file, Network network, Formats formats) {
    Source source = new Source(file, ReadOptions.DEFAULT.withCover(true), note -> {});
    Detection found = formats.readDetection(source, network);
    if (!found.partition().stateNodes().equals(network.stateNodes())) {
      throw new InputException(
          file
              + " was changed, and no longer labels its network. Delete it to make that run"
              + " again.");
    }
    return found;
  }

  /** The file appears only when it is whole. */
  void write(Path file) {
    try {
      Files.createDirectories(file.getParent());
      Path partial = Files.createFile(file.resolveSibling("." + UUID.randomUUID()));
      Files.move(Files.write(partial, gzip), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
