package org.mesoplex.formats.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * Finds the column of a table of node attributes that holds a network's ids, whatever its heading.
 */
public final class NodeColumn {
  /** Starts the entry of a source's columns that names the column of nodes. */
  static final String ROLE = "node=";

  private NodeColumn() {}

  /**
   * Returns the source with the column chosen that has the most of these names, unless the usual
   * one does.
   */
  public static Source matched(Source source, Names nodes, List<String> fileIds) {
    List<String> head = TextInput.head(source);
    Optional<Dialect.Header> found =
        Dialect.findHeader(head, cells -> PartitionTable.communityColumn(source, cells) >= 0);
    if (found.isEmpty()
        || !source.options().columns().isEmpty()
        || head.get(found.get().dialect().skip() - 1).startsWith("#")) {
      return source;
    }
    List<String> header = found.get().cells();
    boolean usual = PartitionTable.findHeader(source, head).isPresent();
    int community = PartitionTable.communityColumn(source, header);
    List<Integer> candidates =
        IntStream.range(0, header.size())
            .filter(c -> c != community && !Headings.isAspect(header.get(c)))
            .boxed()
            .toList();
    if (EdgeColumns.isHeader(header)
        || (usual && (candidates.size() < 2 || header.get(0).equals("node")))) {
      return source;
    }
    Survey survey =
        Survey.of(() -> new Rows(source, found.get().dialect()).table(header.size()), header);
    Set<String> ids = Set.copyOf(fileIds);
    long[] known = new long[header.size()];
    for (int c : candidates) {
      Set<String> values = survey.cells(c).map(Ids::plain).collect(Collectors.toSet());
      known[c] =
          Math.max(
              values.stream().filter(value -> nodes.indexOf(value) >= 0).count(),
              values.stream().filter(ids::contains).count());
    }
    // Among equals, a heading like id comes before another, and that before pandas' row numbers.
    ToIntFunction<Integer> rank =
        c ->
            Headings.NODE.contains(Headings.fold(header.get(c)))
                ? 2
                : Headings.isIndex(header.get(c)) ? 0 : 1;
    Optional<Integer> best =
        candidates.stream()
            .max(Comparator.<Integer>comparingLong(c -> known[c]).thenComparingInt(rank))
            .filter(c -> 2 * known[c] >= Math.min(survey.size(), nodes.size()));
    if (best.isEmpty()) {
      return source;
    }
    source.note("took its column '" + header.get(best.get()) + "' for the nodes.");
    return source.with(source.options().withColumns(ROLE + header.get(best.get())));
  }
}
