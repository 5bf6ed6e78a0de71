package org.mesoplex.formats.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.time.Spell;
import org.mesoplex.formats.internal.time.TimeColumn;
import org.mesoplex.formats.internal.time.Timeline;

/**
 * The columns that say for how long an edge lasts, and the layers that this makes. For one thread.
 */
final class SpellColumns {
  final Timeline timeline;
  private final int start;
  private final int end;
  private final TimeColumn times;
  private final boolean intervals;
  private long edges;

  /** Reads the table once, to find its first and last times. */
  SpellColumns(Source source, EdgeColumns columns, Supplier<Rows> table) {
    start = columns.start;
    end = columns.end;
    times = new TimeColumn(source, table, IntStream.of(start, end).filter(c -> c >= 0).toArray());
    intervals =
        end == EdgeColumns.NONE
            && listsIntervals(Survey.of(table, columns.header), columns.header.get(start));
    timeline = new Timeline(source);
    try (Rows rows = table.get()) {
      while (rows.next()) {
        if (!rows.cells().equals(columns.header)) {
          spells(rows).forEach(timeline::see);
        }
      }
    }
  }

  /** Gephi writes one interval just as it writes two moments, so the other rows must tell. */
  private boolean listsIntervals(Survey survey, String heading) {
    return !Headings.TIMESTAMP.contains(Headings.fold(heading))
        && survey
            .cells(start)
            .filter(cell -> cell.length() > 2 && !cell.equals("<empty>"))
            .allMatch(cell -> Spell.ofGephi(cell, true).isPresent());
  }

  BitSet layersOf(Rows row) {
    BitSet layers = timeline.layersOf(spells(row));
    edges += layers.cardinality();
    timeline.requireRoom(edges);
    return layers;
  }

  private List<Spell> spells(Rows row) {
    if (end == EdgeColumns.NONE) {
      String text = row.text(start);
      return text.isEmpty() || text.equals("<empty>")
          ? List.of(Spell.ALWAYS)
          : Spell.ofGephi(text, intervals)
              .orElseThrow(
                  () ->
                      row.error(
                          "expected times like <[2001.0, 2002.0]>, but found "
                              + Rows.quote(text)
                              + "."));
    }
    double from =
        Numbers.isMissing(row.text(start)) ? Double.NEGATIVE_INFINITY : times.read(row, start);
    double to = Numbers.isMissing(row.text(end)) ? Double.POSITIVE_INFINITY : times.read(row, end);
    if (from > to) {
      throw row.error("its interval ends before it starts.");
    }
    return List.of(new Spell(from, to, times.isDated()));
  }
}
