package org.mesoplex.core.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * A table that a model takes as a parameter, named in a model file by its path. Immutable.
 *
 * @param file where it was read from, or null if it was made in memory
 * @param header the column names, or nothing if the first row already holds data
 * @param rows the rows below the header, with decimal points in their numbers
 */
@ReadBy(Table.Syntax.class)
public record Table(@Nullable Path file, List<String> header, List<Row> rows) {
  /** The trimmed cells of one row, and the line on which it starts. */
  public record Row(long line, List<String> cells) {
    public Row {
      cells = List.copyOf(cells);
    }
  }

  public Table {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }

  /** Makes a table of numbers in memory. */
  public static Table of(List<String> header, double[]... rows) {
    List<Row> converted = new ArrayList<>();
    for (double[] row : rows) {
      converted.add(
          new Row(converted.size() + 1L, Arrays.stream(row).mapToObj(Double::toString).toList()));
    }
    return new Table(null, header, converted);
  }

  /** Returns the column with this name, whatever its case and spacing, or -1. */
  public int findColumn(String name) {
    return header.stream().map(Table::folded).toList().indexOf(folded(name));
  }

  private static String folded(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "_");
  }

  /** Returns the column with this name, or throws an error that says what the header holds. */
  public int column(String name) {
    int column = findColumn(name);
    if (column < 0) {
      throw error(
          "the column '"
              + name
              + "' is missing. "
              + (header.isEmpty()
                  ? "Add a header row."
                  : "The header has: " + String.join(", ", header) + "."));
    }
    return column;
  }

  /** Returns a cell as a finite number. */
  public double number(Row row, int column) {
    String cell = column < row.cells().size() ? row.cells().get(column) : "";
    Setting setting = Setting.ofText(cell, Origin.of(place(row) + ", " + columnName(column)));
    return setting.number();
  }

  /** Returns the number of the name in a cell. Numbered names may be written like {@code 3.0}. */
  public int index(Row row, int column, Names names) {
    if (names.isNumbered()) {
      return index(row, column, names.size());
    }
    String cell = column < row.cells().size() ? row.cells().get(column) : "";
    int index = names.indexOf(cell);
    if (index < 0) {
      throw error(
          row,
          columnName(column)
              + " must be named as in the planted partition, like '"
              + names.get(0)
              + "', got '"
              + cell
              + "'.");
    }
    return index;
  }

  private int index(Row row, int column, int count) {
    double number = number(row, column);
    if (number != Math.rint(number) || number < 0 || number >= count) {
      throw error(
          row,
          columnName(column)
              + " must be a whole number from 0 to "
              + (count - 1)
              + ", got "
              + row.cells().get(column)
              + ".");
    }
    return (int) number;
  }

  /** Returns how to find a row's layer, from the columns named by a prefix and each aspect. */
  public ToIntFunction<Row> layerColumns(String prefix, Layers layers) {
    int[] columns =
        layers.aspects().stream().mapToInt(aspect -> column(prefix + aspect.name())).toArray();
    return row -> {
      int[] coordinates = new int[columns.length];
      Arrays.setAll(coordinates, a -> index(row, columns[a], layers.elements(a)));
      return layers.layer(coordinates);
    };
  }

  /** Returns one row for each node: by the column "node", or without it in the order written. */
  public List<Row> rowsByNode(Names names) {
    int nodes = names.size();
    int column = findColumn("node");
    if (column < 0) {
      if (rows.size() != nodes) {
        throw error("there are " + rows.size() + " rows for " + nodes + " nodes. Give one each.");
      }
      return rows;
    }
    Row[] byNode = new Row[nodes];
    for (Row row : rows) {
      int node = index(row, column, names);
      if (byNode[node] != null) {
        throw error(
            row,
            "node " + names.get(node) + " is on line " + byNode[node].line() + " too. Remove one.");
      }
      byNode[node] = row;
    }
    int missing = Arrays.asList(byNode).indexOf(null);
    if (missing >= 0) {
      throw error(
          "node "
              + names.get(missing)
              + " has no row. List all nodes from "
              + names.get(0)
              + " to "
              + names.get(nodes - 1)
              + ".");
    }
    return List.of(byNode);
  }

  /** Returns the column with this name, or the only column of a table without a header. */
  public int columnOrOnly(String name) {
    return header.isEmpty() && rows.stream().allMatch(row -> row.cells().size() == 1)
        ? 0
        : column(name);
  }

  /** Returns a cell as a number from {@code min} to {@code max}. */
  public double number(Row row, int column, double min, double max) {
    double number = number(row, column);
    if (number < min || number > max) {
      throw error(
          row,
          columnName(column)
              + " must be from "
              + (float) min
              + " to "
              + (float) max
              + ", got "
              + row.cells().get(column)
              + ".");
    }
    return number;
  }

  public InputException error(String problem) {
    return new InputException(name() + ": " + problem);
  }

  public InputException error(Row row, String problem) {
    return new InputException(place(row) + ": " + problem);
  }

  private String name() {
    return file == null ? "table" : file.toString();
  }

  private String place(Row row) {
    return name() + ", line " + row.line();
  }

  private String columnName(int column) {
    return column < header.size() ? "'" + header.get(column) + "'" : "column " + (column + 1);
  }

  static final class Syntax implements Codec<Table> {
    @Override
    public String syntax() {
      return "path of a table";
    }

    @Override
    public Table read(Setting setting, Catalog catalog) {
      if (!Files.isRegularFile(setting.path())) {
        throw setting.error(
            "there is no file " + setting.path() + ". Paths are relative to the model file.");
      }
      return catalog.service(InputFiles.class).table(setting.path());
    }

    @Override
    public Object write(Table table) {
      return table.file() == null ? "(a table in memory)" : table.file();
    }
  }
}
