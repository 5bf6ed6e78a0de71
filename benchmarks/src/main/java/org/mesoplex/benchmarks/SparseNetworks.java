package org.mesoplex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.score.Comparison;
import org.mesoplex.detection.score.Nmi;
import org.mesoplex.formats.Formats;

/**
 * The whole {@code detect} command, in a small heap, on networks whose nodes are active in few of
 * their layers. {@code -Dmesoplex.keep=FOLDER} keeps the networks and their planted partitions, and
 * {@code -Dmesoplex.methods=leiden,infomap} picks the methods.
 */
final class SparseNetworks {
  private static final String HEAP = "1g";
  private static final int COMMUNITIES = 10;
  private static final int EDGES_PER_STATE_NODE = 2;
  private static final double MIXING = 0.1;

  /** Each node is active in so many layers, and stays in its community. */
  private record Shape(int nodes, int layers, int active, String aspect) {
    String name() {
      return nodes + "-nodes-" + active + "-of-" + layers + "-" + aspect;
    }
  }

  private record Run(double seconds, double nmi) {}

  private final Path folder;
  private final String method;

  private SparseNetworks(Path folder, String method) {
    this.folder = folder;
    this.method = method;
  }

  static void measure() {
    String kept = System.getProperty("mesoplex.keep");
    if (kept == null) {
      Programs.inScratch(SparseNetworks::measureIn);
    } else {
      measureIn(Path.of(kept));
    }
  }

  private static Path measureIn(Path folder) {
    for (String method :
        System.getProperty("mesoplex.methods", "leiden,infomap,auto").split(",", -1)) {
      Report.table(
          method + " in a heap of " + HEAP + ", on one thread, start-up and files included",
          "network",
          "presence",
          "seconds",
          "mean NMI",
          "against",
          "ratio");
      for (String aspect : List.of("time", "layer")) {
        new SparseNetworks(folder, method).compare(aspect);
      }
    }
    return folder;
  }

  private void compare(String aspect) {
    Shape sparse = new Shape(50_000, 500, 3, aspect);
    Run dense = run(new Shape(50_000, 3, 3, aspect), "all");
    row("dense, 3 layers", "all", dense, "itself", dense);
    row(
        "dense, 500 layers",
        "all",
        run(new Shape(300, 500, 500, aspect), "all"),
        "dense, 3 layers",
        dense);
    Run active = run(sparse, "active");
    Run all = run(sparse, "all");
    row(sparse.name(), "active", active, "dense, 3 layers", dense);
    row(sparse.name(), "all", all, "active", active);
    for (String presence : List.of("active", "all")) {
      Run large = presence.equals("all") ? all : active;
      row(
          sparse.name(),
          presence,
          large,
          "a tenth of the nodes",
          run(new Shape(5_000, 500, 3, aspect), presence));
      row(
          sparse.name(),
          presence,
          large,
          "a tenth of the layers",
          run(new Shape(50_000, 50, 3, aspect), presence));
    }
  }

  private static void row(String network, String presence, Run run, String against, Run base) {
    Report.row(network, presence, run.seconds, run.nmi, against, run.seconds / base.seconds);
  }

  private Run run(Shape shape, String presence) {
    Path edges = folder.resolve(shape.name() + ".csv");
    Path planted = folder.resolve(shape.name() + "-planted.csv");
    write(shape, edges, planted);
    return Programs.inScratch(
        scratch -> {
          Path found = scratch.resolve("found.csv");
          double seconds =
              Timing.once(
                  () ->
                      Programs.mesoplexInHeap(
                          HEAP,
                          "detect",
                          edges,
                          "--method=" + method,
                          "--presence=" + presence,
                          "--seed=1",
                          "--threads=1",
                          "--quiet",
                          "--out=" + found));
          List<Partition> both =
              Formats.discover().readPartitions(quietly(planted), quietly(found));
          return new Run(
              seconds,
              Comparison.overCommon(both.get(0), both.get(1), List.of(new Nmi())).get("mean_nmi"));
        });
  }

  private static Source quietly(Path file) {
    return new Source(file, ReadOptions.DEFAULT, note -> {});
  }

  private static void write(Shape shape, Path edgeFile, Path plantedFile) {
    RandomStream random = Seed.of(1).stream();
    StringBuilder edges = new StringBuilder("source,target," + shape.aspect + "\n");
    StringBuilder planted = new StringBuilder("node," + shape.aspect + ",community\n");
    List<List<Integer>> layers = activeNodes(shape, random);
    for (int layer = 0; layer < shape.layers; layer++) {
      for (int node : layers.get(layer)) {
        planted.append(node + "," + layer + "," + node % COMMUNITIES + "\n");
      }
      for (List<Integer> pair : pairs(layers.get(layer), random)) {
        edges.append(pair.get(0) + "," + pair.get(1) + "," + layer + "\n");
      }
    }
    try {
      Files.createDirectories(edgeFile.toAbsolutePath().getParent());
      Files.writeString(edgeFile, edges);
      Files.writeString(plantedFile, planted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<List<Integer>> activeNodes(Shape shape, RandomStream random) {
    List<List<Integer>> layers = new ArrayList<>();
    IntStream.range(0, shape.layers).forEach(layer -> layers.add(new ArrayList<>()));
    for (int node = 0; node < shape.nodes; node++) {
      for (int layer : Arrays.copyOf(random.permutation(shape.layers), shape.active)) {
        layers.get(layer).add(node);
      }
    }
    return layers;
  }

  /** Each node draws new partners, mostly from its community, and gives up if there are too few. */
  private static List<List<Integer>> pairs(List<Integer> nodes, RandomStream random) {
    Map<Integer, List<Integer>> members =
        nodes.stream().collect(Collectors.groupingBy(node -> node % COMMUNITIES));
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    for (int node : nodes) {
      int wanted = pairs.size() + EDGES_PER_STATE_NODE;
      for (int draw = 0; pairs.size() < wanted && draw < 10 * EDGES_PER_STATE_NODE; draw++) {
        List<Integer> pool =
            random.bernoulli(MIXING) ? nodes : members.getOrDefault(node % COMMUNITIES, nodes);
        int other = pool.get(random.nextInt(pool.size()));
        if (other != node) {
          pairs.add(List.of(Math.min(node, other), Math.max(node, other)));
        }
      }
    }
    return List.copyOf(pairs);
  }
}
