package org.mesoplex.core.io;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;

/**
 * Collects the rows of a file into a partition. Nodes and layers are codes of its {@link Axes}.
 * Takes 12 bytes a row. For one thread.
 */
public final class PartitionBuilder {
  private static final int ROW = 3;

  private final Axes axes;
  private final boolean cover;
  private final Ids communities = new Ids();
  private final Int2ObjectOpenHashMap<IntArrayList> rows = new Int2ObjectOpenHashMap<>();

  public PartitionBuilder(Axes axes) {
    this(axes, false);
  }

  /**
   * Starts a partition or a cover.
   *
   * @param cover whether a state node may be added to several communities
   */
  public PartitionBuilder(Axes axes, boolean cover) {
    this.axes = axes;
    this.cover = cover;
  }

  public Ids communities() {
    return communities;
  }

  /** Puts a state node in a community, as a line of the file says. */
  public void add(int node, int layer, int community, long line) {
    IntArrayList list = rows.computeIfAbsent(layer, key -> new IntArrayList());
    list.add(node);
    list.add(community);
    list.add((int) line);
  }

  /** Returns the partition. Communities named by small whole numbers keep them as labels. */
  public Partition build() {
    Source source = axes.source();
    if (rows.isEmpty()) {
      throw source.error("it puts no node in a community.");
    }
    Axes.Settled settled = axes.new Settled(false);
    Names nodes = settled.nodeNumbers.names();
    source.requireHeap(
        (double) nodes.size() * settled.layers.count(), "a label for every node in every layer");
    int[] codes = communities.codesByValue();
    boolean numbers = Arrays.stream(codes).allMatch(code -> code >= 0);
    Numbering named = new Numbering(communities, numbers ? new int[0] : codes, source);
    int[] labels = new int[nodes.size()];
    Arrays.fill(labels, Labels.ABSENT);
    List<Labels> layers =
        new ArrayList<>(Collections.nCopies(settled.layers.count(), Labels.of(labels)));
    for (int code : rows.keySet().intStream().sorted().toArray()) {
      IntArrayList list = rows.remove(code);
      List<int[]> further = new ArrayList<>();
      Arrays.fill(labels, Labels.ABSENT);
      for (int i = 0; i < list.size(); i += ROW) {
        int node = settled.nodeNumbers.of(list.getInt(i));
        int label = numbers ? list.getInt(i + 1) : named.of(list.getInt(i + 1));
        boolean second = labels[node] != Labels.ABSENT && labels[node] != label;
        if (second && cover) {
          addFurther(further, node, label, labels.length);
          continue;
        }
        if (second) {
          throw source.error(
              Integer.toUnsignedLong(list.getInt(i + 2)),
              "node '"
                  + nodes.get(node)
                  + "' is put in a second community"
                  + (layers.size() > 1 ? " in " + settled.layers.describe(settled.layer(code)) : "")
                  + ". A partition has one for each state node."
                  + (source.options().cover()
                      ? " For a cover, give a table with just the node, its layer and its"
                          + " community."
                      : ""));
        }
        labels[node] = label;
      }
      layers.set(
          settled.layer(code),
          Labels.cover(
              Stream.concat(Stream.of(labels), further.stream()).map(Labels::of).toList()));
    }
    return numbers
        ? new Partition(nodes, settled.layers, layers)
        : new Partition(nodes, settled.layers, layers, named.names());
  }

  private void addFurther(List<int[]> further, int node, int label, int nodes) {
    for (int[] membership : further) {
      if (membership[node] == Labels.ABSENT || membership[node] == label) {
        membership[node] = label;
        return;
      }
    }
    axes.source().requireHeap(4.0 * nodes * (further.size() + 1), "the memberships of one layer");
    int[] next = new int[nodes];
    Arrays.fill(next, Labels.ABSENT);
    next[node] = label;
    further.add(next);
  }
}
