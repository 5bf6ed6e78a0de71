package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.time.Dates;
import org.mesoplex.formats.internal.time.Timeline;

/** What each column of a table of edges holds. A role that no column has is {@link #NONE}. */
public final class EdgeColumns {
  public static final int NONE = -1;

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
  private static final Set<String> TYPES_OF_EDGE =
      Set.of("intralayer", "interlayer", "intra", "inter");

  /** The columns of an aspect's elements at the two ends of an edge. They may be one column. */
  public record AspectColumns(String name, int from, int to) {}

  final List<String> header;
  final List<AspectColumns> aspects = new ArrayList<>();
  int source;
  int target;
  int weight = NONE;
  int timestamp = NONE;
  int directed = NONE;
  int sourceClass = NONE;
  int targetClass = NONE;

  /** The time of day, where {@link #timestamp} holds only the date. */
  int clock = NONE;

  /** The ends of an interval; or in {@code start} alone, all times as Gephi lists them. */
  int start = NONE;

  int end = NONE;

  /** The side of the source, in a two-mode network that we wrote. */
  int side = NONE;

  boolean twoMode;

  /** The columns that each hold the weights of a layer. */
  final List<Integer> layers = new ArrayList<>();

  private final Source file;
  private final BitSet taken = new BitSet();

  private EdgeColumns(Source file, List<String> header) {
    this.file = file;
    this.header = header;
  }

  /** Tells whether cells name both ends of an edge. */
  static boolean isHeader(List<String> cells) {
    return hasUsualEnds(cells) || otherEnds(cells).isPresent();
  }

  private static boolean hasUsualEnds(List<String> cells) {
    return Headings.find(cells, Headings.SOURCE) >= 0 && Headings.find(cells, Headings.TARGET) >= 0;
  }

  private static Optional<List<String>> otherEnds(List<String> cells) {
    List<String> folded = cells.stream().map(Headings::fold).toList();
    return Stream.concat(Headings.OTHER_ENDS.stream(), Headings.TWO_MODES.stream())
        .filter(folded::containsAll)
        .findFirst();
  }

  /**
   * Finds the roles in a header.
   *
   * @param sample the first rows
   * @param survey gives more rows, which are read only to check a guess
   * @param known the names of aspects, if a manifest or the user gave them
   */
  static EdgeColumns of(
      Source file,
      List<String> header,
      List<List<String>> sample,
      Supplier<Survey> survey,
      List<String> known) {
    EdgeColumns columns = new EdgeColumns(file, header);
    columns.takeEnds();
    for (String name : known) {
      columns.takeKnownAspect(name);
    }
    columns.takeValues(sample);
    if (LayerColumnsFormat.NAME.equals(file.options().format())) {
      columns.takeLayerColumns(known.isEmpty());
    } else if (known.isEmpty()) {
      columns.takeAspects(sample, Suppliers.memoize(survey::get));
    }
    List<String> left =
        columns
            .free()
            .filter(c -> sample.isEmpty() || !new Survey(sample).isEmpty(c))
            .mapToObj(header::get)
            .toList();
    if (!left.isEmpty()) {
      file.warn(
          Message.of(
              "left out the columns " + String.join(", ", left) + ". Use ",
              setting("columns"),
              " to give one a role."));
    }
    return columns;
  }

  /** Returns the columns of the source, the target, the weight, the timestamp and the direction. */
  public List<Integer> roles() {
    return List.of(source, target, weight, timestamp, directed);
  }

  public List<AspectColumns> aspects() {
    return List.copyOf(aspects);
  }

  /** Tells whether it takes more than {@link #roles} and {@link #aspects} to read the table. */
  public boolean hasRareRoles() {
    return clock != NONE || start != NONE || side != NONE || twoMode || !layers.isEmpty();
  }

  private void takeEnds() {
    Optional<List<String>> pair = otherEnds(header).filter(ends -> !hasUsualEnds(header));
    twoMode =
        Objects.requireNonNullElse(
            file.options().twoMode(), pair.filter(Headings.TWO_MODES::contains).isPresent());
    boolean wide = LayerColumnsFormat.NAME.equals(file.options().format());
    IntStream.range(0, header.size())
        .filter(
            c -> Headings.isIndex(header.get(c)) && !(wide && c > 1 && !header.get(c).isEmpty()))
        .forEach(taken::set);
    if (pair.isPresent()) {
      source = takeOnly(Set.of(pair.get().get(0)), "source");
      target = takeOnly(Set.of(pair.get().get(1)), "target");
      return;
    }
    source = takeOnly(Set.of("source"), "source");
    source = source == NONE ? takeOnly(Headings.SOURCE, "source") : source;
    target = takeOnly(Set.of("target"), "target");
    target = target == NONE ? takeOnly(Headings.TARGET, "target") : target;
    if (source == NONE || target == NONE) {
      throw file.error(
          Message.of(
              setting("columns"),
              " must give a source and a target, as in ",
              setting("columns", "source,target,layer"),
              "."));
    }
  }

