package org.mesoplex.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/** A partition with a row for each node and a column for each layer. */
@Plugin(
    name = "matrix",
    description =
        "A partition with a row for each node and a column for each layer, with or without their"
            + " names.")
public record MatrixFormat() implements Format {
  private static final String READING = "a row for each node, a column for each layer";

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_PARTITION);
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    if (header(head).isPresent()) {
      return Match.likely(READING);
    }
    Shape shape = Shape.of(head);
    int width = shape.width();
    if (width == 0 || !shape.isWhole(IntStream.range(Math.min(1, width - 1), width).toArray())) {
      return Match.NONE;
    }
    boolean repeats =
        shape.isWhole(0) && 4 * shape.distinct(Math.max(1, width - 1)) <= 3L * shape.rows().size();
    // A heading that is not understood may say that the columns are something else.
    return width == 1 || (shape.dialect().skip() == 0 && (width > 3 || repeats))
        ? Match.likely(READING)
        : Match.possible(READING);
  }

  /**
   * A header has layers after a first cell that is empty or names the nodes, or only words like V1.
   */
  private static Optional<Dialect.Header> header(List<String> head) {
    return Dialect.findHeader(
        head,
        cells ->
            (cells.size() > 2
                    && namesNodes(cells.get(0))
                    && cells.stream()
                        .noneMatch(
                            cell ->
                                Headings.isAspect(cell)
                                    || Headings.fold(cell).matches("source|from")))
                || cells.stream()
                    .allMatch(cell -> cell.matches("(?i)(v|x|t|layer|time)[ _]?\\d+")));
  }

  private static boolean namesNodes(String heading) {
    return heading.isEmpty() || Headings.NODE.contains(Headings.fold(heading));
  }

  @Override
  public StoredPartition readPartition(Source source) {
    List<String> head = TextInput.head(source);
    Shape shape = Shape.of(head);
    Optional<Dialect.Header> header = header(head);
    boolean named =
        header.isPresent() ? namesNodes(header.get().cells().get(0)) : hasIds(source, shape);
    int first = named ? 1 : 0;
    int width = header.map(found -> found.cells().size()).orElse(shape.width());
    Axes axes = new Axes(source);
    int[] columns =
        IntStream.range(first, width)
            .filter(
                c ->
                    header.isEmpty()
                        || !Headings.REMARK.contains(Headings.fold(header.get().cells().get(c))))
            .toArray();
    int[] layers = new int[width];
    for (int c : columns) {
      int element =
          header.isPresent()
              ? axes.elements(0).code(header.get().cells().get(c))
              : axes.elements(0).code(c - first);
      if (!axes.elements(0).declare(element)) {
        throw source.error(
            "two columns are headed " + Rows.quote(axes.elements(0).name(element)) + ".");
      }
      layers[c] = axes.layer(element);
    }
    PartitionBuilder builder = new PartitionBuilder(axes);
    try (Rows rows =
        header.isPresent()
            ? new Rows(source, header.get().dialect()).table(width)
            : Shape.open(source)) {
      for (int row = 0; rows.next(); row++) {
        rows.requireSize(rows.isBetweenBlanks() ? width : 1, width, READING);
        int node = named ? rows.id(0, axes.nodes(), "node") : axes.nodes().code(row);
        for (int c : columns) {
          if (rows.isDigits(c) || !Numbers.isMissing(rows.text(c))) {
            builder.add(
                node, layers[c], rows.id(c, builder.communities(), "community"), rows.line());
          }
        }
      }
    }
    StoredPartition.Key byColumn =
        header.isPresent() ? StoredPartition.Key.NUMBER : StoredPartition.Key.POSITION;
    return new StoredPartition(
        builder.build(),
        named ? StoredPartition.Key.NAME : StoredPartition.Key.POSITION,
        columns.length == 1 ? StoredPartition.Key.EVERY : byColumn);
  }

  private static boolean hasIds(Source source, Shape shape) {
    boolean ids =
        shape.width() > 1 && shape.rows().size() > 2 && shape.distinct(1) == shape.rows().size();
    if (ids && shape.isNumeric(0)) {
      source.note("no value stands twice in its first column, so that is taken for the nodes.");
    }
    return ids || (shape.width() > 1 && !shape.isNumeric(0));
  }
}
