package org.mesoplex.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Application;
import org.mesoplex.cli.option.OutOption;
import org.mesoplex.cli.option.Outputs;
import org.mesoplex.cli.option.SeedOption;
import org.mesoplex.cli.output.ModelAdvice;
import org.mesoplex.cli.output.RunSummary;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.model.Model;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.Manifest;
import org.mesoplex.formats.run.RunSeeds;
import org.mesoplex.formats.run.RunWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Draw a network with a planted partition.",
    footer = "%nExample:  mesoplex generate temporal --set edges.mu=0.6 --seed 1 --out run")
final class GenerateCommand extends Subcommand {
  private static final int MOST_SAMPLES = 1_000_000;

  @Parameters(
      paramLabel = "MODEL",
      description = "A model file, a preset's name, or the manifest.json of a run to repeat.")
  private String name = "";

  @Mixin private final OutOption out = OutOption.folder();

  @Option(
      names = "--set",
      paramLabel = "K=V",
      description = "Change a setting, like edges.mu=0.6. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private final SeedOption seed = SeedOption.recorded();

  @Option(
      names = "--partition-seed",
      paramLabel = "N",
      description = "The seed of the partition alone. All samples share it.")
  private @Nullable Long partitionSeed;

  @Option(
      names = "--edge-seed",
      paramLabel = "N",
      description = "The seed of the edges alone. All samples share it.")
  private @Nullable Long edgeSeed;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Draw N networks, each into a numbered folder.")
  private @Nullable Integer samples;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "The format of the network (default: csv). 'mesoplex plugins' lists them.")
  private @Nullable String format;

  @Option(names = "--gzip", description = "Compress the CSV files.")
  private boolean gzip;

  @Option(names = "--shards", description = "Write one CSV file of edges per layer, in parallel.")
  private boolean shards;

  @Option(
      names = "--degrees",
      description = "Also write the degrees that the model asks for, as degrees.csv.")
  private boolean degrees;

  @Option(names = "--force", description = "Replace an earlier run in the folder.")
  private boolean force;

  @Override
  void run(Application app) throws IOException {
    Models models = app.get(Models.class);
    Models.Found found = models.find(name);
    Model model = models.create(found.settings(), assignments);
    requireDistinctSamples();
    Outputs.requireFolderName(out.path());
    Layout layout = Outputs.layout(format, gzip, shards, found.manifest());
    IntFunction<RunWriter.Run> runs = runs(app, model, found.manifest());
    RunWriter writer = app.get(RunWriter.class);
    Figures figures =
        samples == null
            ? writer.write(runs.apply(0), layout, out.path(), force)
            : writer.writeSamples(samples, runs, layout, out.path(), force);
    RunSummary.print(app.terminal(), out.path(), model, samples == null ? 1 : samples, figures);
    if (assignments.isEmpty() && samples == null) {
      found
          .manifest()
          .flatMap(earlier -> Manifest.inFolder(out.path()).orElseThrow().failureToRepeat(earlier))
          .ifPresent(app.terminal()::warn);
    }
  }

  private void requireDistinctSamples() {
    if (samples != null && (samples < 1 || samples > MOST_SAMPLES)) {
      throw new InputException(
          "--samples must be from 1 to " + MOST_SAMPLES + ", got " + samples + ".");
    }
    if (samples != null && samples > 1 && partitionSeed != null && edgeSeed != null) {
      throw new InputException(
          "With both --partition-seed and --edge-seed, all samples would be equal. Leave one out.");
    }
  }

  private IntFunction<RunWriter.Run> runs(
      Application app, Model model, Optional<Manifest> repeated) {
    RunSeeds seeds =
        RunSeeds.of(seed.given(), partitionSeed, edgeSeed, repeated, () -> app.seed(null));
    Progress progress = app.terminal().progress();
    Generator generator = app.get(Generator.class);
    return sample -> {
      if (samples != null) {
        progress.report("samples", sample, samples);
      }
      Generation generation =
          generator
              .withProgress(samples == null ? progress : Progress.NONE)
              .prepare(model, seeds.halves(sample));
      if (sample == 0) {
        ModelAdvice.print(app.terminal(), generation);
      }
      return new RunWriter.Run(
          generation,
          seeds.seed(sample),
          degrees || repeated.filter(Manifest::hasDegrees).isPresent());
    };
  }
}
