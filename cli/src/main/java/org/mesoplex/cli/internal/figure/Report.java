package org.mesoplex.cli.internal.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.detection.experiment.Design;
import org.mesoplex.detection.experiment.Outcome;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Standing;
import org.mesoplex.detection.experiment.Unit;

/** The figures of a study, and the page that gathers them. For one thread. */
public final class Report {
  /** The name of the page. */
  public static final String FILE = "report.html";

  private final Results results;
  private final Design design;
  private @Nullable List<Figure> figures;

  public Report(Results results) {
    this.results = results;
    design = results.design();
  }

  public Results results() {
    return results;
  }

  /** Returns the figures, which need {@link Fonts}. */
  public List<Figure> figures() {
    if (figures == null) {
      figures = StudyFigures.of(results);
    }
    return figures;
  }

  /** Writes every figure as PNG and SVG, and the page. */
  public void write(Path folder) throws IOException {
    for (Figure figure : figures()) {
      figure.write(folder);
    }
    Files.write(folder.resolve(FILE), page());
  }

  /** Returns the ranking by the first score that is shown, with a heading as its first row. */
  public static List<List<String>> ranking(Results results) {
    String score = results.shownScores().get(0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "rank",
            "detector",
            "best setting",
            Words.score(score),
            "against rank 1",
            "seconds",
            "failed"));
    int rank = 0;
    for (Standing standing : Standing.rank(results, score)) {
      rows.add(
          List.of(
              standing.variant().entrant().isCeiling()
                  ? "ceiling"
                  : standing.failed() > 0 ? "-" : Integer.toString(++rank),
              standing.variant().entrant().name(),
              Words.values(standing.variant().values()),
              interval(standing.score()),
              interval(standing.gap()),
              Double.isNaN(standing.seconds())
                  ? ""
                  : String.format(Locale.ROOT, "%.3f", standing.seconds()),
              standing.failed() == 0 ? "0" : standing.failed() + " of " + standing.runs()));
    }
    return rows;
  }

  private static String interval(Standing.Estimate estimate) {
    return Double.isNaN(estimate.mean())
        ? ""
        : String.format(Locale.ROOT, "%.3f", estimate.mean())
            + (Double.isNaN(estimate.margin())
                ? ""
                : String.format(Locale.ROOT, " ± %.3f", estimate.margin()));
  }

  /** Returns the page, one file that needs no network. */
  public byte[] page() {
    Page page = new Page("Benchmark study");
    page.paragraph(
        Words.count(design.size(), "run")
            + " of "
            + Words.count(design.entrants().size(), "detector")
            + " at "
            + Words.count(design.sweep().size(), "point")
            + " of the model. Each point has "
            + Words.count(design.partitions(), "partition")
            + " × "
            + Words.count(design.networks(), "network")
            + " × "
            + Words.count(design.runs(), "run")
            + ", and every detector saw the same networks. Seed "
            + design.seed()
            + ", "
            + versions()
            + ".");
    page.heading("Ranking")
        .table("ranking", ranking(results), column -> column >= 3)
        .paragraph(rankingNote());
    results.whyNoCeiling().forEach(page::paragraph);
    page.heading("Figures");
    figures().forEach(page::figure);
    addFailures(page.heading("Failures"));
    page.heading("To repeat it");
    if (design.hasObjects()) {
      page.paragraph(
          "Run the program that built it. This text only names the objects that it gave.");
    } else if (results.text().contains("\"python-function\"")) {
      page.paragraph(
          "Run the Python program that made it. This text names its functions, each with a digest"
              + " of its code.");
    } else {
      addCommands(page);
    }
    return page.code(results.text()).bytes();
  }

  /** Names what made the rows, which need not be the version that draws them. */
  private String versions() {
    Map<String, List<String>> versions = results.versions();
    if (versions.size() < 2) {
      return "Mesoplex " + versions.keySet().stream().findAny().orElse("of an unrecorded version");
    }
    return versions.entrySet().stream()
        .map(each -> each.getKey() + " (" + String.join(", ", each.getValue()) + ")")
        .collect(Collectors.joining(" and ", "Mesoplex ", ""));
  }

  private void addCommands(Page page) {
    page.paragraph(
        "Save the text at the end as " + Results.EXPERIMENT + ". It holds the model and the seed.");
    // The detector may be wrapped in another, and a report builds no plugin that could be asked.
    boolean commands = results.text().contains("\"command\"");
    page.code(
        "mesoplex experiment "
            + Results.EXPERIMENT
            + (commands ? " --allow-commands" : "")
            + " --out again");
    IntStream.range(0, design.unitsPerNetwork())
        .mapToObj(design::unit)
        .filter(unit -> !unit.variant().entrant().isCeiling())
        .findFirst()
        .ifPresent(
            unit ->
                page.paragraph(
                        "Any row of "
                            + Results.RESULTS
                            + " can be made alone, from its values and seeds. In the study's"
                            + " folder, this makes row "
                            + (unit.number() + 1)
                            + ":")
                    .code(replay(unit)));
  }

  private String rankingNote() {
    String over =
        design.partitions() > 1
            ? Words.count(design.partitions(), "partition")
            : Words.count(design.networks(), "network") + " of the one partition";
    String intervals =
        design.partitions() * design.networks() == 1
            ? "One network per point gives no confidence interval."
            : "± gives the 95% confidence interval, from the means of the "
                + over
                + ". The difference from rank 1 is paired by network, so judge by its interval"
                + " whether a detector is behind.";
    return "Means over all points of the model. "
        + intervals
        + (design.variants().size() > design.entrants().size()
            ? " A detector with a sweep has the one setting that did best, which flatters it:"
                + " without planted labels, that setting is not known."
            : "");
  }

  private void addFailures(Page page) {
    Map<List<String>, List<Outcome>> groups = new LinkedHashMap<>();
    results.outcomes().stream()
        .filter(Outcome::isFailure)
        .forEach(
            outcome ->
                groups
                    .computeIfAbsent(
                        List.of(
                            design.unit(outcome.unit()).variant().entrant().name(),
                            outcome.status().toString()),
                        key -> new ArrayList<>())
                    .add(outcome));
    if (groups.isEmpty()) {
      page.paragraph("None.");
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("detector", "status", "runs", "first message")));
    groups.forEach(
        (key, outcomes) ->
            rows.add(
                List.of(
                    key.get(0),
                    key.get(1),
                    Words.count(outcomes.size()),
                    outcomes.get(0).message())));
    page.table("failures", rows, column -> column == 2)
        .paragraph(
            "Means and figures leave these runs out, and a detector has no rank if each of its"
                + " settings has some. "
                + Results.FAILURES
                + " lists them all.");
  }

  private String replay(Unit unit) {
    return "mesoplex generate "
        + Results.MODEL
        + options(design.assignments(unit.point()))
        + " --partition-seed "
        + unit.seeds().partition()
        + " --edge-seed "
        + unit.seeds().edges()
        + " --out network\n"
        + "mesoplex detect network --method "
        + quoted(unit.variant().entrant().type())
        + options(unit.variant().assignments())
        + " --seed "
        + unit.detectorSeed()
        + " --out found.csv\nmesoplex score network found.csv";
  }

  private static String options(List<String> assignments) {
    return assignments.stream()
        .map(assignment -> " --set " + quoted(assignment))
        .collect(Collectors.joining());
  }

  private static String quoted(String word) {
    return word.matches("[\\w.=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
