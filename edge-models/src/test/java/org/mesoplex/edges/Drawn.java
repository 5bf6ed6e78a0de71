package org.mesoplex.edges;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.Statistics;

/** Many layers of edges on one partition, and what the tests count in them. */
final class Drawn {
  private Drawn() {}

  static Model model(Labels labels, int layers, EdgeModel edges) {
    return Model.planting(
        new Partition(
            Names.numbered(labels.size()),
            Layers.of(Aspect.ordered("time", layers)),
            Collections.nCopies(layers, labels)),
        edges);
  }

  static Sample of(Model model, long seed) {
    return new Generator(new Workers(1)).generate(model, seed);
  }

  static Network layers(Labels labels, int layers, EdgeModel edges) {
    return of(model(labels, layers, edges), 1).network();
  }

  static Labels equalCommunities(int nodes, int count) {
    return Labels.of(IntStream.range(0, nodes).map(node -> node % count).toArray());
  }

  static DegreeDistribution listed(double... degrees) {
    return new DegreesFromFile(
        Table.of(
            List.of("node", "degree"),
            IntStream.range(0, degrees.length)
                .mapToObj(i -> new double[] {i, degrees[i]})
                .toArray(double[][]::new)));
  }

  static List<List<Integer>> pairs(EdgeList edges) {
    return IntStream.range(0, edges.size())
        .mapToObj(e -> List.of(edges.source(e), edges.target(e)))
        .toList();
  }

  /** Counts the edges at their sources (end 0) or their targets (end 1). */
  static int[] ends(EdgeList edges, int nodes, int end) {
    int[] counts = new int[nodes];
    pairs(edges).forEach(pair -> counts[pair.get(end)]++);
    return counts;
  }

  static int[] degrees(EdgeList edges, int nodes) {
    int[] targets = ends(edges, nodes, 1);
    int[] degrees = ends(edges, nodes, 0);
    Arrays.setAll(degrees, node -> degrees[node] + targets[node]);
    return degrees;
  }

  /** Returns the p-value that the edges of all layers fall into classes in given proportions. */
  static double fit(
      Network network, IntBinaryOperator classOf, ToDoubleBiFunction<Integer, Integer> expected) {
    int nodes = network.nodes().size();
    Map<Integer, Double> means = new TreeMap<>();
    for (int j = 0; j < nodes; j++) {
      for (int i = 0; i < j; i++) {
        means.merge(classOf.applyAsInt(i, j), expected.applyAsDouble(i, j), Double::sum);
      }
    }
    List<Integer> classes = List.copyOf(means.keySet());
    long[] counts = new long[classes.size()];
    network
        .edgeLists()
        .forEach(
            list ->
                pairs(list)
                    .forEach(
                        pair ->
                            counts[
                                classes.indexOf(classOf.applyAsInt(pair.get(0), pair.get(1)))]++));
    double total = means.values().stream().mapToDouble(mean -> mean).sum();
    double all = total * network.layers().count();
    return Math.min(
        Statistics.chiSquare(
            means.values().stream().mapToDouble(mean -> mean / total).toArray(), counts),
        Statistics.normal((double) network.edgeCount(), all, Math.sqrt(all)));
  }
}
