package org.mesoplex.benchmarks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.detection.infer.Auto;

/** The default detector on the {@code temporal} preset with edges other than the paper's. */
final class OtherModels {
  private static final int NETWORKS = 3;
  private static final String DEGREES = "degrees: {type: power-law, exponent: 2, min: 3, max: 30}";

  private OtherModels() {}

  private static String dcsbm(double mu) {
    return "{type: dcsbm, mu: " + mu + ", " + DEGREES + "}";
  }

  private static String weighted(String base, String inside, String between) {
    return "edges={type: weighted, base: "
        + base
        + ", inside: "
        + inside
        + ", between: "
        + between
        + "}";
  }

  private static String spatial(double range) {
    return "edges={type: spatial, mu: 0.5, range: " + range + ", " + DEGREES + "}";
  }

  static void measure() {
    heading("Mean NMI on the temporal preset with other edges", "self-tuned leiden");
    Function<Network, Detection> leiden =
        network -> InferSuite.run(InferSuite.selfTuned(), network);
    row("sbm, p-in 0.07", leiden, "edges={type: sbm, p-in: 0.07, p-out: 0.02}");
    row(
        "bipartite",
        leiden,
        "null-model.sets=4",
        "edges={type: sbm, pattern: bipartite, p-in: 0.3, p-out: 0.02}");
    row(
        "core",
        leiden,
        "null-model.sets=2",
        "edges={type: sbm, pattern: core-periphery, p-in: 0.5, p-mid: 0.15, p-out: 0.02}");
    row(
        "only weights differ",
        leiden,
        weighted(dcsbm(1), "{type: gamma, mean: 5, sd: 2}", "{type: gamma, mean: 1, sd: 0.7}"));
    row("only weights differ, exponential", leiden, weighted(dcsbm(1), "{mean: 10}", "{mean: 1}"));
    String noise = "{type: log-normal, mean: 1, sd: 10}";
    row("weights are noise", leiden, weighted(dcsbm(0.5), noise, noise));
    row("the same without weights", leiden, "edges=" + dcsbm(0.5));
    row("spatial, range 0.3", leiden, spatial(0.3));
    row("spatial, range 0.1", leiden, spatial(0.1));

    heading("Mean NMI with lasting edges", "auto on the new edges alone");
    for (double[] each : new double[][] {{0.9, 0.95}, {0.9, 0.99}, {0.5, 0.95}}) {
      row(
          "keep " + each[0] + ", p " + each[1],
          network -> InferSuite.run(new Auto(), newEdges(network)),
          "dependencies.p=" + each[1],
          "edges={type: persistent, keep: " + each[0] + ", base: " + dcsbm(0.4) + "}");
    }
  }

  private static void heading(String title, String rival) {
    Report.table(title, "edges", "auto", rival, "right at confidence 0.9");
  }

  private static void row(String name, Function<Network, Detection> rival, String... assignments) {
    double ours = 0;
    double theirs = 0;
    Calibration calibration = new Calibration();
    for (int seed = 1; seed <= NETWORKS; seed++) {
      Sample sample = InferSuite.draw(seed, "temporal", assignments);
      Detection found = InferSuite.run(new Auto(), sample.network());
      calibration.add(sample.partition(), found);
      ours += InferSuite.meanNmi(sample.partition(), found) / NETWORKS;
      theirs += InferSuite.meanNmi(sample.partition(), rival.apply(sample.network())) / NETWORKS;
    }
    Report.row(name, InferSuite.score(ours), InferSuite.score(theirs), calibration.near(0.9));
  }

  /** Leaves out the edges that the layer before had too. */
  private static Network newEdges(Network network) {
    List<EdgeList> layers = new ArrayList<>();
    Set<List<Integer>> before = Set.of();
    for (int layer = 0; layer < network.layers().count(); layer++) {
      EdgeList edges = network.edges(layer);
      EdgeList.Builder fresh = EdgeList.builder(edges.pair());
      Set<List<Integer>> pairs = new HashSet<>();
      for (int edge = 0; edge < edges.size(); edge++) {
        int source = edges.source(edge);
        int target = edges.target(edge);
        List<Integer> pair = List.of(Math.min(source, target), Math.max(source, target));
        pairs.add(pair);
        if (!before.contains(pair)) {
          fresh.add(source, target);
        }
      }
      layers.add(fresh.build());
      before = pairs;
    }
    return new Network(network.stateNodes(), layers);
  }
}
