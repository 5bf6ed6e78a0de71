package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;

/** What each column of a table of edges holds. A role that no column has is {@link #NONE}. */
public final class EdgeColumns {
  public static final int NONE = -1;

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
    Survey first = new Survey(sample);
    if (LayerColumnsFormat.NAME.equals(file.options().format())) {
      columns.takeLayerColumns(known.isEmpty());
    } else if (known.isEmpty()) {
      new LayerSearch(file, columns, first, survey).run();
    }
    List<String> left =
        columns.free().filter(c -> !first.isEmpty(c)).mapToObj(header::get).toList();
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

  int take(int column) {
    taken.set(column);
    return column;
  }

  boolean isFree(int column) {
    return !taken.get(column);
  }

  IntStream free() {
    return IntStream.range(0, header.size()).filter(this::isFree);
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

  boolean isRemark(int column) {
    return Headings.REMARK.contains(Headings.fold(header.get(column)));
  }

  void addAspect(int column) {
    aspects.add(new AspectColumns(Headings.aspectName(header.get(column)), take(column), column));
  }
}