  private int takeOnly(Set<String> names, String role) {
    int[] found = free().filter(c -> names.contains(Headings.fold(header.get(c)))).toArray();
    if (found.length > 1) {
      throw file.error(
          Message.of(
              "both '"
                  + header.get(found[0])
                  + "' and '"
                  + header.get(found[1])
                  + "' may be the "
                  + role
                  + ". Say what each column holds, as in ",
              setting("columns", "source,target,layer,-,weight"),
              "."));
    }
    return found.length == 0 ? NONE : take(found[0]);
  }

  private int takeNamed(String name) {
    OptionalInt exact = free().filter(c -> header.get(c).equals(name)).findFirst();
    return exact.isPresent() ? take(exact.getAsInt()) : takeOnly(Set.of(Headings.fold(name)), name);
  }

  private int take(int column) {
    taken.set(column);
    return column;
  }

  private IntStream free() {
    return IntStream.range(0, header.size()).filter(c -> !taken.get(c));
  }

  private void takeKnownAspect(String name) {
    int from = takeNamed("source_" + name);
    int to = takeNamed(from == NONE ? name : "target_" + name);
    if (to == NONE) {
      throw file.error(
          "the column for the aspect '"
              + name
              + "' is missing. The header has: "
              + String.join(", ", header)
              + ".");
    }
    aspects.add(new AspectColumns(name, from == NONE ? to : from, to));
  }

  private void takeValues(List<List<String>> sample) {
    String chosen = file.options().weight();
    if (chosen != null && !chosen.equals(ReadOptions.NO_WEIGHT)) {
      weight = takeNamed(chosen);
      if (weight == NONE) {
        throw file.error(
            Message.of(
                setting("weight"),
                " names '" + chosen + "', but the header has: " + String.join(", ", header) + "."));
      }
    }
    int usual = takeOnly(Headings.WEIGHT, "weight");
    if (chosen == null && usual == NONE) {
      usual = takeOnly(Headings.AMOUNT, "weight");
      if (usual != NONE) {
        file.note(
            Message.of(
                "took the column '" + header.get(usual) + "' for weights (",
                setting("weight", "none").instead(),
                ")."));
      }
    }
    weight = chosen == null ? usual : weight;
    timestamp = takeOnly(Headings.TIMESTAMP, "timestamp");
    directed = takeOnly(Headings.DIRECTED, "direction");
    start = takeOnly(Set.of("intervalstart"), "start");
    end = takeOnly(Set.of("intervalend"), "end");
    if ((start == NONE) != (end == NONE)) {
      throw file.error("an interval needs both the columns interval-start and interval-end.");
    }
    side = header.contains("target_side") ? NONE : takeOnly(Set.of("sourceside"), "side");
    if (Headings.find(header, Headings.SOURCE_CLASS) >= 0
        && Headings.find(header, Headings.TARGET_CLASS) >= 0) {
      sourceClass = takeOnly(Headings.SOURCE_CLASS, "source's class");
      targetClass = takeOnly(Headings.TARGET_CLASS, "target's class");
    }
    for (int c : free().filter(c -> Headings.fold(header.get(c)).equals("type")).toArray()) {
      if (directed == NONE && holdsOnly(sample, c, Set.of("directed", "undirected"))) {
        directed = take(c);
      } else if (holdsOnly(sample, c, TYPES_OF_EDGE)) {
        take(c);
      }
    }
  }

  private static boolean holdsOnly(List<List<String>> sample, int column, Set<String> words) {
    return !sample.isEmpty()
        && sample.stream()
            .allMatch(row -> column < row.size() && words.contains(Headings.fold(row.get(column))));
  }

  private void takeLayerColumns(boolean findsAspects) {
    for (int c : free().filter(c -> !isRemark(c)).toArray()) {
      if (findsAspects && Headings.isAspect(header.get(c))) {
        addAspect(c);
      } else {
        layers.add(take(c));
      }
    }
    if (layers.isEmpty() || weight != NONE) {
      throw file.error(
          "beside the two ends it needs a column for each layer, and none of weights.");
    }
  }

  private boolean isRemark(int column) {
    return Headings.REMARK.contains(Headings.fold(header.get(column)));
  }

  private void addAspect(int column) {
    aspects.add(new AspectColumns(Headings.aspectName(header.get(column)), take(column), column));
  }

