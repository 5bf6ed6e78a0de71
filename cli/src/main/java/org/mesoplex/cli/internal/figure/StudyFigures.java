package org.mesoplex.cli.internal.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.detection.experiment.Design;
import org.mesoplex.detection.experiment.Entrant;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Standing;
import org.mesoplex.detection.experiment.Variant;

/** Chooses and draws the figures of a study, by what it sweeps. */
final class StudyFigures {
  private static final Dimension SMALL = new Dimension(215, 175);
  private static final Dimension LARGE = new Dimension(380, 260);
  private static final int MOST_COLUMNS = 5;
  private static final int MOST_ROWS = 6;
  private static final int MOST_PAGES = 4;
  private static final String MU = "edges.mu";

  private final Scores scores;
  private final Design design;

  /** The model's points, by the key that has a curve for each value: μ if it is swept. */
  private final Grid model;

  private StudyFigures(Scores scores) {
    this.scores = scores;
    design = scores.design();
    List<String> keys = Grid.varying(design.sweep());
    model =
        new Grid(
            design.sweep(),
            keys.contains(MU)
                ? List.of(MU)
                : keys.subList(Math.max(0, keys.size() - 1), keys.size()));
  }

  /** Returns the figures of each score that the experiment shows, and that of time. */
  static List<Figure> of(Results results) {
    List<Figure> figures = new ArrayList<>();
    for (String key : results.shownScores()) {
      Scores scores = new Scores(results, key);
      if (scores.entrants().isEmpty()) {
        return List.of();
      }
      StudyFigures study = new StudyFigures(scores);
      figures.addAll(study.comparison());
      figures.addAll(study.curves());
      figures.addAll(HeatMaps.of(scores));
      if (key.equals(results.shownScores().get(0))) {
        figures.addAll(study.time(results));
      }
    }
    return figures;
  }

  /** Splits panels into figures of a legible size. */
  static List<Figure> pages(
      String name,
      String caption,
      Legend legend,
      List<Supplier<Panel>> panels,
      int group,
      Dimension size) {
    int columns =
        group <= MOST_COLUMNS
            ? group
            : IntStream.of(5, 4, 3).filter(count -> group % count == 0).findFirst().orElse(4);
    int each = columns * MOST_ROWS;
    int pages = (panels.size() + each - 1) / each;
    String cut =
        pages > MOST_PAGES
            ? " Only the first "
                + MOST_PAGES * each
                + " of "
                + Words.count(panels.size())
                + " panels are drawn; summary.csv has all."
            : "";
    String file = name.replaceAll("[^\\w-]", "_");
    return IntStream.range(0, Math.min(pages, MOST_PAGES))
        .mapToObj(
            page ->
                new Figure(
                    page == 0 ? file : file + "-" + (page + 1),
                    caption + cut,
                    legend,
                    panels.stream()
                        .skip((long) page * each)
                        .limit(each)
                        .map(Supplier::get)
                        .toList(),
                    columns,
                    size))
        .toList();
  }

  private String band() {
    return design.partitions() == 1
        ? ""
        : " Bands and bars span the lowest and highest mean among the "
            + design.partitions()
            + " partitions.";
  }

  /** A figure's file has no caption, so its legend tells of a missing ceiling. */
  private String ceilingTitle() {
    if (scores.caveat().isEmpty()) {
      return "";
    }
    return scores.entrants().stream().anyMatch(Entrant::isCeiling)
        ? "some points have no ceiling"
        : "this model has no ceiling";
  }

  private Look lookOf(Entrant entrant, String label) {
    int index = design.entrants().indexOf(entrant);
    boolean ceiling = entrant.isCeiling();
    return new Look(label, ceiling ? Color.BLACK : Palette.distinct(index), index, ceiling);
  }

  static String atBest(Entrant entrant) {
    List<String> keys = Grid.varying(entrant.sweep());
    return entrant.name()
        + (keys.isEmpty()
            ? ""
            : keys.stream().map(Words::symbol).collect(Collectors.joining(", ", " (best ", ")")));
  }

  private List<Figure> comparison() {
    List<Look> looks =
        scores.entrants().stream().map(entrant -> lookOf(entrant, atBest(entrant))).toList();
    List<Supplier<Panel>> panels = new ArrayList<>();
    model
        .slices()
        .forEach(
            (values, points) ->
                panels.add(() -> comparisonPanel(Words.values(values), points, looks)));
    boolean tuned = design.variants().size() > design.entrants().size();
    String caption =
        "The "
            + scores.label()
            + " of each detector."
            + band()
            + (tuned
                ? " A detector with a sweep has its best setting at each point, which is chosen"
                    + " with the planted labels in hand."
                : "");
    return pages(
        "compare-" + scores.key(),
        caption + scores.caveat(),
        Legend.of(ceilingTitle(), looks),
        panels,
        panels.size(),
        panels.size() > 2 ? SMALL : LARGE);
  }

