package org.mesoplex.formats.internal.lists;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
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
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/** A plain list of the edges of one layer. */
@Plugin(
    name = "edge-list",
    description = "One layer, as rows of 'node node [weight]' without a header.")
public record EdgeListFormat() implements Format {
  private static final Pattern WITH_DICTIONARY =
      Pattern.compile("(\\S++)\\s++(\\S++)\\s++\\{(.*)}");

  /** NumPy 2 spells its numbers like {@code np.float64(0.5)}. */
  private static final Pattern ENTRY = Pattern.compile("'([^']*+)': (?:np\\.\\w++\\()?([^,)]*+)");

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    if (hasDictionaries(head)) {
      return Match.certain("node node {data}");
    }
    Shape shape = Shape.of(head);
    if (shape.width() <= 3 && hasSizeLine(source, head)) {
      return Match.likely("a line of sizes, then node node [weight]");
    }
    if (shape.width() == 2) {
      // Words may be a heading or prose, and a heading of unknown names may hide another meaning.
      boolean numbers =
          shape.isWhole(0, 1)
              && shape.dialect().skip() == 0
              && shape.rows().size() == shape.dialect().sample(head).size();
      return numbers ? Match.likely("node node") : Match.possible("node node");
    }
    return shape.width() == 3 && shape.isNumeric(2)
        ? Match.possible("node node weight")
        : Match.NONE;
  }

  private static boolean hasSizeLine(Source source, List<String> head) {
    try {
      return SizeLine.nodes(source, head).isPresent();
    } catch (InputException noTable) {
      return false;
    }
  }

  /** NetworkX ends each row with the edge's data, as a Python dictionary. */
  private static boolean hasDictionaries(List<String> head) {
    List<String> rows =
        head.stream().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    return !rows.isEmpty()
        && rows.stream().map(Rows::trimmed).allMatch(WITH_DICTIONARY.asMatchPredicate());
  }

  @Override
  public Network read(Source source) {
    NetworkBuilder builder = new NetworkBuilder(new Axes(source), Repeats.MIRRORED);
    Axes axes = builder.axes();
    int layer = axes.layer(axes.elements(0).code(0));
    List<String> head = TextInput.head(source);
    boolean dictionaries = hasDictionaries(head);
    Comments.directed(head).ifPresent(builder::directed);
    Sides sides = Boolean.TRUE.equals(source.options().twoMode()) ? new Sides(builder) : null;
    long count = 0;
    try (Rows rows = dictionaries ? new Rows(source, Dialect.WORDS) : Shape.open(source)) {
      rows.wholeLines(dictionaries);
      OptionalInt stated = dictionaries ? OptionalInt.empty() : SizeLine.nodes(source, head);
      if (stated.isPresent() && rows.next()) {
        source.note(
            "took its first row for the numbers of nodes and edges, of "
                + stated.getAsInt()
                + " nodes. Those without an edge are left out.");
      }
      for (; rows.next(); count++) {
        if (dictionaries) {
          addWithDictionary(rows, builder, layer, sides);
          continue;
        }
        rows.requireSize(2, 3, "node node [weight]");
        int from = sides == null ? rows.id(0, axes.nodes(), "node") : sides.node(0, rows, 0);
        int to = sides == null ? rows.id(1, axes.nodes(), "node") : sides.node(1, rows, 1);
        builder.edge(from, layer, to, layer);
        // NetworkX ends a row with {} where an edge has no data, whatever the delimiter.
        if (rows.size() == 3 && (rows.isDigits(2) || !rows.text(2).equals("{}"))) {
          builder.weight(rows.number(2, "weight"));
        }
      }
    }
    Comments.checkRows(source, head, count);
    return builder.build();
  }

  private static void addWithDictionary(
      Rows rows, NetworkBuilder builder, int layer, @Nullable Sides sides) {
    Matcher row = WITH_DICTIONARY.matcher(rows.raw());
    if (!row.matches()) {
      throw rows.error("expected 'node node {data}', but found " + Rows.quote(rows.raw()) + ".");
    }
    Axes axes = builder.axes();
    IntUnaryOperator end =
        side ->
            sides == null
                ? axes.nodes().code(row.group(side + 1))
                : sides.node(side, row.group(side + 1));
    builder.edge(end.applyAsInt(0), layer, end.applyAsInt(1), layer);
    String weight = Objects.requireNonNullElse(axes.source().options().weight(), "weight");
    for (Matcher entry = ENTRY.matcher(row.group(3)); entry.find(); ) {
      if (entry.group(1).equals(weight)) {
        double value = Numbers.parse(entry.group(2).strip());
        if (Double.isNaN(value)) {
          throw rows.error(
              "the weight must be a finite number, but is " + Rows.quote(entry.group(2)) + ".");
        }
        builder.weight(value);
      } else {
        axes.source().note("left out the edge attribute " + Rows.quote(entry.group(1)) + ".");
      }
    }
  }
}
