package org.mesoplex.spark;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.model.Model;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.Manifest;
import org.mesoplex.formats.run.RunSeeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Draw a network with a planted partition.")
final class GenerateCommand extends Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      description = "A model file, a preset's name, or the manifest.json of a run to repeat.")
  private String name = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed (default: chosen, printed and recorded).")
  private @Nullable Long seed;

  @Option(
      names = "--partition-seed",
      paramLabel = "N",
      description = "The seed of the partition alone.")
  private @Nullable Long partitionSeed;

  @Option(names = "--edge-seed", paramLabel = "N", description = "The seed of the edges alone.")
  private @Nullable Long edgeSeed;

  @Option(names = "--format", paramLabel = "F", description = "csv (the default) or parquet.")
  private @Nullable String format;

  @Option(names = "--gzip", description = "Compress the CSV files.")
  private boolean gzip;

  @SuppressWarnings(
      "UnusedVariable") // Taken so that one command line serves here and on one machine.
  @Option(names = "--shards", hidden = true)
  private boolean shards;

  @Override
  void run(MesoplexSpark mesoplex, Consumer<String> notes, Consumer<String> warnings)
      throws IOException {
    Models.Found found = mesoplex.models().find(name);
    Model model = mesoplex.models().create(found.settings(), assignments);
    Storage storage = storage(found.manifest());
    RunSeeds seeds =
        RunSeeds.of(seed, partitionSeed, edgeSeed, found.manifest(), () -> chooseSeed(notes));
    SparkNetwork.WrittenRun written =
        mesoplex.generate(model, seeds.halves(0), seeds.seed(0)).writeRun(out, storage, force);
    Figures figures = written.figures();
    notes.accept(
        String.format(
            Locale.ROOT,
            "Wrote %s: %,d state nodes and %,d edges.",
            out,
            figures.stateNodes(),
            figures.edges()));
    if (figures.isFarFromRequested()) {
      warnings.accept(figures.shortfall() + " " + model.edges().advice());
    }
    figures.requested().remarks().forEach(remark -> warnings.accept(remark.text()));
    if (assignments.isEmpty()) {
      found
          .manifest()
          .flatMap(earlier -> written.manifest().failureToRepeat(earlier))
          .ifPresent(warnings);
    }
  }

  private Storage storage(Optional<Manifest> repeated) {
    Layout earlier =
        repeated
            .filter(manifest -> format == null && !gzip)
            .map(Manifest::layout)
            .orElse(Layout.CSV);
    String chosen = format == null ? earlier.format() : format.toLowerCase(Locale.ROOT);
    if (chosen.equals("csv")) {
      return gzip || earlier.gzip() ? Storage.CSV_GZIP : Storage.CSV;
    }
    if (!chosen.equals("parquet")) {
      throw new InputException(
          "Spark cannot write the format '" + chosen + "'. Give --format csv or --format parquet.");
    }
    if (gzip) {
      throw new InputException(
          "Parquet is compressed already, as spark.sql.parquet.compression.codec says. Leave out"
              + " --gzip.");
    }
    return Storage.PARQUET;
  }
}