  /**
   * Takes the columns with usual names of aspects. In our own layout every column between the
   * target and the values may be one, if the data bear that out.
   */
  private void takeAspects(List<List<String>> sample, Supplier<Survey> survey) {
    boolean ours =
        target == source + 1
            && Headings.fold(header.get(source) + header.get(target)).equals("sourcetarget");
    int values =
        IntStream.of(weight, timestamp, directed, side)
            .filter(c -> c != NONE)
            .min()
            .orElse(header.size());
    IntPredicate inPlace = c -> ours && c > target && c < values && !isRemark(c);
    takeTimes(new Survey(sample), survey);
    for (int c : free().toArray()) {
      if (!taken.get(c)
          && !takePair(c, inPlace.test(c))
          && Headings.isAspect(header.get(c))
          && !new Survey(sample).isEmpty(c)) {
        addAspect(c);
      }
    }
    List<Integer> named =
        aspects.stream().flatMap(each -> Stream.of(each.from(), each.to())).distinct().toList();
    Supplier<Guesses> guesses =
        () -> new Guesses(file, header, survey.get(), List.of(source, target), named);
    for (int c : named) {
      if (file.options().window() == null
          && Headings.isTime(header.get(c))
          && new Survey(sample)
              .cells(c)
              .limit(1)
              .anyMatch(cell -> cell.contains(":") || Numbers.parse(cell) >= 1e8)) {
        guesses.get().requireSteps(c);
      }
    }
    if (free().anyMatch(c -> !isRemark(c))) {
      takeUnknown(guesses.get(), inPlace);
    }
    aspects.sort(Comparator.comparingInt(each -> Math.min(each.from(), each.to())));
  }

  private void takeUnknown(Guesses guesses, IntPredicate inPlace) {
    Survey survey = guesses.survey();
    free().filter(survey::isEmpty).forEach(taken::set);
    List<Integer> unknown = free().filter(c -> !isRemark(c)).boxed().toList();
    List<Integer> binary = unknown.stream().filter(survey::isBinary).toList();
    if (weight == NONE
        && guesses.areLayers(binary)
        && unknown.stream().noneMatch(c -> survey.isNumeric(c) && !binary.contains(c))) {
      binary.forEach(c -> layers.add(take(c)));
      file.note("took each of its " + binary.size() + " columns of 0 and 1 for a layer.");
      return;
    }
    if (weight == NONE
        && unknown.size() > 1
        && unknown.stream()
            .allMatch(c -> header.get(c).matches("X?\\d{4}") && survey.isNumeric(c))) {
      unknown.forEach(c -> layers.add(take(c)));
      file.note("took each of its " + unknown.size() + " columns of years for a layer.");
      return;
    }
    for (int c : unknown) {
      if (weight == NONE
          && Headings.fold(header.get(c)).equals("sign")
          && survey.cells(c).anyMatch(cell -> cell.startsWith("-"))) {
        weight = take(c);
      }
    }
    List<Integer> candidates =
        unknown.stream()
            .filter(c -> !taken.get(c) && inPlace.test(c) && guesses.couldBeAspect(c))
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
            weight != NONE);
      }
      addAspect(c);
    }
    OptionalInt left = free().filter(c -> !isRemark(c)).findFirst();
    if (aspects.isEmpty() && timestamp == NONE && start == NONE && left.isPresent()) {
      throw guesses.question(
          "no column has a usual name of a layer, and '"
              + header.get(left.getAsInt())
              + "' may hold layers or something else.",
          left.getAsInt(),
          unknown,
          weight != NONE);
    }
  }

  /** Takes a date beside a time of day, the two ends of an interval, or Gephi's list of times. */
  private void takeTimes(Survey first, Supplier<Survey> survey) {
    int date = findFree(Set.of("date", "day"));
    int time = findFree(Set.of("time", "hour", "timeofday"));
    if (timestamp == NONE
        && date != NONE
        && time != NONE
        && first.size() > 0
        && first.cells(time).noneMatch(cell -> Double.isNaN(Dates.parseClock(cell)))) {
      timestamp = take(date);
      clock = take(time);
    }
    if (timestamp != NONE
        && findFree(Headings.SPELLS) == NONE
        && first.cells(timestamp).anyMatch(cell -> cell.startsWith("<["))) {
      start = timestamp;
      timestamp = NONE;
    }
    int listed = findFree(Headings.SPELLS);
    int from = findFree(Headings.START);
    int to = findFree(Headings.END);
    if (start != NONE
        || timestamp != NONE
        || free().anyMatch(c -> Headings.fold(header.get(c)).equals(Timeline.ASPECT))) {
      return;
    }
    if (listed != NONE && survey.get().cells(listed).anyMatch(cell -> cell.startsWith("<"))) {
      start = take(listed);
    } else if (from != NONE && to != NONE && areIntervals(survey.get(), from, to)) {
      start = take(from);
      end = take(to);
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
    return free()
        .filter(c -> names.contains(Headings.fold(header.get(c))))
        .findFirst()
        .orElse(NONE);
  }

  private boolean takePair(int column, boolean inPlace) {
    for (int other : free().filter(c -> c != column).toArray()) {
      for (int[] ends : new int[][] {{column, other}, {other, column}}) {
        String name = aspectIn(FROM_ASPECT, ends[0]);
        if (!name.isEmpty()
            && name.equalsIgnoreCase(aspectIn(TO_ASPECT, ends[1]))
            && (inPlace || Headings.isAspect(name))) {
          aspects.add(new AspectColumns(Headings.aspectName(name), take(ends[0]), take(ends[1])));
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
