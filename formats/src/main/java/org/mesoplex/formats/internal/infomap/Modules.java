package org.mesoplex.formats.internal.infomap;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;

/** Collects the module of each node or state node, all of them whole numbers. */
final class Modules {
  private final Axes axes;
  private final PartitionBuilder builder;
  private final IntOpenHashSet seen = new IntOpenHashSet();
  private boolean layered;

  Modules(Source source) {
    axes = new Axes(source);
    builder = new PartitionBuilder(axes);
  }

  void add(String node, @Nullable String layer, String module, long line) {
    int code = axes.nodes().code(whole(node, "node", line));
    layered |= layer != null;
    if (layer == null && !seen.add(code)) {
      throw axes.source()
          .error(
              line,
              "a node stands twice, and no column gives its layer. Use Infomap's _states.clu or"
                  + " _states.tree file.");
    }
    builder.add(
        code,
        axes.layer(axes.elements(0).code(layer == null ? "0" : whole(layer, "layer", line))),
        builder.communities().code(whole(module, "module", line)),
        line);
  }

  private String whole(String cell, String what, long line) {
    if (!Numbers.isWhole(cell)) {
      throw axes.source()
          .error(
              line,
              "the " + what + " must be a whole number from 0, but is " + Rows.quote(cell) + ".");
    }
    return cell;
  }

  StoredPartition partition() {
    return new StoredPartition(
        builder.build(),
        StoredPartition.Key.NUMBER,
        layered ? StoredPartition.Key.NUMBER : StoredPartition.Key.EVERY);
  }
}
