package org.mesoplex.formats.internal.lists;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.Set;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.Shape;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * Undirected contacts, time first. The classes of both nodes may follow, and become an attribute.
 */
@Plugin(
    name = "sociopatterns",
    description =
        "Undirected contacts as 'time node node [class class]', cut into layers by 'window'.")
public record SocioPatternsFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.READ_PARTITION);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    return shape.width() == 3 || shape.width() == 5
        ? Contacts.match(
            source,
            shape,
            shape.width() == 3 ? "time node node" : "time node node class class",
            0,
            1,
            2)
        : Match.NONE;
  }

  @Override
  public Network read(Source source) {
    boolean classes = Shape.of(TextInput.head(source)).width() > 3;
    return Contacts.read(
        source,
        false,
        List.of("timestamp", "source", "target", "class1", "class2").subList(0, classes ? 5 : 3));
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    Shape shape = Shape.of(head);
    boolean classes =
        shape.width() == 5 && !shape.isNumeric(3) && !shape.isNumeric(4) && shape.isNumeric(0);
    return classes ? Match.likely("the classes of 'time node node class class'") : Match.NONE;
  }

  @Override
  public StoredPartition readPartition(Source source) {
    Axes axes = new Axes(source);
    PartitionBuilder builder = new PartitionBuilder(axes);
    int layer = axes.layer(axes.elements(0).code(0));
    LongOpenHashSet seen = new LongOpenHashSet();
    try (Rows rows = Shape.open(source)) {
      while (rows.next()) {
        rows.requireSize(5, 5, "time node node class class");
        for (int cell = 1; cell <= 2; cell++) {
          int node = rows.id(cell, axes.nodes(), "node");
          int label = rows.id(cell + 2, builder.communities(), "class");
          if (seen.add((long) node << 32 | Integer.toUnsignedLong(label))) {
            builder.add(node, layer, label, rows.line());
          }
        }
      }
    }
    return new StoredPartition(
        builder.build(), StoredPartition.Key.NAME, StoredPartition.Key.EVERY);
  }
}
