package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;
import static org.mesoplex.core.Mention.textSetting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Numbers;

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
  private final Source file;
  private final BitSet taken = new BitSet();

  private EdgeColumns(Source file, List<String> header) {
    this.file = file;
    this.header = header;
  }

  /** Tells whether cells name both ends of an edge. */
  static boolean isHeader(List<String> cells) {
    return Headings.find(cells, Headings.SOURCE) >= 0 && Headings.find(cells, Headings.TARGET) >= 0;
  }

  /**
   * Finds the roles in a header.
   *
   * @param sample the first rows
   * @param known the names of aspects, if a manifest or the user gave them
   */
  static EdgeColumns of(
      Source file, List<String> header, List<List<String>> sample, List<String> known) {
    EdgeColumns columns = new EdgeColumns(file, header);
    columns.takeEnds();
    for (String name : known) {
      columns.takeKnownAspect(name);
    }
    columns.takeValues(sample);
    if (known.isEmpty()) {
      columns.takeAspects(sample);
    }
    List<String> left = columns.free().mapToObj(header::get).toList();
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

  private void takeEnds() {
    IntStream.range(0, header.size())
        .filter(c -> Headings.isIndex(header.get(c)))
        .forEach(taken::set);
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

  /**
   * Takes the columns with usual names of aspects, and in our own layout every column between the
   * target and the values.
   */
  private void takeAspects(List<List<String>> sample) {
    boolean ours =
        target == source + 1
            && Headings.fold(header.get(source) + header.get(target)).equals("sourcetarget");
    int end =
        IntStream.of(weight, timestamp, directed)
            .filter(c -> c != NONE)
            .min()
            .orElse(header.size());
    for (int c : free().toArray()) {
      String heading = header.get(c);
      boolean inPlace =
          ours && c > target && c < end && !Headings.REMARK.contains(Headings.fold(heading));
      if (taken.get(c) || takePair(c, inPlace)) {
        continue;
      }
      if (Headings.isAspect(heading) || (inPlace && couldBeAspect(sample, c))) {
        aspects.add(new AspectColumns(Headings.aspectName(heading), take(c), c));
      }
    }
    OptionalInt unknown =
        free().filter(c -> !Headings.REMARK.contains(Headings.fold(header.get(c)))).findFirst();
    if (aspects.isEmpty() && timestamp == NONE && unknown.isPresent()) {
      String heading = header.get(unknown.getAsInt());
      throw file.error(
          Message.of(
              "no column has a usual name of a layer, and '"
                  + heading
                  + "' may hold layers or something else. Choose:\n  ",
              textSetting("columns", "layer=" + heading),
              "   it holds the layers\n  ",
              textSetting("columns", "weight=" + heading),
              "  it holds weights, of one layer\n  ",
              textSetting("columns", "-=" + heading),
              "       it is left out"));
    }
  }

  /** Empty cells or fractions show that a column of an unknown name holds no layers. */
  private static boolean couldBeAspect(List<List<String>> sample, int column) {
    return sample.stream()
        .map(row -> column < row.size() ? row.get(column) : "")
        .noneMatch(
            cell -> cell.isEmpty() || (Numbers.isNumber(cell) && Numbers.parse(cell) % 1 != 0));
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
