package org.mesoplex.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.infer.Auto;
import org.mesoplex.detection.infer.Infer;
import org.mesoplex.detection.modularity.Leiden;
import org.mesoplex.formats.Formats;

/**
 * Real networks whose nodes have known groups. The folder that the system property {@code
 * mesoplex.reference} names holds them in {@code data/}.
 */
final class KnownGroups {
  private KnownGroups() {}

  static void measure() {
    if (!PeerResults.isAvailable()) {
      return;
    }
    Report.table(
        "Mean NMI against known groups",
        "network",
        "auto chose",
        "infer",
        "self-tuned leiden",
        "leiden at omega 1",
        "leiden at its best omega");
    Network aucs = read("mpx/aucs.mpx", ReadOptions.DEFAULT);
    compare("AUCS, research groups", aucs, attribute(aucs, "group"));
    Network lazega =
        read(
            "multiplex-edges/Lazega-Law-Firm_multiplex.edges",
            ReadOptions.DEFAULT.withDirected(true));
    compare("Lazega, offices", lazega, attribute(lazega, "nodeOffice"));
    Network school = read("contacts/primaryschool.csv", ReadOptions.DEFAULT.withWindow(3600));
    Map<String, String> classes = columns("contacts/primaryschool.csv", 1, 3);
    classes.putAll(columns("contacts/primaryschool.csv", 2, 4));
    compare(
        "primary school by hour, classes",
        school,
        node -> classes.getOrDefault(school.nodes().get(node), ""));
    Network workplace = read("contacts/tij_InVS13.dat", ReadOptions.DEFAULT.withWindow(86400));
    Map<String, String> departments = columns("contacts/metadata_InVS13.dat", 0, 1);
    compare(
        "workplace by day, departments",
        workplace,
        node -> departments.getOrDefault(workplace.nodes().get(node), ""));
  }

  private static Path file(String name) {
    return Path.of(System.getProperty("mesoplex.reference", ""), "data", name);
  }

  private static Network read(String name, ReadOptions options) {
    return Formats.discover().read(new Source(file(name), options, note -> {}));
  }

  private static IntFunction<String> attribute(Network network, String name) {
    return requireNonNull(network.nodeAttributes().get(name))::get;
  }

  private static Map<String, String> columns(String name, int key, int value) {
    try (Stream<String> lines = Files.lines(file(name))) {
      return lines
          .map(line -> line.strip().split("\t", -1))
          .collect(
              Collectors.toMap(
                  cells -> cells[key],
                  cells -> cells[value],
                  (first, again) -> first,
                  HashMap::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Scores the state nodes that have an edge and exactly one known group. */
  private static void compare(String name, Network network, IntFunction<String> groupOf) {
    Map<String, Integer> numbers = new HashMap<>();
    Partition truth =
        Detection.of(
                network.activeStateNodes(),
                (node, layer) -> {
                  String group = groupOf.apply(node);
                  return group.isEmpty() || group.equals("NA") || group.contains("/")
                      ? Labels.ABSENT
                      : numbers.computeIfAbsent(group, key -> numbers.size());
                })
            .partition();
    double weight =
        network.edgeLists().stream()
            .flatMapToDouble(edges -> IntStream.range(0, edges.size()).mapToDouble(edges::weight))
            .average()
            .orElse(1);
    Function<Detector, String> scored =
        detector -> InferSuite.score(InferSuite.meanNmi(truth, InferSuite.run(detector, network)));
    Report.row(
        name,
        InferSuite.run(new Auto(), network).confidence() == null ? "leiden" : "infer",
        scored.apply(new Infer()),
        scored.apply(InferSuite.selfTuned()),
        scored.apply(new Leiden(1, 1)),
        InferSuite.score(InferSuite.bestLeiden(network, truth, weight)));
  }
}
