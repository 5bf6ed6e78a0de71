package org.mesoplex.formats.internal.lists;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.table.EdgeTable;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/** The two files that the generator mABCD writes. Nodes and layers count from 1. */
@Plugin(
    name = "mabcd",
    description =
        "mABCD's edges as 'node node layer', and its partition as 'community layer', with 0 for an"
            + " absent node.")
public record MabcdFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.READ_PARTITION);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    if (shape.width() != 3 || !shape.isWhole(0, 1, 2) || !countsUp(shape.values(2).toArray())) {
      return Match.NONE;
    }
    return source.plainName().matches(".*edge.*\\.dat") && shape.dialect().skip() == 0
        ? Match.likely("node node layer")
        : Match.possible("node node layer");
  }

  private static boolean countsUp(double[] layers) {
    return layers[0] == 1
        && IntStream.range(1, layers.length)
            .allMatch(i -> layers[i] == layers[i - 1] || layers[i] == layers[i - 1] + 1);
  }

  @Override
  public Network read(Source source) {
    EdgeTable table =
        EdgeTable.withRoles(source, TextInput.head(source), List.of("source", "target", "layer"));
    NetworkBuilder builder = table.newBuilder();
    builder.directed(false);
    builder.presence(ReadOptions.StatePresence.ACTIVE);
    table.readInto(builder);
    return builder.build();
  }

  /** Each layer lists all nodes, so its rows are a block of the same length as the others. */
  @Override
  public Match recognizePartition(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    if (shape.width() != 2
        || shape.dialect().skip() > 0
        || !shape.isWhole(0, 1)
        || !countsUp(shape.values(1).toArray())
        || shape.distinct(1) == shape.rows().size()) {
      return Match.NONE;
    }
    Map<String, Long> sizes = new HashMap<>();
    long equal = 0;
    try (Rows rows = Shape.open(source)) {
      while (rows.next() && sizes.size() <= Limits.CELLS) {
        sizes.merge(rows.text(1), 1L, Long::sum);
        equal += rows.text(0).equals(rows.text(1)) ? 1 : 0;
      }
    } catch (InputException noTable) {
      return Match.NONE;
    }
    if (Set.copyOf(sizes.values()).size() > 1) {
      return Match.NONE;
    }
    // Two layers of labels can have this shape too, but then they mostly agree.
    boolean agree = 4 * equal > 3 * sizes.values().stream().mapToLong(Long::longValue).sum();
    return source.plainName().endsWith(".dat")
            || (!agree && shape.dialect().delimiter() != ',' && sizes.size() > 1)
        ? Match.likely("community layer")
        : Match.possible("community layer");
  }

  @Override
  public StoredPartition readPartition(Source source) {
    Axes axes = new Axes(source);
    PartitionBuilder builder = new PartitionBuilder(axes);
    Int2IntOpenHashMap listed = new Int2IntOpenHashMap();
    try (Rows rows = Shape.open(source)) {
      while (rows.next()) {
        rows.requireSize(2, 2, "community layer");
        int layer = axes.layer(rows.id(1, axes.elements(0), "layer"));
        int node = axes.nodes().code(listed.addTo(layer, 1) + 1);
        if (rows.number(0, "community") != 0) {
          builder.add(node, layer, rows.id(0, builder.communities(), "community"), rows.line());
        }
      }
    }
    if (listed.values().intStream().distinct().count() > 1) {
      throw source.error(
          "its layers differ in their numbers of rows, but each needs one for every node.");
    }
    return new StoredPartition(
        builder.build(), StoredPartition.Key.NUMBER, StoredPartition.Key.NUMBER);
  }
}
