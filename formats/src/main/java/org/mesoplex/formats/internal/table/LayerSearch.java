package org.mesoplex.formats.internal.table;

import static org.mesoplex.formats.internal.table.EdgeColumns.NONE;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.table.EdgeColumns.AspectColumns;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.time.Dates;
import org.mesoplex.formats.internal.time.Timeline;

/** Finds the columns that give a table its layers, among those that have no role yet. */
final class LayerSearch {
  private static final Pattern FROM_ASPECT =
      Pattern.compile(
          "(?:source|from|src)[ _.-]+(.+)|(.+)[ _.-]+(?:source|from|src)|(?:source|from)?(layer)["
              + " _.]?(?:1|a|from)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern TO_ASPECT =
      Pattern.compile(
          "(?:target|to|dst)[ _.-]+(.+)|(.+)[ _.-]+(?:target|to|dst)|(?:target|to)?(layer)["
              + " _.]?(?:2|b|to)?",
          Pattern.CASE_INSENSITIVE);

  private final Source file;
  private final EdgeColumns columns;
  private final List<String> header;
  private final Survey first;
  private final Supplier<Survey> more;

  /** Takes the first rows, and a way to more, which are read only to check a guess. */
  LayerSearch(Source file, EdgeColumns columns, Survey first, Supplier<Survey> more) {
    this.file = file;
    this.columns = columns;
    header = columns.header;
    this.first = first;
    this.more = Suppliers.memoize(more::get);
  }

  /**
   * Takes the columns with usual names of aspects. In our own layout every column between the
   * target and the values may be one, if the data bear that out.
   */
  void run() {
    boolean ours =
        columns.target == columns.source + 1
            && Headings.fold(header.get(columns.source) + header.get(columns.target))
                .equals("sourcetarget");
    int values =
        IntStream.of(columns.weight, columns.timestamp, columns.directed, columns.side)
            .filter(c -> c != NONE)
            .min()
            .orElse(header.size());
    IntPredicate inPlace = c -> ours && c > columns.target && c < values && !columns.isRemark(c);
    takeTimes();
    for (int c : columns.free().toArray()) {
      if (columns.isFree(c)
          && !takePair(c, inPlace.test(c))
          && Headings.isAspect(header.get(c))
          && !first.isEmpty(c)) {
        columns.addAspect(c);
      }
    }
    List<Integer> named =
        columns.aspects.stream()
            .flatMap(each -> Stream.of(each.from(), each.to()))
            .distinct()
            .toList();
    Supplier<Guesses> guesses =
        () -> new Guesses(file, header, more.get(), List.of(columns.source, columns.target), named);
    for (int c : named) {
      if (file.options().window() == null
          && Headings.isTime(header.get(c))
          && first
              .cells(c)
              .limit(1)
              .anyMatch(cell -> cell.contains(":") || Numbers.parse(cell) >= 1e8)) {
        guesses.get().requireSteps(c);
      }
    }
    if (columns.free().anyMatch(c -> !columns.isRemark(c))) {
      takeUnknown(guesses.get(), inPlace);
    }
    columns.aspects.sort(Comparator.comparingInt(each -> Math.min(each.from(), each.to())));
  }

  private void takeUnknown(Guesses guesses, IntPredicate inPlace) {
    Survey survey = guesses.survey();
    columns.free().filter(survey::isEmpty).forEach(columns::take);
    List<Integer> unknown = columns.free().filter(c -> !columns.isRemark(c)).boxed().toList();
    List<Integer> binary = unknown.stream().filter(survey::isBinary).toList();
    if (columns.weight == NONE
        && guesses.areLayers(binary)
        && unknown.stream().noneMatch(c -> survey.isNumeric(c) && !binary.contains(c))) {
      binary.forEach(c -> columns.layers.add(columns.take(c)));
      file.note("took each of its " + binary.size() + " columns of 0 and 1 for a layer.");
      return;
    }
    if (columns.weight == NONE
        && unknown.size() > 1
        && unknown.stream()
            .allMatch(c -> header.get(c).matches("X?\\d{4}") && survey.isNumeric(c))) {
      unknown.forEach(c -> columns.layers.add(columns.take(c)));
      file.note("took each of its " + unknown.size() + " columns of years for a layer.");
      return;
    }
    for (int c : unknown) {
      if (columns.weight == NONE
          && Headings.fold(header.get(c)).equals("sign")
          && survey.cells(c).anyMatch(cell -> cell.startsWith("-"))) {
        columns.weight = columns.take(c);
      }
    }
    List<Integer> candidates =
        unknown.stream()
            .filter(c -> columns.isFree(c) && inPlace.test(c) && guesses.couldBeAspect(c))
            .toList();
    for (int c : candidates) {
      if (!guesses.isAspect(c, candidates)) {
        throw guesses.question(
            "the column '"
                + header.get(c)
                + "' has no usual name, and its "
                + survey.distinct(List.of(c))
                + " values in "
                + survey.size()
                + " rows do not look like layers.",
            c,
            unknown,
            columns.weight != NONE);
      }
      columns.addAspect(c);
    }
    OptionalInt left = columns.free().filter(c -> !columns.isRemark(c)).findFirst();
    if (columns.aspects.isEmpty()
        && columns.timestamp == NONE
        && columns.start == NONE
        && left.isPresent()) {
      throw guesses.question(
          "no column has a usual name of a layer, and '"
              + header.get(left.getAsInt())
              + "' may hold layers or something else.",
          left.getAsInt(),
          unknown,
          columns.weight != NONE);
    }
  }

  /** Takes a date beside a time of day, the two ends of an interval, or Gephi's list of times. */
  private void takeTimes() {
    int date = findFree(Set.of("date", "day"));
    int time = findFree(Set.of("time", "hour", "timeofday"));
    if (columns.timestamp == NONE
        && date != NONE
        && time != NONE
        && first.size() > 0
        && first.cells(time).noneMatch(cell -> Double.isNaN(Dates.parseClock(cell)))) {
      columns.timestamp = columns.take(date);
      columns.clock = columns.take(time);
    }
    if (columns.timestamp != NONE
        && findFree(Headings.SPELLS) == NONE
        && first.cells(columns.timestamp).anyMatch(cell -> cell.startsWith("<["))) {
      columns.start = columns.timestamp;
      columns.timestamp = NONE;
    }
    int listed = findFree(Headings.SPELLS);
    int from = findFree(Headings.START);
    int to = findFree(Headings.END);
    if (columns.start != NONE
        || columns.timestamp != NONE
        || columns.free().anyMatch(c -> Headings.fold(header.get(c)).equals(Timeline.ASPECT))) {
      return;
    }
    if (listed != NONE && more.get().cells(listed).anyMatch(cell -> cell.startsWith("<"))) {
      columns.start = columns.take(listed);
    } else if (from != NONE && to != NONE && areIntervals(more.get(), from, to)) {
      columns.start = columns.take(from);
      columns.end = columns.take(to);
    }
  }

  /** Two aspects of these names would have layers that end before they start. */
  private static boolean areIntervals(Survey survey, int from, int to) {
    List<String> starts = survey.cells(from).toList();
    List<String> ends = survey.cells(to).toList();
    return !survey.isEmpty(from)
        && !starts.isEmpty()
        && starts.stream()
            .limit(10)
            .allMatch(
                cell -> Numbers.isMissing(cell) || Numbers.isNumber(cell) || Dates.isDate(cell))
        && 10
                * IntStream.range(0, starts.size())
                    .filter(i -> Numbers.parse(starts.get(i)) > Numbers.parse(ends.get(i)))
                    .count()
            < starts.size();
  }

  private int findFree(Set<String> names) {
    return columns
        .free()
        .filter(c -> names.contains(Headings.fold(header.get(c))))
        .findFirst()
        .orElse(NONE);
  }

  private boolean takePair(int column, boolean inPlace) {
    for (int other : columns.free().filter(c -> c != column).toArray()) {
      for (int[] ends : new int[][] {{column, other}, {other, column}}) {
        String name = aspectIn(FROM_ASPECT, ends[0]);
        if (!name.isEmpty()
            && name.equalsIgnoreCase(aspectIn(TO_ASPECT, ends[1]))
            && (inPlace || Headings.isAspect(name))) {
          columns.aspects.add(
              new AspectColumns(
                  Headings.aspectName(name), columns.take(ends[0]), columns.take(ends[1])));
          return true;
        }
      }
    }
    return false;
  }

  private String aspectIn(Pattern pattern, int column) {
    Matcher matcher = pattern.matcher(header.get(column));
    return matcher.matches()
        ? IntStream.rangeClosed(1, 3)
            .mapToObj(matcher::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("")
        : "";
  }
}
