package org.mesoplex.formats.internal.convert;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.TwoMode;
import org.mesoplex.formats.internal.text.Rows;

/** The nodes of a two-mode file, whose sides may use the same ids. For one thread. */
public final class Sides {
  private final NetworkBuilder builder;
  private final List<String> prefixes;
  private final List<Ids> ids;
  private final List<Int2IntOpenHashMap> codes =
      List.of(new Int2IntOpenHashMap(), new Int2IntOpenHashMap());
  private final IntOpenHashSet taken = new IntOpenHashSet();
  private boolean told;

  /** Ids that are numbers get their side's prefix, as does a name that the other side has too. */
  public Sides(NetworkBuilder builder, String firstPrefix, String secondPrefix) {
    this.builder = builder;
    Source source = builder.axes().source();
    prefixes = List.of(firstPrefix, secondPrefix);
    ids = List.of(new Axes(source).nodes(), new Axes(source).nodes());
  }

  /** Starts sides without a name. */
  public Sides(NetworkBuilder builder) {
    this(builder, "a", "b");
  }

  /** Returns the code of the node that a cell names on side 0 or 1. */
  public int node(int side, Rows row, int cell) {
    return code(side, row.id(cell, ids.get(side), side == 0 ? "source" : "target"));
  }

  public int node(int side, String id) {
    return code(side, ids.get(side).code(id));
  }

  /** Declares nodes of a side, in order, and returns their codes. */
  public int[] declare(int side, Names names) {
    builder.axes().source().requireHeap(300.0 * names.size(), "its " + names.size() + " nodes");
    int[] all = IntStream.range(0, names.size()).map(i -> node(side, names.get(i))).toArray();
    IntStream.of(all).forEach(builder.axes().nodes()::declare);
    return all;
  }

  private int code(int side, int own) {
    if (!codes.get(side).containsKey(own)) {
      String name = (own >= 0 ? prefixes.get(side) : "") + ids.get(side).name(own);
      while (!taken.add(builder.axes().nodes().exact(name))) {
        name = prefixes.get(side) + name;
      }
      if (own >= 0 && !told) {
        told = true;
        builder
            .axes()
            .source()
            .note(
                "it has two modes with numbers of their own, so nodes are named like "
                    + prefixes.get(0)
                    + "1 and "
                    + prefixes.get(1)
                    + "1.");
      }
      codes.get(side).put(own, builder.axes().nodes().exact(name));
      builder.attribute(TwoMode.ATTRIBUTE, codes.get(side).get(own), side == 0 ? "0" : "1");
    }
    return codes.get(side).get(own);
  }

  /**
   * Tells whether a network's only attribute is its two sides, which more formats hold than others.
   */
  public static boolean areOnlyAttribute(Network network) {
    return Networks.attributes(network).keySet().equals(Set.of(TwoMode.ATTRIBUTE))
        && TwoMode.secondSide(network).isPresent();
  }
}
