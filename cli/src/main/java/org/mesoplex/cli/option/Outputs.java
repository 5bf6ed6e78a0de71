package org.mesoplex.cli.option;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.Manifest;

/** Refuses names for output that would destroy an input, or belie their content. */
public final class Outputs {
  private Outputs() {}

  /** Refuses to write over the network or into a finished run, even with {@code --force}. */
  public static void requireWritable(Path file, Path network) throws IOException {
    if (file.toString().equals("-")) {
      throw new InputException("This result cannot go to standard output. Name a file.");
    }
    if (!Files.exists(file)) {
      return;
    }
    if (Files.exists(network) && Files.isSameFile(network, file)) {
      throw new InputException(file + " is the network to read. Choose another name to write.");
    }
    Path real = file.toRealPath();
    if (real.getFileName().toString().matches("(manifest|partition|edges|nodes|network)[._].*")
        && Manifest.inFolder(real.resolveSibling(""))
            .filter(run -> isPartOf(run, real))
            .isPresent()) {
      throw new InputException(
          file
              + " belongs to a generated run, which would no longer be what its manifest says."
              + " Choose another name to write.");
    }
  }

  private static boolean isPartOf(Manifest run, Path file) {
    return file.endsWith(Manifest.FILE)
        || file.equals(run.partitionFile())
        || run.edgeFiles().contains(file)
        || run.nodeFile().equals(Optional.of(file));
  }

  /** Refuses a name for a CSV file that promises another format. */
  public static void requireCsvName(Path file, Formats formats) {
    String name = Source.of(file).plainName();
    if (formats.able(Format.Ability.WRITE_NETWORK).values().stream()
        .flatMap(format -> format.extensions().stream())
        .anyMatch(ending -> name.endsWith(ending) && !ending.endsWith(".csv"))) {
      throw new InputException(
          file
              + ": a partition is written as CSV, so end the name in .csv. 'mesoplex convert"
              + " NETWORK "
              + file
              + " --partition FILE' then gives that format.");
    }
  }

  /** Refuses to make a folder that is named like a file of edges. */
  public static void requireFolderName(Path folder) {
    if (!Files.isDirectory(folder)
        && Source.of(folder).plainName().matches("-|.*\\.(csv|mat|mpx|graphml|json|net|edges)")) {
      throw new InputException(
          Message.of(
              setting("folder"),
              " names a folder for the run's files, and "
                  + folder
                  + " looks like one file. Give a name like 'run', and choose the format with ",
              setting("format"),
              "."));
    }
  }

  /** Returns the layout that the options ask for, or without any that of a run to repeat. */
  public static Layout layout(
      @Nullable String format, boolean gzip, boolean shards, Optional<Manifest> repeated) {
    return format == null && !gzip && !shards
        ? repeated.map(Manifest::layout).orElse(Layout.CSV)
        : new Layout(format == null ? Layout.CSV.format() : format, gzip, shards);
  }
}
