package org.mesoplex.formats.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.formats.internal.rows.EdgeCsv;

/**
 * Draws networks into folders. Edges stream to CSV files, so memory does not grow with their
 * number. A folder gets its files only once the whole run is complete. Immutable.
 */
public final class RunWriter {
  private final Catalog catalog;
  private final Workers workers;
  private final FormatFiles formatFiles;

  /**
   * One network to write.
   *
   * @param seed the seed to record, as {@link RunSeeds#seed} gives it
   * @param degrees whether to write the degrees that the edge model asks for, as {@code
   *     degrees.csv}
   */
  public record Run(Generation generation, long seed, boolean degrees) {
    /** Writes no degrees. */
    public Run(Generation generation, long seed) {
      this(generation, seed, false);
    }

    /** Records the seed of the partition. */
    public Run(Generation generation) {
      this(generation, generation.seeds().partition());
    }
  }

  /** A run after {@link #extend}. */
  public record Extended(Model model, Figures figures) {}

  @Inject
  public RunWriter(Catalog catalog, Workers workers) {
    this.catalog = catalog;
    this.workers = workers;
    formatFiles = new FormatFiles(catalog);
  }

  /**
   * Writes one network.
   *
   * @param replace whether an earlier run in the folder may be replaced
   */
  public Figures write(Run run, Layout layout, Path folder, boolean replace) throws IOException {
    try (OutputFolder output = open(folder, replace)) {
      Figures figures = writeFiles(run, layout, output.staging()).figures();
      output.commit();
      return figures;
    }
  }

  /** Writes networks to the folders {@code sample-000}, {@code sample-001} and so on, in turn. */
  public Figures writeSamples(
      int count, IntFunction<Run> runs, Layout layout, Path folder, boolean replace)
      throws IOException {
    String name = "sample-%0" + Math.max(3, Integer.toString(count - 1).length()) + "d";
    try (OutputFolder output = open(folder, replace)) {
      Figures total = Figures.NONE;
      for (int sample = 0; sample < count; sample++) {
        Path own =
            Files.createDirectory(
                output.staging().resolve(String.format(Locale.ROOT, name, sample)));
        total = total.plus(writeFiles(runs.apply(sample), layout, own).figures());
      }
      output.commit();
      return total;
    }
  }

  /**
   * Adds elements to the first ordered aspect of a finished run. The result is the run that a
   * longer model gives with the same seeds. The earlier layers are drawn again, because an edge
   * model's state is not stored, and must come out as they were.
   */
  public Extended extend(Path folder, int steps, Generator generator) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException("There is no folder " + folder + ". Name one that generate wrote.");
    }
    try (OutputFolder output = OutputFolder.open(folder, true, EarlierRuns::filesIn)) {
      Manifest old = unchangedRun(folder);
      Model model = catalog.create(Model.class, old.model());
      Run longer =
          new Run(
              prepareLonger(model.extendedBy(steps), old.seeds(), generator),
              old.seed(),
              old.hasDegrees());
      ManifestWriter.Contents contents = writeFiles(longer, old.layout(), output.staging());
      if (!contents.ledger().checksum(model.layers().count()).equals(old.checksum())) {
        throw new InputException(
            folder
                + " cannot be extended: a longer run would not start with the same layers. Use the"
                + " plugins and input files that it was drawn with, or generate the longer run"
                + " anew.");
      }
      output.commit();
      return new Extended(longer.generation().model(), contents.figures());
    }
  }

  private static Generation prepareLonger(Model longer, Seeds seeds, Generator generator) {
    try {
      return generator.prepare(longer, seeds);
    } catch (InputException e) {
      throw new InputException(
          Message.of(
              "The run cannot be extended, so generate a longer model anew. In that model, ",
              e.unspelled()),
          e);
    }
  }

  private static Manifest unchangedRun(Path folder) throws IOException {
    Manifest manifest =
        Manifest.inFolder(folder)
            .orElseThrow(
                () ->
                    new InputException(
                        folder
                            + " holds no finished run: it has no "
                            + Manifest.FILE
                            + ". Name a folder that generate wrote, or one of its samples."));
    for (Map.Entry<Path, Long> file : manifest.files().entrySet()) {
      if (Files.exists(file.getKey()) && Files.size(file.getKey()) != file.getValue()) {
        throw new InputException(
            file.getKey()
                + " was changed after the run, and extending would overwrite it. Move it away"
                + " first.");
      }
    }
    return manifest;
  }

  static OutputFolder open(Path folder, boolean replace) {
    if (!replace) {
      EarlierRuns.requireNoUsualFile(folder);
    }
    return OutputFolder.open(folder, replace, EarlierRuns::filesIn);
  }

  private ManifestWriter.Contents writeFiles(Run run, Layout layout, Path folder)
      throws IOException {
    String networkFile =
        layout.format().equals(Layout.CSV.format()) ? null : formatFiles.fileName(layout);
    Generation generation = run.generation();
    Model model = generation.model();
    Object settings = new InputCopies(folder).relocate(Declarations.settingsOf(model));
    Partition partition = generation.partition();
    String partitionFile = layout.csvFile(RunTables.PARTITION);
    RunTables.of(generation, layout, run.degrees()).write(generation, folder, workers);
    Ledger ledger = new Ledger(partition.layers().count());
    EdgeCsv csv = new EdgeCsv(partition.nodes(), partition.layers(), model.edges().shape());
    ManifestWriter.Contents contents;
    if (networkFile != null) {
      Figures figures = formatFiles.write(generation, layout, folder.resolve(networkFile), ledger);
      contents =
          new ManifestWriter.Contents(
              settings, layout, List.of(networkFile), partitionFile, ledger, figures);
    } else {
      try (CsvSink sink = new CsvSink(folder, layout, workers, csv, ledger)) {
        Figures figures = generation.edges(sink);
        contents =
            new ManifestWriter.Contents(
                settings, layout, sink.files(), partitionFile, ledger, figures);
      }
    }
    ManifestWriter.write(folder, generation, run.seed(), contents);
    return contents;
  }
}
