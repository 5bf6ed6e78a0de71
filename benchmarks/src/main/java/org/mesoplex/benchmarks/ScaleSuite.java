package org.mesoplex.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.mesoplex.core.generate.Figures;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.LayerSink;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.formats.model.Models;

/** A billion edges in this JVM's heap, a long stream, and the ways to write a large run. */
final class ScaleSuite implements Suite {
  private static final int STREAM_LAYERS = 100_000;

  @Override
  public void run(List<String> arguments) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("billion", ScaleSuite::billion);
    parts.put("stream", ScaleSuite::stream);
    parts.put("output", ScaleSuite::output);
    Suite.runParts(parts, arguments);
  }

  /** Counts and checksums the edges, on the threads that draw them. */
  private static final class Tally implements LayerSink {
    private final AtomicLong edges = new AtomicLong();
    private final AtomicLong checksum = new AtomicLong();

    @Override
    public void accept(GeneratedLayer layer) {
      layer.edges().forEach(list -> edges.addAndGet(list.size()));
      checksum.addAndGet(layer.checksum());
    }

    @Override
    public boolean needsOrder() {
      return false;
    }
  }

  private static void billion() {
    Report.table(
        "17 layers in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB, all cores, partition included",
        "nodes",
        "edges",
        "checksum",
        "seconds",
        "times the first");
    draw("1e6", new Tally());
    double first = 0;
    for (String nodes : List.of("1e6", "1e7")) {
      Tally tally = new Tally();
      double seconds = Timing.once(() -> draw(nodes, tally));
      first = first == 0 ? seconds : first;
      Report.row(
          nodes,
          tally.edges,
          HexFormat.of().toHexDigits(tally.checksum.get()),
          seconds,
          seconds / first);
    }
  }

  private static Figures draw(String nodes, Tally tally) {
    Model model =
        GenerateSuite.multiplex("nodes=" + nodes, "aspects.layer.size=17", "null-model.sets=100");
    return new Generator().prepare(model, Seeds.of(1)).edges(tally);
  }

  private static void stream() {
    Report.table("The temporal preset as a stream", "layers", "edges", "live heap in kB");
    Iterator<GeneratedLayer> stream =
        new Generator().stream(Models.discover().load("temporal"), Seeds.of(1));
    long edges = 0;
    for (int layers = 1, next = 1000; layers <= STREAM_LAYERS; layers++) {
      edges += stream.next().figures().edges();
      if (layers == next) {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        Report.row(layers, edges, memory.getHeapMemoryUsage().getUsed() >> 10);
        next *= 10;
      }
    }
    // Using the stream once more keeps it alive through the last measurement.
    stream.next();
  }

  private static void output() {
    Report.table(
        "The whole command for 8 layers of 500,000 nodes, in seconds",
        "options",
        "one thread",
        "two threads",
        "ratio");
    for (List<String> options :
        List.of(
            List.<String>of(),
            List.of("--shards"),
            List.of("--gzip"),
            List.of("--gzip", "--shards"))) {
      double one = command(options, 1);
      double two = command(options, 2);
      Report.row(String.join(" ", options), one, two, one / two);
    }
  }

  private static double command(List<String> options, int threads) {
    return Programs.inScratch(
        folder -> {
          List<Object> arguments =
              new ArrayList<>(
                  List.of(
                      "generate",
                      "multiplex",
                      "--quiet",
                      "--seed=1",
                      "--set=nodes=5e5",
                      "--set=aspects.layer.size=8",
                      "--threads",
                      threads,
                      "--out",
                      folder));
          arguments.addAll(options);
          return Timing.once(() -> Programs.mesoplex(arguments.toArray()));
        });
  }
}
