package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.table.EdgeColumns.AspectColumns;
import org.mesoplex.formats.internal.text.Comments;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;
import org.mesoplex.formats.internal.time.Timeline;
import org.mesoplex.formats.internal.time.Windows;

/** A table of edges whose columns are known. For one thread. */
public final class EdgeTable {
  private static final int MAX_COLUMNS = 200;
  private static final Set<String> ROLES =
      Set.of(
          "source",
          "target",
          "weight",
          "timestamp",
          "directed",
          "class1",
          "class2",
          "interval-start",
          "interval-end",
          "-",
          "");

  private final Source source;
  private final Dialect dialect;
  private final EdgeColumns columns;
  private final List<AspectColumns> aspects;
  private final @Nullable Windows windows;
  private final int time;

  private EdgeTable(Source source, Dialect dialect, EdgeColumns columns) {
    this.source = source;
    this.dialect = dialect;
    this.columns = columns;
    Double window = source.options().window();
    Optional<AspectColumns> timeLike =
        columns.aspects.stream().filter(a -> Axes.isNamedLikeTime(a.name())).findFirst();
    windows = window == null || columns.start != EdgeColumns.NONE ? null : new Windows(window);
    time =
        windows == null || columns.timestamp != EdgeColumns.NONE
            ? columns.timestamp
            : timeLike
                .orElseThrow(
                    () ->
                        source.error(
                            Message.of(
                                setting("window"),
                                " needs a column of times, named time or timestamp.")))
                .from();
    aspects =
        columns.aspects.stream()
            .filter(a -> windows == null || !timeLike.equals(Optional.of(a)))
            .toList();
  }

  /** Returns the header of a table of edges among a file's first lines. */
  public static Optional<Dialect.Header> findHeader(List<String> head) {
    return Dialect.findHeader(head, EdgeColumns::isHeader);
  }

  /**
   * Finds the columns of a file from its header and the user's options.
   *
   * @param aspects the names of its aspects, if they are known
   */
  public static EdgeTable open(Source source, List<String> aspects) {
    List<String> head = TextInput.head(source);
    List<String> given = source.options().columns();
    if (!given.isEmpty() && given.stream().noneMatch(entry -> entry.contains("="))) {
      return withRoles(source, head, given);
    }
    Dialect.Header header =
        Dialect.findHeader(
                head,
                cells -> cells.size() <= MAX_COLUMNS && EdgeColumns.isHeader(renamed(cells, given)))
            .orElseThrow(
                () ->
                    source.error(
                        Message.of(
                            "no header names both ends of an edge, such as source and target or"
                                + " from and to. Say what the columns hold: ",
                            setting("columns", "source,target,layer"),
                            " or ",
                            setting("columns", "source=From,target=To"),
                            ".")));
    Dialect dialect = header.dialect();
    return new EdgeTable(
        source,
        dialect,
        columnsOf(
            source,
            header.cells(),
            dialect.sample(head),
            () -> Survey.of(() -> rows(source, dialect, header.cells()), header.cells()),
            aspects));
  }

  /**
   * Finds the columns from a header, the first rows and the user's {@code ROLE=HEADING} entries.
   */
  public static EdgeColumns columnsOf(
      Source source, List<String> header, List<List<String>> sample, List<String> aspects) {
    return columnsOf(source, header, sample, () -> new Survey(sample), aspects);
  }

  private static EdgeColumns columnsOf(
      Source source,
      List<String> header,
      List<List<String>> sample,
      Supplier<Survey> survey,
      List<String> aspects) {
    List<String> given = source.options().columns();
    for (String entry : given) {
      if (renamed(header, List.of(entry)).equals(header)
          && !header.contains(entry.substring(entry.indexOf('=') + 1))) {
        throw source.error(
            Message.of(
                setting("columns"),
                " has "
                    + entry
                    + ", but needs ROLE=HEADING with one of: "
                    + String.join(", ", header)
                    + "."));
      }
    }
    List<String> known =
        aspects.isEmpty()
            ? aspectsAmong(given.stream().map(entry -> entry.replaceFirst("=.*", "")).toList())
            : aspects;
    return EdgeColumns.of(source, renamed(header, given), sample, survey, known);
  }

  /** Takes a role for each column in order. A first row that cannot be data is a header. */
  public static EdgeTable withRoles(Source source, List<String> head, List<String> roles) {
    Dialect dialect =
        findHeader(head)
            .map(Dialect.Header::dialect)
            .orElseGet(() -> belowUnknownHeader(source, head));
    List<String> header = roles.stream().map(role -> role.equals("-") ? "" : role).toList();
    return new EdgeTable(
        source,
        dialect,
        EdgeColumns.of(
            source, header, List.of(), () -> new Survey(List.of()), aspectsAmong(roles)));
  }

