package org.mesoplex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.internal.SimpleEdges;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.Manifest;

/**
 * What exact degrees and triangles cost and reach. Times are of the whole command, on one thread.
 */
final class ExactDegreeSuite implements Suite {
  private static final String DEGREES = "degrees: {type: power-law, exponent: 2, min: 10, max: 50}";
  private static final String DCSBM = "{type: dcsbm, mu: 0.3, " + DEGREES + "}";
  private static final String CONFIGURATION = "{type: configuration, mu: 0.3, " + DEGREES + "}";
  private static final String CLUSTERED =
      "{type: clustered, transitivity: 0.3, base: " + CONFIGURATION + "}";
  private static final int RUNS = 3;

  @Override
  public void run(List<String> parts) {
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("met", ExactDegreeSuite::met);
    all.put("cost", ExactDegreeSuite::cost);
    all.put("lfr", ExactDegreeSuite::lfr);
    Suite.runParts(all, parts);
  }

  private static void met() {
    Report.table(
        "State nodes that get exactly their degree, in 10 networks", "preset", "mu", "share");
    Models models = Catalog.discover().service(Models.class);
    for (String preset : List.of("multiplex", "temporal")) {
      for (double mu : List.of(0.0, 0.1, 0.4, 0.8)) {
        Model model = models.load(preset, "edges.type=configuration", "edges.mu=" + mu);
        double share =
            IntStream.rangeClosed(1, 10)
                .mapToDouble(seed -> shareMet(new Generator().prepare(model, Seeds.of(seed))))
                .average()
                .orElseThrow();
        Report.row(preset, mu, String.format(Locale.ROOT, "%.5f", share));
      }
    }
  }

  private static double shareMet(Generation run) {
    Network network = run.toSample().network();
    long met = 0;
    for (int layer = 0; layer < network.layers().count(); layer++) {
      int[] degrees = SimpleEdges.degrees(network.edges(layer), network.nodes().size());
      IntToDoubleFunction wanted = run.degrees(layer).get(0).out();
      met +=
          IntStream.range(0, degrees.length)
              .filter(node -> degrees[node] == wanted.applyAsDouble(node))
              .count();
    }
    return (double) met / (double) network.stateNodes().count();
  }

  private record Run(double seconds, long edges) {
    double nanosPerEdge() {
      return 1e9 * seconds / (double) edges;
    }
  }

  private static void cost() {
    Report.table(
        "One layer, communities of 100 to 1,000 nodes",
        "edges model",
        "edges",
        "seconds",
        "per edge, to dcsbm",
        "to a tenth of the nodes");
    Run baseline = generate(DCSBM, 1_000_000);
    for (Map.Entry<String, String> model :
        List.of(
            Map.entry("dcsbm", DCSBM),
            Map.entry("configuration", CONFIGURATION),
            Map.entry("clustered", CLUSTERED))) {
      Run small = generate(model.getValue(), 100_000);
      Run large = model.getValue().equals(DCSBM) ? baseline : generate(model.getValue(), 1_000_000);
      Report.row(
          model.getKey(),
          large.edges,
          large.seconds,
          large.nanosPerEdge() / baseline.nanosPerEdge(),
          large.seconds / small.seconds);
    }
  }

  private static void lfr() {
    Report.table(
        "configuration and NetworKit's LFR",
        "nodes",
        "edges",
        "seconds",
        "LFR edges",
        "LFR seconds",
        "times as fast, per edge");
    for (int nodes : List.of(100_000, 1_000_000)) {
      Run ours = generate(CONFIGURATION, nodes);
      Run theirs =
          Programs.inScratch(
              scratch -> {
                long[] edges = new long[1];
                Iterator<Path> out =
                    IntStream.range(0, RUNS)
                        .mapToObj(run -> scratch.resolve(run + ".csv"))
                        .iterator();
                double seconds =
                    Timing.median(
                        0,
                        RUNS,
                        () ->
                            edges[0] =
                                Long.parseLong(
                                    Programs.python("networkit_lfr.py", nodes, out.next()).get(0)));
                return new Run(seconds, edges[0]);
              });
      Report.row(
          nodes,
          ours.edges,
          ours.seconds,
          theirs.edges,
          theirs.seconds,
          theirs.nanosPerEdge() / ours.nanosPerEdge());
    }
  }

  private static Run generate(String edges, int nodes) {
    String model =
        String.join(
            "\n",
            "nodes: " + nodes,
            "aspects: [{name: layer, size: 1, ordered: false}]",
            "dependencies: {type: independent}",
            "null-model: {type: power-law-sizes, exponent: 1, min: 100, max: 1000}",
            "edges: " + edges);
    return Programs.inScratch(
        scratch -> {
          Path file = scratch.resolve("model.yaml");
          // Each run gets a new folder, as the peer a new file, so that deleting is not timed.
          List<Path> outs =
              IntStream.range(0, RUNS).mapToObj(run -> scratch.resolve("run-" + run)).toList();
          Iterator<Path> out = outs.iterator();
          try {
            Files.writeString(file, model);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          double seconds =
              Timing.median(
                  0,
                  RUNS,
                  () ->
                      Programs.mesoplex(
                          "generate",
                          file,
                          "--seed=1",
                          "--threads=1",
                          "--quiet",
                          "--out=" + out.next()));
          return new Run(seconds, Manifest.inFolder(outs.get(0)).orElseThrow().edges());
        });
  }
}
