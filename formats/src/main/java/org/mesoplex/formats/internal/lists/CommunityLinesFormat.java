package org.mesoplex.formats.internal.lists;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** A partition with a line for each community, as SNAP, MCL and cdlib write it. */
@Plugin(
    name = "communities",
    description = "A partition with a line for each community, which lists its nodes.")
public record CommunityLinesFormat() implements Format {
  private static final String READING = "a line for each community";

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_PARTITION);
  }

  /** Labels would repeat within a line, and in lines of one length they would repeat somewhere. */
  @Override
  public Match recognizePartition(Source source, List<String> head) {
    List<List<String>> rows = Dialect.sniff(head).sample(head);
    List<String> cells = rows.stream().flatMap(List::stream).toList();
    IntSummaryStatistics widths = rows.stream().mapToInt(List::size).summaryStatistics();
    if (widths.getMax() < 3
        || cells.contains("")
        || rows.stream().anyMatch(row -> Set.copyOf(row).size() < row.size())
        || cells.stream().map(Numbers::isWhole).distinct().count() > 1) {
      return Match.NONE;
    }
    boolean disjoint = Set.copyOf(cells).size() == cells.size();
    return disjoint || widths.getMax() > widths.getMin() + 1 ? Match.likely(READING) : Match.NONE;
  }

  @Override
  public StoredPartition readPartition(Source source) {
    Axes axes = new Axes(source);
    PartitionBuilder builder = new PartitionBuilder(axes);
    int layer = axes.layer(axes.elements(0).code(0));
    try (Rows rows =
        new Rows(
            source, new Dialect(Dialect.sniff(TextInput.head(source)).delimiter(), 0, false))) {
      for (int community = 0; rows.next(); community++) {
        for (int cell = 0; cell < rows.size(); cell++) {
          builder.add(
              rows.id(cell, axes.nodes(), "node"),
              layer,
              builder.communities().code(community),
              rows.line());
        }
      }
    }
    return new StoredPartition(
        builder.build(), StoredPartition.Key.NAME, StoredPartition.Key.EVERY);
  }
}
