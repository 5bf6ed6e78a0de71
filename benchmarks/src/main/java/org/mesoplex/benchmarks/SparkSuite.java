package org.mesoplex.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mesoplex.formats.run.Manifest;

/** What a core does under Spark, against the command writing the same network. */
final class SparkSuite implements Suite {
  private static final int FEW_LAYERS = 2;
  private static final int MANY_LAYERS = 12;

  private record Measure(double seconds, long edges, long bytes) {}

  @Override
  public void run(List<String> arguments) {
    Programs.spark("--version");
    Report.table(
        "10^6 nodes, from " + FEW_LAYERS + " to " + MANY_LAYERS + " layers, one task at a time",
        "writer",
        "seconds",
        "million further edges a second",
        "share of the command's rate",
        "bytes on disk per edge");
    double baseline = row("command, CSV", Programs::mesoplex, "--threads=1", Double.NaN);
    row("Spark, CSV", Programs::spark, "--format=csv", baseline);
    row("Spark, Parquet", Programs::spark, "--format=parquet", baseline);
  }

  /** The rate comes from the difference of two sizes, which leaves out the start of Spark. */
  private static double row(
      String name, Consumer<Object[]> program, String option, double baseline) {
    Measure small = measure(program, option, FEW_LAYERS);
    Measure large = measure(program, option, MANY_LAYERS);
    double rate = (double) (large.edges - small.edges) / (large.seconds - small.seconds) / 1e6;
    Report.row(
        name,
        String.format(Locale.ROOT, "%.1f to %.1f", small.seconds, large.seconds),
        rate,
        Double.isNaN(baseline) ? 1 : rate / baseline,
        (double) large.bytes / (double) large.edges);
    return rate;
  }

  private static Measure measure(Consumer<Object[]> program, String option, int layers) {
    return Programs.inScratch(
        folder -> {
          Path out = folder.resolve("run");
          Object[] arguments = {
            "generate",
            "multiplex",
            "--set=nodes=1e6",
            "--set=aspects.layer.size=" + layers,
            "--seed=1",
            "--shards",
            "--quiet",
            option,
            "--out",
            out
          };
          double seconds =
              Timing.once(
                  () -> {
                    program.accept(arguments);
                    return out;
                  });
          try (Stream<Path> files = Files.walk(out)) {
            long bytes = files.map(Path::toFile).filter(File::isFile).mapToLong(File::length).sum();
            return new Measure(seconds, Manifest.inFolder(out).orElseThrow().edges(), bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
