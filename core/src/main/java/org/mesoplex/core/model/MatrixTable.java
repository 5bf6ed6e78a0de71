package org.mesoplex.core.model;

import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Table;

/** Parts a table into entries and headings, and puts its rows in the order of its columns. */
final class MatrixTable {
  private final Table table;
  private final List<String> columnNames;
  private final List<String> rowNames;
  private final List<List<Double>> rows;

  MatrixTable(Table table) {
    this.table = table;
    List<Table.Row> all = table.rows();
    boolean headerIsARow = table.header().isEmpty() && startsWithHeader(all);
    List<String> header = headerIsARow ? all.get(0).cells() : table.header();
    List<Table.Row> lines = headerIsARow ? all.subList(1, all.size()) : all;
    boolean namesRows =
        !lines.isEmpty()
            && (lines.stream().allMatch(line -> isWord(line.cells().get(0)))
                || (!header.isEmpty() && lines.get(0).cells().size() == lines.size() + 1));
    int first = namesRows ? 1 : 0;
    columnNames = header.stream().skip(first).toList();
    rowNames = namesRows ? lines.stream().map(line -> line.cells().get(0)).toList() : List.of();
    rows =
        lines.stream()
            .map(
                line ->
                    IntStream.range(first, line.cells().size())
                        .mapToObj(c -> table.number(line, c))
                        .toList())
            .toList();
  }

  /** A header with numbers in it is known only by the shape that it leaves. */
  private static boolean startsWithHeader(List<Table.Row> lines) {
    if (lines.size() < 2) {
      return false;
    }
    List<String> top = lines.get(0).cells();
    return (lines.size() == top.size() && isWord(top.get(0)))
        || (lines.size() == top.size() + 1 && Headings.areACount(top));
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.codePointAt(0));
  }

  Matrix matrix() {
    if (!rowNames.isEmpty() && !columnNames.isEmpty() && columnNames.size() != rows.size()) {
      throw table.error(
          "it has "
              + rows.size()
              + " rows and "
              + columnNames.size()
              + " columns beside the names. Remove totals and notes, so that it is square.");
    }
    if (rowNames.isEmpty() || columnNames.isEmpty()) {
      return headed(columnNames.size() == rows.size() ? columnNames : rowNames);
    }
    for (List<String> spelled :
        List.of(rowNames, rowNames.stream().map(Headings::asRColumn).toList())) {
      List<Integer> order = columnNames.stream().map(spelled::indexOf).toList();
      if (order.stream().filter(row -> row >= 0).distinct().count() == rows.size()) {
        return new Matrix(
            order.stream().map(rows::get).toList(),
            order.stream().map(rowNames::get).toList(),
            table.file());
      }
    }
    if (Headings.countUp(rowNames)) {
      return headed(columnNames);
    }
    if (Headings.countUp(columnNames)) {
      return headed(rowNames);
    }
    throw table.error(
        "its rows are named "
            + rowNames
            + ", but its columns "
            + columnNames
            + ". Give both the same names, or remove those of the rows.");
  }

  private Matrix headed(List<String> headings) {
    return new Matrix(rows, headings, table.file());
  }
}
