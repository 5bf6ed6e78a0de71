package org.mesoplex.detection.experiment;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.mesoplex.detection.internal.shared.StudyTables;
import org.mesoplex.formats.internal.shared.CsvText;

/** How many runs of each detector each version of Mesoplex made. Empty if that is not known. */
record Versions(List<Share> shares) {
  static final String FILE = "mesoplex-versions.csv";

  /** The one release that wrote no such file. */
  static final String FIRST = "0.1.0";

  private static final List<String> HEADER = List.of("detector", "version", "runs");

  record Share(String detector, String version, int runs) {}

  static Versions of(Design design, IntFunction<String> ofUnit) {
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    for (int unit = 0; unit < design.size(); unit++) {
      counts
          .computeIfAbsent(design.entrantOf(unit).name(), name -> new LinkedHashMap<>())
          .merge(ofUnit.apply(unit), 1, Integer::sum);
    }
    List<Share> shares = new ArrayList<>();
    counts.forEach(
        (name, runs) ->
            runs.forEach((version, count) -> shares.add(new Share(name, version, count))));
    return new Versions(List.copyOf(shares));
  }

  /** Reads those of the tables in a folder, whose journal may be that of a later attempt. */
  static Versions read(Path folder, Design design) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      boolean first =
          StudyFiles.wasFinishedWithout(folder, FILE)
              || FIRST.equals(Journal.header(folder).get(Journal.VERSION));
      return first ? of(design, unit -> FIRST) : new Versions(List.of());
    }
    try (Stream<List<String>> rows = StudyTables.rows(file)) {
      Versions read = new Versions(rows.skip(1).map(Versions::parse).toList());
      ResultTables.require(
          read.shares.isEmpty() || read.totals().equals(of(design, unit -> FIRST).totals()));
      return read;
    } catch (IllegalArgumentException | CsvParseException e) {
      throw ResultTables.changed(file, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Share parse(List<String> row) {
    ResultTables.require(row.size() == HEADER.size());
    return new Share(row.get(0), row.get(1), Integer.parseInt(row.get(2)));
  }

  private Map<String, Integer> totals() {
    Map<String, Integer> totals = new HashMap<>();
    shares.forEach(share -> totals.merge(share.detector(), share.runs(), Integer::sum));
    return totals;
  }

  Map<String, List<String>> detectors() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Share share : shares) {
      names.computeIfAbsent(share.version(), key -> new ArrayList<>()).add(share.detector());
    }
    names.replaceAll((version, list) -> List.copyOf(list));
    return Collections.unmodifiableMap(names);
  }

  Stream<String> table() {
    Stream<List<?>> rows =
        shares.stream().map(share -> List.of(share.detector(), share.version(), share.runs()));
    return Stream.concat(Stream.of(HEADER), rows).map(CsvText::row);
  }
}
