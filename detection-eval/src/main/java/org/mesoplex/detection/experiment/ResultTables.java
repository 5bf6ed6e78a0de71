package org.mesoplex.detection.experiment;

import static org.mesoplex.core.Mention.operation;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.detection.internal.shared.StudyTables;
import org.mesoplex.formats.internal.shared.CsvText;

/** The CSV files of results. */
final class ResultTables {
  private ResultTables() {}

  static Stream<String> results(Results results) {
    return results(results.design(), results.scoreKeys(), results.outcomes());
  }

  static Stream<String> results(Design design, List<String> scores, List<Outcome> outcomes) {
    List<String> keys = design.sweptKeys();
    List<String> blank = Collections.nCopies(scores.size(), "");
    return table(
        header(design, scores),
        outcomes.stream()
            .map(
                outcome ->
                    join(
                        identity(design, keys, outcome),
                        outcome.isOk() ? outcome.scores() : blank,
                        List.of(outcome.seconds()))));
  }

  private static List<?> header(Design design, List<String> scores) {
    return join(design.sweptKeys(), Design.COLUMNS, scores, List.of("seconds"));
  }

  /** Lists the messages of some runs. */
  static Stream<String> messages(Results results, Predicate<Outcome> which) {
    Design design = results.design();
    List<String> keys = design.sweptKeys();
    return table(
        join(keys, Design.COLUMNS, List.of("message")),
        results.outcomes().stream()
            .filter(which)
            .map(outcome -> join(identity(design, keys, outcome), List.of(outcome.message()))));
  }

  static Stream<String> summary(Results results) {
    Design design = results.design();
    List<String> keys = design.sweptKeys();
    List<String> figures =
        results.scoreKeys().stream()
            .flatMap(key -> Stream.of(key, key + "_sd", key + "_low", key + "_high"))
            .toList();
    int variants = design.variants().size();
    return table(
        join(keys, List.of("detector", "runs", "failed"), figures, List.of("seconds")),
        IntStream.range(0, design.sweep().size() * variants)
            .mapToObj(
                cell ->
                    summaryRow(
                        results, keys, cell / variants, design.variants().get(cell % variants))));
  }

  private static List<?> summaryRow(
      Results results, List<String> keys, int point, Variant variant) {
    List<Outcome> cell = results.outcomes(point, variant);
    List<Object> row = new ArrayList<>(swept(results.design(), keys, point, variant));
    row.addAll(
        List.of(
            variant.entrant().name(),
            cell.size(),
            cell.stream().filter(Outcome::isFailure).count()));
    for (String score : results.scoreKeys()) {
      Spread spread = results.spread(point, variant, score);
      row.addAll(List.of(spread.mean(), spread.deviation(), spread.low(), spread.high()));
    }
    row.add(Math.rint(results.seconds(point, variant).mean() * 1e6) / 1e6);
    return row;
  }

  private static List<?> identity(Design design, List<String> keys, Outcome outcome) {
    Unit unit = design.unit(outcome.unit());
    return join(
        swept(design, keys, unit.point(), unit.variant()),
        List.of(
            unit.variant().entrant().name(),
            unit.partition(),
            unit.network(),
            unit.run(),
            unit.seeds().partition(),
            unit.seeds().edges(),
            unit.detectorSeed(),
            outcome.status()));
  }

  private static List<String> swept(Design design, List<String> keys, int point, Variant variant) {
    Map<String, String> values = design.sweptValues(point, variant);
    return keys.stream().map(key -> values.getOrDefault(key, "")).toList();
  }

  private static List<?> join(List<?>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }

  private static Stream<String> table(List<?> header, Stream<? extends List<?>> rows) {
    return Stream.concat(Stream.of(header), rows).map(CsvText::row);
  }

  static Results read(Path folder, Design design, Scoring scoring) {
    Versions versions = Versions.read(folder, design);
    Path file = folder.resolve(Results.RESULTS);
    try (Stream<List<String>> table = StudyTables.rows(file)) {
      Iterator<List<String>> rows = table.iterator();
      Iterator<String> failures = messages(folder.resolve(Results.FAILURES)).iterator();
      Iterator<String> reasons = messages(folder.resolve(Results.NO_CEILING)).iterator();
      require(rows.hasNext() && rows.next().equals(header(design, scoring.keys)));
      List<String> keys = design.sweptKeys();
      List<Outcome> outcomes = new ArrayList<>();
      while (rows.hasNext()) {
        List<String> row = rows.next();
        int first = keys.size() + Design.COLUMNS.size();
        require(row.size() == first + scoring.keys.size() + 1 && outcomes.size() < design.size());
        Outcome outcome =
            parse(outcomes.size(), row.subList(first - 1, row.size()), failures, reasons);
        require(
            identity(design, keys, outcome).stream()
                .map(Object::toString)
                .toList()
                .equals(row.subList(0, first)));
        outcomes.add(outcome);
      }
      return new Results(
          design,
          scoring,
          outcomes,
          versions,
          Files.readString(folder.resolve(Results.EXPERIMENT)),
          Files.readString(folder.resolve(Results.MODEL)));
    } catch (IllegalArgumentException | CsvParseException e) {
      throw changed(file, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputException changed(Path file, Exception cause) {
    return new InputException(
        Message.of(
            file + " was changed, and no longer fits " + Results.EXPERIMENT + ". Repeat ",
            operation("experiment", "the experiment"),
            ", which writes it again from the saved runs."),
        cause);
  }

  /** Reads the status, the scores and the seconds. */
  private static Outcome parse(
      int unit, List<String> cells, Iterator<String> failures, Iterator<String> reasons) {
    Outcome.Status status = Outcome.Status.parse(cells.get(0));
    double seconds = Double.parseDouble(cells.get(cells.size() - 1));
    Iterator<String> messages = status == Outcome.Status.NO_CEILING ? reasons : failures;
    return status == Outcome.Status.OK
        ? new Outcome(
            unit,
            status,
            cells.subList(1, cells.size() - 1).stream().map(Double::valueOf).toList(),
            seconds,
            "")
        : new Outcome(unit, status, List.of(), seconds, messages.hasNext() ? messages.next() : "");
  }

  private static List<String> messages(Path file) throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    try (Stream<List<String>> rows = StudyTables.rows(file)) {
      return rows.skip(1).map(row -> row.get(row.size() - 1)).toList();
    }
  }

  static void require(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException("A row is not the one that the experiment has there.");
    }
  }
}