  /** Opens rows without a header, whose cells after the two ends are a layer each. */
  static EdgeTable ofLayerColumns(Source source, Dialect dialect, List<String> header) {
    return new EdgeTable(
        source,
        dialect,
        EdgeColumns.of(source, header, List.of(), () -> new Survey(List.of()), List.of()));
  }

  private static Dialect belowUnknownHeader(Source source, List<String> head) {
    Dialect dialect = Dialect.sniff(head);
    List<List<String>> rows = dialect.sample(head);
    if (rows.size() > 1 && rows.get(0).stream().noneMatch(Numbers::isNumber)) {
      boolean header = rows.get(1).stream().anyMatch(Numbers::isNumber);
      source.note(
          Message.of(
              "took its first row, " + Rows.quote(String.join(" ", rows.get(0))),
              header
                  ? ", for a header."
                  : Message.of(
                      ", for an edge. If it is a header, use ",
                      setting("columns", "ROLE=HEADING"),
                      ".")));
      return header ? dialect.belowFirstRow(head) : dialect;
    }
    return dialect;
  }

  private static List<String> aspectsAmong(List<String> roles) {
    return roles.stream()
        .filter(role -> !ROLES.contains(role))
        .map(role -> role.replaceFirst("^(source|target)_", ""))
        .distinct()
        .toList();
  }

  /** Replaces headings by the roles that entries like {@code source=From} give them. */
  private static List<String> renamed(List<String> header, List<String> entries) {
    List<String> result = new ArrayList<>(header);
    for (String entry : entries) {
      String[] sides = entry.split("=", 2);
      int column = sides.length < 2 ? -1 : Headings.find(header, Set.of(Headings.fold(sides[1])));
      if (column >= 0) {
        String role = sides[0].strip();
        result.replaceAll(
            heading -> heading.equalsIgnoreCase(role) ? "(" + heading + ") replaced" : heading);
        result.set(column, role.equals("-") ? "" : role);
      }
    }
    return result;
  }

  /** Returns the names of the network's aspects. */
  public List<String> aspectNames() {
    List<String> names = new ArrayList<>();
    if (windows != null || columns.start != EdgeColumns.NONE) {
      names.add(Timeline.ASPECT);
    }
    aspects.forEach(aspect -> names.add(aspect.name()));
    if (!columns.layers.isEmpty()) {
      names.add(names.contains(Axes.LAYER) ? "column" : Axes.LAYER);
    }
    return names.isEmpty() ? List.of(Axes.LAYER) : names;
  }

  /** Returns a builder for this table, in which contacts within a window add up. */
  public NetworkBuilder newBuilder() {
    return newBuilder(source);
  }

  private NetworkBuilder newBuilder(Source whole) {
    return new NetworkBuilder(
        new Axes(whole, aspectNames()), windows == null ? Repeats.MIRRORED : Repeats.SUMMED);
  }

  public Network read() {
    NetworkBuilder builder = newBuilder();
    readInto(builder);
    return builder.build();
  }

  /** Tells whether a column says which layer a row is in. */
  public boolean hasLayers() {
    return !aspects.isEmpty()
        || windows != null
        || columns.start != EdgeColumns.NONE
        || !columns.layers.isEmpty();
  }

  /**
   * Reads files with the same aspects as one network. Each has its own header; one may be empty.
   */
  public static Network readShards(Source whole, List<Path> files) {
    List<EdgeTable> shards =
        files.stream()
            .map(whole::at)
            .filter(file -> TextInput.firstBytes(file, 1).length > 0)
            .map(file -> open(file, List.of()))
            .toList();
    if (shards.isEmpty()) {
      throw whole.error("it is empty.");
    }
    NetworkBuilder builder = shards.get(0).newBuilder(whole);
    for (EdgeTable shard : shards) {
      if (!shard.aspectNames().equals(shards.get(0).aspectNames())
          || shard.hasLayers() != shards.get(0).hasLayers()) {
        throw shard.source.error(
            "its columns of layers differ from those of "
                + shards.get(0).source.file()
                + ", so the two are no shards of one network.");
      }
      shard.readRows(builder);
    }
    Windows.finish(
        shards.stream().map(shard -> shard.windows).filter(Objects::nonNull).toList(),
        builder.axes());
    return builder.build();
  }

  /** Adds the rows to a builder whose aspects are {@link #aspectNames}. */
  public void readInto(NetworkBuilder builder) {
    readRows(builder);
    Windows.finish(Stream.ofNullable(windows).toList(), builder.axes());
  }

  private Rows rows() {
    return rows(source, dialect, columns.header);
  }

  private static Rows rows(Source source, Dialect dialect, List<String> header) {
    return new Rows(source, dialect).table(header.size());
  }

  private void readRows(NetworkBuilder builder) {
    List<String> head = TextInput.head(source);
    Comments.directed(head).ifPresent(builder::directed);
    Comments.checkRows(
        source,
        head,
        new EdgeRowReader(source, builder, columns, aspects, time, windows, this::rows).read());
  }
}
