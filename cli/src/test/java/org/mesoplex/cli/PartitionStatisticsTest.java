package org.mesoplex.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.model.Models;
import org.mesoplex.testkit.Statistics;

/** Agreement and NMI between layers, against figures from the sampler of the paper's authors. */
class PartitionStatisticsTest {
  private static final int SAMPLES = 40;

  @TestFactory
  Stream<DynamicTest> matchesTheAuthorsSampler() throws IOException {
    String folder = System.getProperty("mesoplex.reference", "");
    assumeTrue(!folder.isEmpty(), "needs mesoplex.reference");
    Models models = Models.discover();
    return Files.readAllLines(Path.of(folder, "reference", "partition-statistics.csv")).stream()
        .skip(1)
        .map(line -> DynamicTest.dynamicTest(line, () -> check(models, line.split(","))));
  }

  private static void check(Models models, String[] row) {
    Model model =
        row[2].isEmpty()
            ? models.load(row[0], "dependencies.p=" + row[1])
            : models.load(
                row[0], "dependencies.p=" + row[1], "dependencies.weights.time=" + row[2]);
    List<int[]> pairs = pairs(model.layers(), row[3]);
    SummaryStatistics agreement = new SummaryStatistics();
    SummaryStatistics nmi = new SummaryStatistics();
    for (int seed = 0; seed < SAMPLES; seed++) {
      Partition p = new Generator().prepare(model, Seeds.of(seed)).partition();
      agreement.addValue(
          pairs.stream()
              .mapToDouble(ab -> agreement(p.layer(ab[0]), p.layer(ab[1])))
              .average()
              .orElseThrow());
      nmi.addValue(
          pairs.stream()
              .mapToDouble(ab -> nmi(p.layer(ab[0]), p.layer(ab[1])))
              .average()
              .orElseThrow());
    }
    assertClose(agreement, row[5], row[6]);
    assertClose(nmi, row[7], row[8]);
  }

  private static void assertClose(SummaryStatistics ours, String theirs, String theirError) {
    // Their figures and errors are rounded to four places.
    double error =
        Math.hypot(
            ours.getStandardDeviation() / Math.sqrt(SAMPLES),
            Double.parseDouble(theirError) + 5e-5);
    System.out.println("z = " + (ours.getMean() - Double.parseDouble(theirs)) / error);
    Statistics.assertFits(
        Statistics.normal(ours.getMean(), Double.parseDouble(theirs), error),
        ours.getMean() + " against " + theirs);
  }

  private static List<int[]> pairs(Layers layers, String kind) {
    int size = layers.classSize();
    int lag = kind.contains("lag") ? size * Integer.parseInt(kind.substring(kind.length() - 1)) : 0;
    List<int[]> pairs = new ArrayList<>();
    for (int b = 0; b < layers.count(); b++) {
      for (int a = 0; a < b; a++) {
        if (lag > 0 ? b - a == lag : a / size == b / size) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    return pairs;
  }

  private static double agreement(Labels a, Labels b) {
    return IntStream.range(0, a.size()).filter(i -> a.get(i) == b.get(i)).count()
        / (double) a.size();
  }

  private static double nmi(Labels a, Labels b) {
    double joint = entropy(a.size(), i -> 10 * a.get(i) + b.get(i));
    return (entropy(a.size(), a::get) + entropy(a.size(), b::get) - joint) / joint;
  }

  private static double entropy(int nodes, IntUnaryOperator label) {
    double[] shares = new double[100];
    IntStream.range(0, nodes).forEach(i -> shares[label.applyAsInt(i)] += 1.0 / nodes);
    return -Arrays.stream(shares).filter(s -> s > 0).map(s -> s * Math.log(s)).sum();
  }
}
