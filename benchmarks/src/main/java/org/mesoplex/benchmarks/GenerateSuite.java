package org.mesoplex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Layout;
import org.mesoplex.formats.run.RunWriter;

/** Partitions, {@code dcsbm} and CSV output, against graph-tool, NumPy and our own baselines. */
final class GenerateSuite implements Suite {
  /** The authors' Python code on the multiplex preset, as recorded on a two-core machine. */
  private static final double RECORDED_PYTHON_SECONDS = 7;

  private static final int ROUNDS = 5;
  private static final Generator ONE_THREAD = new Generator(new Workers(1));
  private static final Generator TWO_THREADS = new Generator(new Workers(2));

  @Override
  public void run(List<String> arguments) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("preset", GenerateSuite::preset);
    parts.put("edges", GenerateSuite::edges);
    parts.put("threads", GenerateSuite::threads);
    parts.put("partition", GenerateSuite::partition);
    parts.put("csv", GenerateSuite::csv);
    Suite.runParts(parts, arguments);
  }

  static Model multiplex(String... assignments) {
    return Models.discover().load("multiplex", assignments);
  }

  private static Model millionNodes(int layers, int communities) {
    return multiplex("nodes=1e6", "aspects.layer.size=" + layers, "null-model.sets=" + communities);
  }

  private static void preset() {
    Model model = multiplex();
    AtomicLong seed = new AtomicLong();
    double warm = Timing.median(300, 101, () -> ONE_THREAD.generate(model, seed.incrementAndGet()));
    double cold =
        Programs.inScratch(
            folder ->
                Timing.median(
                    2,
                    11,
                    () ->
                        Programs.mesoplex(
                            "generate",
                            "multiplex",
                            "--quiet",
                            "--seed",
                            seed.incrementAndGet(),
                            "--out",
                            folder.resolve("run" + seed))));
    Report.table(
        "The multiplex preset", "run", "seconds", "times as fast as the recorded Python (rough)");
    Report.row("warm JVM, in memory, one thread", warm, RECORDED_PYTHON_SECONDS / warm);
    Report.row("whole command, cold, with files", cold, RECORDED_PYTHON_SECONDS / cold);
  }

  private static void edges() {
    Report.table(
        "One layer of 10^6 nodes in memory, one thread, in millions of edges a second",
        "communities",
        "Mesoplex",
        "graph-tool",
        "ratio",
        "floor",
        "distance from the floor");
    for (int communities : new int[] {100, 3000}) {
      Generation run = ONE_THREAD.prepare(millionNodes(1, communities), Seeds.of(1));
      double millions = (double) run.toSample().figures().edges() / 1e6;
      List<Supplier<?>> jobs =
          List.of(run::toSample, new EdgeFloor(1_000_000, (int) (1e6 * millions))::draw);
      double[] ours = new double[ROUNDS];
      double[] floor = new double[ROUNDS];
      double[] peer = new double[ROUNDS];
      // In turns, so that a slow spell of the machine does not fall on one side.
      for (int round = 0; round < ROUNDS; round++) {
        double[] seconds = Timing.medians(round == 0 ? 10 : 1, 7, jobs);
        ours[round] = millions / seconds[0];
        floor[round] = millions / seconds[1];
        peer[round] =
            Double.parseDouble(Programs.python("graph_tool_sbm.py", 1_000_000, communities).get(0))
                / 1e6;
      }
      double rate = Timing.medianOf(ours);
      Report.row(
          communities,
          rate,
          Timing.medianOf(peer),
          rate / Timing.medianOf(peer),
          Timing.medianOf(floor),
          Timing.medianOf(floor) / rate);
    }
  }

  private static void threads() {
    Model model = millionNodes(15, 100);
    Generation one = ONE_THREAD.prepare(model, Seeds.of(1));
    Generation two = TWO_THREADS.prepare(model, Seeds.of(1));
    double[] seconds = Timing.medians(1, 5, List.of(one::toSample, two::toSample));
    Report.table(
        "Edges of 15 layers of 10^6 nodes in memory, in seconds",
        "one thread",
        "two threads",
        "ratio");
    Report.row(seconds[0], seconds[1], seconds[0] / seconds[1]);
  }

  private static void partition() {
    Model model = multiplex("nodes=1e5", "edges=none");
    double walk = Timing.median(10, 11, () -> ONE_THREAD.prepare(model, Seeds.of(1)).partition());
    double literal =
        Timing.median(
            0, 3, () -> ONE_THREAD.withLiteralProcess().prepare(model, Seeds.of(1)).partition());
    double numpy =
        Double.parseDouble(Programs.python("numpy_partition.py", 100_000, 15, 0.95).get(0));
    Report.table(
        "Partition of 10^5 nodes in 15 layers, p = 0.95, 200 updates, one thread",
        "sampler",
        "seconds",
        "times the backward walk");
    Report.row("backward walk", walk, 1);
    Report.row("our literal process", literal, literal / walk);
    Report.row("vectorised NumPy", numpy, numpy / walk);
  }

  private static void csv() {
    Model model = millionNodes(15, 100);
    Report.table(
        "15 layers of 10^6 nodes, partition included, in seconds",
        "threads",
        "discarded",
        "as CSV",
        "ratio");
    for (int threads = 1; threads <= 2; threads++) {
      Workers workers = new Workers(threads);
      Supplier<Generation> run = () -> new Generator(workers).prepare(model, Seeds.of(1));
      RunWriter writer = new MesoplexModule().createInjector().getInstance(RunWriter.class);
      double[] discarded = new double[3];
      double[] written = new double[3];
      for (int i = 0; i < written.length; i++) {
        discarded[i] = Timing.once(() -> run.get().edges(layer -> {}));
        written[i] =
            Programs.inScratch(folder -> Timing.once(() -> write(writer, run.get(), folder)));
      }
      double base = Timing.medianOf(discarded);
      Report.row(threads, base, Timing.medianOf(written), Timing.medianOf(written) / base);
    }
  }

  private static Figures write(RunWriter writer, Generation run, Path folder) {
    try {
      return writer.write(new RunWriter.Run(run, 1), Layout.CSV, folder, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