  private Panel comparisonPanel(String title, List<Integer> points, List<Look> looks) {
    List<Entrant> entrants = scores.entrants();
    Ticks across =
        model.drawsKey()
            ? Ticks.of(Words.axis(model.key(0)), model.values(0))
            : Ticks.inTurn("detector", entrants.stream().map(Entrant::name).toList(), false);
    Panel panel = new Panel(title, across, scores.axis());
    for (int e = 0; e < entrants.size(); e++) {
      Entrant entrant = entrants.get(e);
      List<Panel.Point> curve =
          points.stream()
              .map(
                  point ->
                      new Panel.Point(
                          across.positionOf(
                              model.drawsKey() ? model.value(point, 0) : entrant.name()),
                          scores.best(point, entrant)))
              .toList();
      add(
          panel,
          across,
          looks.get(e),
          curve,
          model.drawsKey() ? e : 0,
          model.drawsKey() ? entrants.size() : 1);
    }
    return panel;
  }

  private static void add(
      Panel panel, Ticks across, Look look, List<Panel.Point> points, int set, int sets) {
    if (across.isOrdered()) {
      panel.curve(look, points);
    } else {
      panel.dots(look, points, set, sets);
    }
  }

  /** The variants that one panel sets side by side. */
  private record Column(String title, Supplier<Ticks> axis, Map<String, Variant> variants) {}

  private List<Figure> curves() {
    List<Column> columns = new ArrayList<>();
    Map<String, Variant> fixed = new LinkedHashMap<>();
    for (Entrant entrant : scores.entrants()) {
      List<String> keys = Grid.varying(entrant.sweep());
      if (keys.isEmpty()) {
        fixed.put(entrant.name(), scores.variantsOf(entrant).get(0));
      } else if (!HeatMaps.suits(entrant.sweep())) {
        columns.addAll(
            columnsOf(
                entrant,
                Collections.max(
                    keys, Comparator.comparingInt(key -> entrant.sweep().values(key).size()))));
      }
    }
    if (!columns.isEmpty() && !fixed.isEmpty()) {
      columns.add(
          new Column(
              "others", () -> Ticks.inTurn("detector", List.copyOf(fixed.keySet()), false), fixed));
    }
    Map<String, Look> looks = Look.byValue(model.values(0));
    List<Supplier<Panel>> panels = new ArrayList<>();
    model
        .slices()
        .forEach(
            (values, points) ->
                columns.forEach(
                    column ->
                        panels.add(() -> curvePanel(column, Words.values(values), points, looks))));
    String each = model.drawsKey() ? ", with a curve for each " + Words.symbol(model.key(0)) : "";
    Legend legend =
        model.drawsKey() ? Legend.of(Words.axis(model.key(0)), looks.values()) : Legend.NONE;
    return panels.isEmpty()
        ? List.of()
        : pages(
            "curves-" + scores.key(),
            "The "
                + scores.label()
                + " against each detector's parameter"
                + each
                + "."
                + band()
                + scores.caveat(),
            legend,
            panels,
            columns.size() == 1 ? panels.size() : columns.size(),
            panels.size() > 2 ? SMALL : LARGE);
  }

  private List<Column> columnsOf(Entrant entrant, String key) {
    Grid grid = new Grid(entrant.sweep(), List.of(key));
    List<Variant> all = scores.variantsOf(entrant);
    List<Column> columns = new ArrayList<>();
    grid.slices()
        .forEach(
            (values, points) ->
                columns.add(
                    new Column(
                        Words.joined(entrant.name(), Words.values(values)),
                        () -> Ticks.of(Words.axis(key), grid.values(0)),
                        points.stream()
                            .collect(Collectors.toMap(point -> grid.value(point, 0), all::get)))));
    return columns;
  }

  private Panel curvePanel(
      Column column, String where, List<Integer> points, Map<String, Look> looks) {
    Ticks across = column.axis().get();
    Panel panel = new Panel(Words.joined(column.title(), where), across, scores.axis());
    for (int point : points) {
      Look look = requireNonNull(looks.get(model.value(point, 0)));
      List<Panel.Point> curve = new ArrayList<>();
      column
          .variants()
          .forEach(
              (label, variant) ->
                  curve.add(new Panel.Point(across.positionOf(label), scores.at(point, variant))));
      add(panel, across, look, curve, look.marker(), looks.size());
    }
    return panel;
  }

  private List<Figure> time(Results results) {
    List<Standing> finished =
        Standing.ofAllVariants(results, scores.key()).stream()
            .filter(standing -> standing.failed() < standing.runs())
            .toList();
    if (finished.isEmpty()) {
      return List.of();
    }
    ToDoubleFunction<Standing> seconds = standing -> Math.max(1e-6, standing.seconds());
    DoubleSummaryStatistics span = finished.stream().mapToDouble(seconds).summaryStatistics();
    Panel panel =
        new Panel(
            "", Ticks.logarithmic("seconds per run", span.getMin(), span.getMax()), scores.axis());
    List<Look> looks = new ArrayList<>();
    for (Entrant entrant : scores.entrants()) {
      List<Panel.Point> dots =
          finished.stream()
              .filter(standing -> standing.variant().entrant().equals(entrant))
              .map(
                  standing ->
                      new Panel.Point(
                          Math.log10(seconds.applyAsDouble(standing)), standing.score().mean()))
              .toList();
      if (!dots.isEmpty()) {
        looks.add(lookOf(entrant, entrant.name()));
        panel.dots(looks.get(looks.size() - 1), dots, 0, 1);
      }
    }
    String caption =
        "Time against "
            + scores.label()
            + ", both as means over all networks. Each setting of a detector has a marker. A run"
            + " has one thread.";
    return List.of(
        new Figure(
            "time", caption + scores.caveat(), Legend.of("", looks), List.of(panel), 1, LARGE));
  }
}
