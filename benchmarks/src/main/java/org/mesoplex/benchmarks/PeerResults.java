package org.mesoplex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.settings.SettingText;

/**
 * What other programs reached on networks that the authors' generator drew. The folder that the
 * system property {@code mesoplex.reference} names holds them in {@code reference/}.
 */
final class PeerResults {
  private static final Map<String, Network> NETWORKS = new HashMap<>();

  /** A row of {@code peers.csv}. What was not measured is NaN. */
  record Row(
      String network,
      String method,
      String settings,
      double meanNmi,
      double modularitySum,
      double codelength,
      double seconds) {

    /** Returns one of our methods with this row's settings. */
    Detector detector(String name) {
      Setting type = Setting.of(Map.of(Setting.TYPE, name), Origin.of(name));
      return Catalog.discover()
          .create(Detector.class, SettingText.assign(type, List.of(settings.split(" ", -1))));
    }
  }

  private PeerResults() {}

  static boolean isAvailable() {
    return !System.getProperty("mesoplex.reference", "").isEmpty();
  }

  static Path file(String... names) {
    return Path.of(System.getProperty("mesoplex.reference", "") + "/reference", names);
  }

  static List<Row> rows() {
    try (Stream<String> lines = Files.lines(file("peers.csv"))) {
      return lines
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              c ->
                  new Row(c[0], c[1], c[2], number(c[4]), number(c[5]), number(c[6]), number(c[7])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  static Network network(String name) {
    return NETWORKS.computeIfAbsent(
        name, key -> Formats.discover().read(quiet(key, "edges.csv.gz")));
  }

  static Partition planted(String name) {
    return Formats.discover().readPartition(quiet(name, "partition.csv.gz"), network(name));
  }

  private static Source quiet(String... names) {
    return new Source(file(names), ReadOptions.DEFAULT, note -> {});
  }
}
