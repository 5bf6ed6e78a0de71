package org.mesoplex.formats.internal.lists;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.convert.Sides;
import org.mesoplex.formats.internal.text.Comments;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;
import org.mesoplex.formats.internal.time.TimeColumn;
import org.mesoplex.formats.internal.time.Timeline;
import org.mesoplex.formats.internal.time.Windows;

/** The lists of KONECT and of Network Repository, whose first line says what they are. */
@Plugin(
    name = "konect",
    description =
        "KONECT's rows of 'node node [weight [time]]', directed, two-mode or with repeats as its"
            + " first line says.")
public record KonectFormat() implements Format {
  private static final Pattern KIND = Pattern.compile("%\\s*(sym|asym|bip)\\s+([a-z]+)\\b.*");
  private static final Pattern SIZES =
      Pattern.compile("%\\s*(\\d{1,18})\\s+(\\d{1,9})(?:\\s+(\\d{1,9}))?\\s*");

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return line(head, KIND).isPresent() && source.options().columns().isEmpty()
        ? Match.certain("node node [weight [time]]")
        : Match.NONE;
  }

  private static Optional<Matcher> line(List<String> head, Pattern pattern) {
    return head.stream()
        .map(Rows::trimmed)
        .filter(line -> !line.isEmpty())
        .takeWhile(line -> line.startsWith("%"))
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .findFirst();
  }

  @Override
  public Network read(Source source) {
    List<String> head = TextInput.head(source);
    Matcher kind =
        line(head, KIND)
            .orElseThrow(() -> source.error(1, "expected a first line like '% sym unweighted'."));
    if (kind.group(2).equals("dynamic")) {
      throw source.error(
          1,
          "it adds and removes edges over time, which Mesoplex does not read. Write each edge with"
              + " the columns start and end.");
    }
    Double window = source.options().window();
    Windows windows = window == null ? null : new Windows(window);
    Axes axes = new Axes(source, List.of(windows == null ? Axes.LAYER : Timeline.ASPECT));
    boolean repeats = kind.group(2).equals("positive") || kind.group(2).startsWith("multi");
    NetworkBuilder builder =
        new NetworkBuilder(axes, repeats || windows != null ? Repeats.SUMMED : Repeats.MIRRORED);
    builder.directed(kind.group(1).equals("asym"));
    Sides sides =
        Objects.requireNonNullElse(source.options().twoMode(), kind.group(1).equals("bip"))
            ? new Sides(builder)
            : null;
    Dialect dialect =
        new Dialect(Dialect.sniff(head).delimiter() == ',' ? ',' : Dialect.BLANKS, 0, false);
    TimeColumn times = new TimeColumn(source, () -> new Rows(source, dialect), 3);
    double[] largest = new double[2];
    long count = 0;
    try (Rows rows = new Rows(source, dialect)) {
      for (; rows.next(); count++) {
        rows.requireSize(
            windows == null ? 2 : 4,
            4,
            windows == null ? "node node [weight [time]]" : "node node weight time");
        int layer =
            axes.layer(
                windows == null
                    ? axes.elements(0).code(0)
                    : windows.element(times.read(rows, 3), times.isDated(), axes));
        builder.edge(
            node(rows, 0, sides, axes, largest), layer, node(rows, 1, sides, axes, largest), layer);
        if (rows.size() > 2) {
          builder.weight(rows.number(2, "weight"));
        }
        if (rows.size() > 3 && windows == null) {
          builder.timestamp(times.read(rows, 3));
        }
      }
    }
    Windows.finish(Stream.ofNullable(windows).toList(), axes);
    Optional<Matcher> sizes = line(head, SIZES);
    if (sizes.isPresent()) {
      Comments.checkRows(source, Long.parseLong(sizes.get().group(1)), count);
      addIsolated(sizes.get(), sides, axes, largest);
    }
    return builder.build();
  }

  /** Keeps each column's largest id, which is infinite if one is no number from 1. */
  private static int node(Rows rows, int cell, @Nullable Sides sides, Axes axes, double[] largest) {
    double id = rows.isDigits(cell) ? rows.number(cell, "node") : 0;
    largest[cell] = Math.max(largest[cell], id == 0 ? Double.POSITIVE_INFINITY : id);
    return sides == null ? rows.id(cell, axes.nodes(), "node") : sides.node(cell, rows, cell);
  }

  /** Some files count only the nodes that occur, and then have larger ids than that count. */
  private static void addIsolated(
      Matcher sizes, @Nullable Sides sides, Axes axes, double[] largest) {
    int[] counts = {
      Integer.parseInt(sizes.group(2)),
      Integer.parseInt(Objects.requireNonNullElse(sizes.group(3), sizes.group(2)))
    };
    axes.source()
        .requireHeap(
            (sides == null ? 60.0 : 300.0) * counts[0] + 60.0 * counts[1] * (sides == null ? 1 : 5),
            "the nodes that it states");
    boolean fits = largest[0] <= counts[0] && largest[1] <= counts[1];
    for (int side = 0; side < 2 && fits; side++) {
      for (int id = 1; id <= counts[side]; id++) {
        if (sides == null) {
          axes.nodes().code(id);
        } else {
          sides.node(side, Integer.toString(id));
        }
      }
    }
  }
}
