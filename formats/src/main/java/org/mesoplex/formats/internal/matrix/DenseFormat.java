package org.mesoplex.formats.internal.matrix;

import static org.mesoplex.core.Mention.setting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** A whole matrix as a table, with or without the names of its rows and columns. */
@Plugin(
    name = "dense",
    description =
        "One adjacency matrix as a table, or an incidence matrix whose rows and columns are two"
            + " modes.")
public record DenseFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK);
  }

  /** Tells whether a table is a matrix beyond doubt, whatever its headings may mean elsewhere. */
  public static boolean isAdjacency(Source source, List<String> head) {
    return Grid.of(source, head).filter(DenseFormat::isCertain).isPresent();
  }

  private static boolean isCertain(Grid grid) {
    return grid.hasOneSetOfNames() || (grid.looksSquare() && grid.columnNames().contains("V3"));
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return Grid.of(source, head)
        .filter(grid -> source.options().columns().isEmpty())
        .map(grid -> match(source, grid))
        .orElseGet(
            () ->
                source.options().columns().isEmpty() && Grid.strayCell(head).isPresent()
                    ? Match.likely("an adjacency matrix")
                    : Match.NONE);
  }

  private static Match match(Source source, Grid grid) {
    if (isCertain(grid)) {
      return Match.certain("an adjacency matrix");
    } else if (grid.looksSquare()) {
      return Match.likely("an adjacency matrix");
    }
    String incidence = "a matrix, whose rows and columns may be two modes";
    boolean named =
        !grid.columnNames().isEmpty()
            && Set.copyOf(grid.rowNames()).size() == grid.height()
            && grid.width() > 1;
    if (named) {
      // Row numbers beside a few columns are mostly a list that pandas or R wrote.
      boolean list =
          grid.width() <= Grid.WIDEST_LIST && grid.rowNames().stream().allMatch(Numbers::isNumber);
      return grid.emptyCorner() && !list ? Match.likely(incidence) : Match.possible(incidence);
    }
    if (grid.width() > Grid.WIDEST_LIST) {
      return Boolean.TRUE.equals(source.options().twoMode())
          ? Match.likely(incidence)
          : Match.possible(incidence);
    }
    return grid.width() == grid.height() && grid.width() > 2
        ? Match.possible("an adjacency matrix")
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    Grid grid =
        Grid.of(source, TextInput.head(source))
            .orElseThrow(
                () ->
                    source.error(
                        "it is no matrix: all cells but those of the first row and column must be"
                            + " numbers."
                            + Grid.strayCell(TextInput.head(source))
                                .map(cell -> " Mend " + cell + ".")
                                .orElse("")));
    List<String> rowNames = new ArrayList<>();
    EntryList entries = new EntryList(source);
    int first = grid.rowNames().isEmpty() ? 0 : 1;
    try (Rows rows = new Rows(source, grid.dialect()).table(grid.width() + first)) {
      List<String> top = grid.columnNames().isEmpty() || !rows.next() ? List.of() : rows.cells();
      List<String> columnNames =
          top.stream().skip(Math.max(0, top.size() - grid.width())).map(Ids::plain).toList();
      while (rows.next()) {
        rows.requireSize(
            rows.isBetweenBlanks() ? grid.width() + first : 1,
            grid.width() + first,
            grid.width() + " numbers");
        for (int cell = first; cell < rows.size(); cell++) {
          entries.add(rowNames.size(), cell - first, value(rows, cell));
        }
        rowNames.add(
            first == 0 ? Integer.toString(rowNames.size()) : Ids.plain(rows.required(0, "name")));
      }
      Names columns =
          columnNames.isEmpty() ? Names.numbered(grid.width()) : names(source, columnNames);
      if (columns.size() != grid.width()) {
        throw source.error(
            1, "expected a name for each of its " + grid.width() + " columns of numbers.");
      }
      return network(source, grid, names(source, rowNames), columns, entries, rowNames);
    }
  }

  private static double value(Rows rows, int cell) {
    if (rows.isDigits(cell)) {
      return rows.number(cell, "entry");
    }
    String text = rows.text(cell);
    return Grid.isBlank(text) || text.equalsIgnoreCase("false")
        ? 0
        : text.equalsIgnoreCase("true") ? 1 : rows.number(cell, "entry");
  }

  private static Names names(Source source, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isEmpty() || !seen.add(name)) {
        throw source.error(
            "its rows and its columns need names that differ, but "
                + (name.isEmpty() ? "one has none." : Rows.quote(name) + " stands twice."));
      }
    }
    return Names.of(names);
  }

  private static Network network(
      Source source, Grid grid, Names rows, Names columns, Entries entries, List<String> rowNames) {
    for (Names side : List.of(rows, columns)) {
      String last = side.size() == 0 ? "" : side.get(side.size() - 1);
      if (last.matches("(?i)(grand |row |column )?(totals?|sum):?|all")) {
        throw source.error(
            "its last row or column, "
                + Rows.quote(last)
                + ", seems to hold sums. Remove it, or rename it if it is a node.");
      }
    }
    Boolean twoMode = source.options().twoMode();
    if (Boolean.TRUE.equals(twoMode)) {
      return Matrices.incidence(source, rows, columns, entries);
    }
    boolean unnamed = grid.rowNames().isEmpty() || grid.columnNames().isEmpty();
    if (rows.size() == columns.size() && (unnamed || grid.isRespelled(rowNames))) {
      return Matrices.adjacency(source, grid.rowNames().isEmpty() ? columns : rows, entries);
    }
    List<String> all = new ArrayList<>(rowNames);
    int[] places =
        IntStream.range(0, columns.size()).map(c -> rows.indexOf(columns.get(c))).toArray();
    long shared = Arrays.stream(places).filter(place -> place >= 0).count();
    boolean same = shared == rows.size() && shared == columns.size();
    if (unnamed ? twoMode == null : shared == 0 && twoMode == null) {
      return Matrices.incidence(source, rows, columns, entries);
    } else if (unnamed) {
      throw source.error(
          "it has "
              + rows.size()
              + " rows and "
              + columns.size()
              + " columns, so it is no matrix of one mode.");
    } else if (!same
        && twoMode == null
        && (rowNames.stream().allMatch(Numbers::isNumber)
            || 2 * shared < Math.min(rows.size(), columns.size()))) {
      throw source.error(
          Message.of(
              "its rows and columns share "
                  + shared
                  + " names, but not all. If they are two kinds of node, give ",
              setting("two-mode", true),
              ", and otherwise ",
              setting("two-mode", false),
              "."));
    }
    for (int c = 0; c < places.length; c++) {
      if (places[c] < 0) {
        places[c] = all.size();
        all.add(columns.get(c));
      }
    }
    return Matrices.adjacency(
        source,
        Names.of(all),
        visitor ->
            entries.visit((row, column, value) -> visitor.accept(row, places[column], value)));
  }
}
