package org.mesoplex.formats.internal.lists;

import java.util.List;
import java.util.OptionalInt;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;

/** A first row that counts the nodes and edges of a list: 'nodes edges' or 'nodes nodes edges'. */
final class SizeLine {
  /** In a shorter list, an edge may fit by chance. */
  private static final int FEWEST_EDGES = 6;

  private SizeLine() {}

  /** Returns the number of nodes, if the first row counts the others and no id is larger. */
  static OptionalInt nodes(Source source, List<String> head) {
    Dialect dialect = Shape.of(head).dialect();
    List<String> first = dialect.sample(head).stream().findFirst().orElse(List.of());
    if (first.size() < 2
        || first.size() > 3
        || !first.stream().allMatch(cell -> cell.matches("\\d{1,9}"))
        || (first.size() == 3 && !first.get(0).equals(first.get(1)))) {
      return OptionalInt.empty();
    }
    int nodes = Integer.parseInt(first.get(0));
    int stated = Integer.parseInt(first.get(first.size() - 1));
    long count = -1;
    try (Rows rows = new Rows(source, dialect)) {
      for (; count <= stated && rows.next(); count++) {
        if (count >= 0 && !(isUpTo(rows, 0, nodes) && isUpTo(rows, 1, nodes))) {
          return OptionalInt.empty();
        }
      }
    }
    return count == stated && count >= FEWEST_EDGES ? OptionalInt.of(nodes) : OptionalInt.empty();
  }

  private static boolean isUpTo(Rows row, int cell, int nodes) {
    return cell < row.size() && row.isDigits(cell) && row.number(cell, "node") <= nodes;
  }
}
