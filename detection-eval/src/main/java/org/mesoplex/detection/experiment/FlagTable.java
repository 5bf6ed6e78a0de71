package org.mesoplex.detection.experiment;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.mesoplex.detection.internal.shared.StudyTables;

/** The file with a row for each flag of each network. */
final class FlagTable {
  private static final List<String> COLUMNS =
      List.of("partition", "network", "partition_seed", "edge_seed", "flag", "message");

  private final Design design;
  private final Map<List<String>, List<Facts.Flag>> byNetwork = new HashMap<>();

  /** Reads the file of a study, if it has one. */
  FlagTable(Path folder, Design design) throws IOException {
    this.design = design;
    Path file = folder.resolve(Results.FLAGS);
    if (!Files.exists(file) || StudyFiles.wasFinishedWithout(folder, Results.FLAGS)) {
      return;
    }
    int flag = design.sweep().keys().size() + COLUMNS.indexOf("flag");
    try (Stream<List<String>> rows = StudyTables.rows(file)) {
      rows.skip(1)
          .forEach(
              row -> {
                ResultTables.require(row.size() == flag + 2);
                byNetwork
                    .computeIfAbsent(row.subList(0, flag), key -> new ArrayList<>())
                    .add(new Facts.Flag(row.get(flag), row.get(flag + 1)));
              });
    } catch (IllegalArgumentException | CsvParseException e) {
      throw ResultTables.changed(file, e);
    }
  }

  List<Facts.Flag> of(Unit unit) {
    return byNetwork.getOrDefault(
        network(design, unit).stream().map(Object::toString).toList(), List.of());
  }

  static Stream<String> rows(Results results) {
    Design design = results.design();
    return ResultTables.table(
        ResultTables.join(design.sweep().keys(), COLUMNS),
        results.flagged().stream()
            .flatMap(
                run ->
                    Objects.requireNonNull(run.facts()).flags().stream()
                        .map(
                            flag ->
                                ResultTables.join(
                                    network(design, design.unit(run.unit())),
                                    List.of(flag.kind(), flag.message())))));
  }

  private static List<?> network(Design design, Unit unit) {
    return ResultTables.join(
        List.copyOf(design.sweep().at(unit.point()).values()),
        List.of(unit.partition(), unit.network(), unit.seeds().partition(), unit.seeds().edges()));
  }
}
