package org.mesoplex.formats.internal.shared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.table.EdgeColumns;
import org.mesoplex.formats.internal.table.EdgeTable;

/**
 * What the columns of a table of edges hold, found as in a CSV file, for a table that is elsewhere.
 * Columns count from 0, and -1 is none.
 *
 * @param values the columns of the source, the target, the weight, the timestamp and the direction
 * @param aspects for each aspect, its columns at the source and at the target
 * @param rare whether it has other roles too, such as intervals, which only the reader of files
 *     knows
 */
public record ColumnRoles(List<Integer> values, Map<String, List<Integer>> aspects, boolean rare) {
  /** Finds the roles from a header, the first rows, and the names of aspects if they are known. */
  public static ColumnRoles of(
      Source source, List<String> header, List<List<String>> sample, List<String> known) {
    EdgeColumns columns = EdgeTable.columnsOf(source, header, sample, known);
    Map<String, List<Integer>> aspects = new LinkedHashMap<>();
    columns.aspects().forEach(each -> aspects.put(each.name(), List.of(each.from(), each.to())));
    return new ColumnRoles(columns.roles(), aspects, columns.hasRareRoles());
  }
}
