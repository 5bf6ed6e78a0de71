package org.mesoplex.formats.internal.table;

import static org.mesoplex.core.Mention.setting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.table.EdgeColumns.AspectColumns;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** A table of edges whose columns are known, and the loop that reads its rows. For one thread. */
public final class EdgeTable {
  private static final int MAX_COLUMNS = 200;
  private static final Set<String> ROLES =
      Set.of("source", "target", "weight", "timestamp", "directed", "class1", "class2", "-", "");
  private static final Set<String> YES = Set.of("true", "t", "1", "1.0", "yes", "y", "directed");
  private static final Set<String> NO =
      Set.of("false", "f", "0", "0.0", "no", "n", "undirected", "", "na");

  private final Source source;
  private final Dialect dialect;
  private final EdgeColumns columns;
  private final List<AspectColumns> aspects;
  private final @Nullable Windows windows;
  private final int time;
  private int lastElement;
  private int lastLayer;

  private EdgeTable(Source source, Dialect dialect, EdgeColumns columns) {
    this.source = source;
    this.dialect = dialect;
    this.columns = columns;
    Double window = source.options().window();
    Optional<AspectColumns> timeLike =
        columns.aspects.stream().filter(a -> Axes.isNamedLikeTime(a.name())).findFirst();
    windows = window == null ? null : new Windows(window);
    time =
        window == null || columns.timestamp != EdgeColumns.NONE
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
            .filter(a -> window == null || !timeLike.equals(Optional.of(a)))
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
        source, dialect, columnsOf(source, header.cells(), dialect.sample(head), aspects));
  }

  /**
   * Finds the columns from a header, the first rows and the user's {@code ROLE=HEADING} entries.
   */
  public static EdgeColumns columnsOf(
      Source source, List<String> header, List<List<String>> sample, List<String> aspects) {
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
    return EdgeColumns.of(source, renamed(header, given), sample, known);
  }

  /** Takes a role for each column in order. A first row that cannot be data is a header. */
  public static EdgeTable withRoles(Source source, List<String> head, List<String> roles) {
    Dialect dialect =
        findHeader(head)
            .map(Dialect.Header::dialect)
            .orElseGet(() -> belowUnknownHeader(source, head));
    List<String> header = roles.stream().map(role -> role.equals("-") ? "" : role).toList();
    return new EdgeTable(
        source, dialect, EdgeColumns.of(source, header, List.of(), aspectsAmong(roles)));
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
    List<String> names =
        Stream.concat(
                Stream.of("time").filter(name -> windows != null),
                aspects.stream().map(AspectColumns::name))
            .toList();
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
    return !aspects.isEmpty() || windows != null;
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

  private void readRows(NetworkBuilder builder) {
    Axes axes = builder.axes();
    lastLayer = -1;
    int width = columns.header.size();
    int[] elements = new int[aspectNames().size()];
    boolean interlayer = aspects.stream().anyMatch(aspect -> aspect.from() != aspect.to());
    try (Rows rows = new Rows(source, dialect).table(width)) {
      while (rows.next()) {
        if (!rows.isDigits(columns.source) && isHeaderAgain(rows)) {
          continue;
        }
        if (rows.size() > width) {
          throw rows.error(
              "it has "
                  + rows.size()
                  + " cells for "
                  + width
                  + " columns. Put a name or number that holds the separator in double quotes.");
        }
        int from = rows.id(columns.source, axes.nodes(), "source");
        int to = rows.id(columns.target, axes.nodes(), "target");
        if (windows != null) {
          elements[0] = windows.element(rows, time, axes);
        } else if (aspects.isEmpty()) {
          elements[0] = axes.elements(0).code(0);
        }
        int fromLayer = layer(rows, axes, elements, true);
        int toLayer = interlayer ? layer(rows, axes, elements, false) : fromLayer;
        builder.edge(from, fromLayer, to, toLayer);
        readValues(rows, builder, fromLayer, toLayer);
        if (columns.sourceClass != EdgeColumns.NONE) {
          builder.attribute("class", from, rows.text(columns.sourceClass));
          builder.attribute("class", to, rows.text(columns.targetClass));
        }
      }
    }
  }

  private boolean isHeaderAgain(Rows rows) {
    return rows.is(columns.source, columns.header.get(columns.source))
        && rows.cells().equals(columns.header);
  }

  private int layer(Rows rows, Axes axes, int[] elements, boolean atSource) {
    int first = elements.length - aspects.size();
    for (int a = 0; a < aspects.size(); a++) {
      AspectColumns aspect = aspects.get(a);
      elements[first + a] =
          rows.id(atSource ? aspect.from() : aspect.to(), axes.elements(first + a), aspect.name());
    }
    // Rows mostly stay in a layer, and most files have one aspect.
    if (elements.length > 1 || elements[0] != lastElement || lastLayer < 0) {
      lastElement = elements[0];
      lastLayer = axes.layer(elements);
    }
    return lastLayer;
  }

  private void readValues(Rows rows, NetworkBuilder builder, int fromLayer, int toLayer) {
    if (columns.weight != EdgeColumns.NONE) {
      builder.weight(rows.number(columns.weight, "weight"));
    }
    if (time != EdgeColumns.NONE
        && windows == null
        && (rows.isDigits(time) || !Numbers.isMissing(rows.text(time)))) {
      builder.timestamp(rows.time(time));
    }
    if (columns.directed != EdgeColumns.NONE) {
      String cell = rows.text(columns.directed).toLowerCase(Locale.ROOT);
      if (!YES.contains(cell) && !NO.contains(cell)) {
        throw rows.error("the direction must be true or false, but is " + Rows.quote(cell) + ".");
      }
      if (!builder.directed(fromLayer, toLayer, YES.contains(cell))) {
        throw rows.error(
            Message.of(
                "its layer has both directed and undirected edges. Give ",
                setting("directed", true),
                " or ",
                setting("directed", false),
                "."));
      }
    }
  }
}
