package org.mesoplex.core.network;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;

/**
 * The edges of one layer or pair of layers, in flat arrays: 8 bytes an edge, and 8 more each for
 * weights and timestamps. An undirected edge stands once. For speed, the accessors do not check
 * that an edge is below {@link #size()}. Immutable.
 */
public final class EdgeList {
  /** The most edges that one list can hold. */
  public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private final LayerPair pair;
  private final int size;
  private final int[] sources;
  private final int[] targets;
  private final double @Nullable [] weights;
  private final double @Nullable [] timestamps;

  private EdgeList(
      LayerPair pair,
      int size,
      int[] sources,
      int[] targets,
      double @Nullable [] weights,
      double @Nullable [] timestamps) {
    if (sources.length < size
        || targets.length < size
        || (weights != null && weights.length < size)
        || (timestamps != null && timestamps.length < size)) {
      throw new IllegalArgumentException("Each array needs at least " + size + " entries.");
    }
    this.pair = pair;
    this.size = size;
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.timestamps = timestamps;
  }

  /** Starts a list of undirected edges within one layer. */
  public static Builder builder(int layer) {
    return new Builder(LayerPair.within(layer));
  }

  public static Builder builder(LayerPair pair) {
    return new Builder(pair);
  }

  /** Takes over the first {@code size} entries of arrays, which nobody may change afterwards. */
  public static EdgeList wrap(LayerPair pair, int[] sources, int[] targets, int size) {
    return new EdgeList(pair, size, sources, targets, null, null);
  }

  /** Returns these edges with weights. Takes over the array. */
  public EdgeList withWeights(double[] values) {
    return new EdgeList(pair, size, sources, targets, values, timestamps);
  }

  /** Returns these edges as events at the given times. Takes over the array. */
  public EdgeList withTimestamps(double[] values) {
    return new EdgeList(pair, size, sources, targets, weights, values);
  }

  /** Returns these edges in another layer or pair of layers. */
  public EdgeList in(LayerPair other) {
    return new EdgeList(other, size, sources, targets, weights, timestamps);
  }

  public LayerPair pair() {
    return pair;
  }

  public int size() {
    return size;
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  public boolean isWeighted() {
    return weights != null;
  }

  /** Returns an edge's weight, which is 1 in a list without weights. */
  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  public boolean isTimestamped() {
    return timestamps != null;
  }

  /** Returns an event's time, which is NaN in a list without timestamps. */
  public double timestamp(int edge) {
    return timestamps == null ? Double.NaN : timestamps[edge];
  }

  /**
   * Returns the two ends of an edge that stands twice, or nothing. Events with timestamps never
   * count. Takes O(edges) if they are sorted, lower end first, and otherwise a sort of a copy.
   */
  public List<Integer> repeatedEdge() {
    if (timestamps != null || isStrictlySorted()) {
      return List.of();
    }
    long[] keys = new long[size];
    Arrays.setAll(keys, this::key);
    LongArrays.radixSort(keys);
    for (int e = 1; e < size; e++) {
      if (keys[e] == keys[e - 1]) {
        return List.of((int) (keys[e] >> 32), (int) keys[e]);
      }
    }
    return List.of();
  }

  private boolean isStrictlySorted() {
    long before = -1;
    for (int e = 0; e < size; e++) {
      long key = key(e);
      if (key <= before) {
        return false;
      }
      before = key;
    }
    return true;
  }

  private long key(int edge) {
    boolean swap = sources[edge] > targets[edge] && !pair.directed() && !pair.isInterlayer();
    return swap
        ? (long) targets[edge] << 32 | sources[edge]
        : (long) sources[edge] << 32 | targets[edge];
  }

  /** Tells whether every end is a node from 0 to {@code nodes - 1}. Takes O(edges). */
  public boolean staysBelow(int nodes) {
    // Without a branch, the processor checks several edges at once.
    int last = nodes - 1;
    int signs = 0;
    for (int e = 0; e < size; e++) {
      signs |= sources[e] | targets[e] | (last - sources[e]) | (last - targets[e]);
    }
    return signs >= 0;
  }

  /** Lists are equal when they hold the same edges in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EdgeList that
        && pair.equals(that.pair)
        && size == that.size
        && Arrays.equals(sources, 0, size, that.sources, 0, size)
        && Arrays.equals(targets, 0, size, that.targets, 0, size)
        && same(weights, that.weights)
        && same(timestamps, that.timestamps);
  }

  private boolean same(double @Nullable [] a, double @Nullable [] b) {
    if (size == 0 || (a == null && b == null)) {
      return true;
    }
    return a != null && b != null && Arrays.equals(a, 0, size, b, 0, size);
  }

  @Override
  public int hashCode() {
    return 31 * pair.hashCode() + size;
  }

  @Override
  public String toString() {
    return size + " edges in " + pair;
  }

  /** Collects edges, for one thread. */
  public static final class Builder {
    private final LayerPair pair;
    private int size;
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double @Nullable [] weights;
    private double @Nullable [] timestamps;

    private Builder(LayerPair pair) {
      this.pair = pair;
    }

    /** Makes room for this many edges in all, which saves copying. */
    public Builder reserve(long capacity) {
      if (capacity > MAX_SIZE) {
        throw new InputException(
            "One layer can hold at most " + MAX_SIZE + " edges. Use fewer nodes or lower degrees.");
      }
      if (capacity > sources.length) {
        sources = Arrays.copyOf(sources, (int) capacity);
        targets = Arrays.copyOf(targets, (int) capacity);
        weights = weights == null ? null : padded(weights, 1);
        timestamps = timestamps == null ? null : padded(timestamps, Double.NaN);
      }
      return this;
    }

    private double[] padded(double[] values, double filler) {
      double[] longer = Arrays.copyOf(values, sources.length);
      Arrays.fill(longer, values.length, longer.length, filler);
      return longer;
    }

    public Builder add(int source, int target) {
      if (size == sources.length) {
        reserve(Math.max(size + 1L, Math.min(MAX_SIZE, size * 3L / 2)));
      }
      sources[size] = source;
      targets[size++] = target;
      return this;
    }

    /** Sets the weight of the edge added last. Edges that get none weigh 1. */
    public Builder weight(double weight) {
      if (weights == null) {
        weights = padded(new double[0], 1);
      }
      weights[size - 1] = weight;
      return this;
    }

    /** Sets the time of the edge added last. */
    public Builder timestamp(double timestamp) {
      if (timestamps == null) {
        timestamps = padded(new double[0], Double.NaN);
      }
      timestamps[size - 1] = timestamp;
      return this;
    }

    /** Adds an edge of another list, with its weight and timestamp if it has them. */
    public Builder addFrom(EdgeList other, int edge) {
      add(other.source(edge), other.target(edge));
      if (other.isWeighted()) {
        weight(other.weight(edge));
      }
      return other.isTimestamped() ? timestamp(other.timestamp(edge)) : this;
    }

    public int size() {
      return size;
    }

    /** Hands its arrays over to a list, and is empty again. */
    public EdgeList build() {
      EdgeList list = new EdgeList(pair, size, sources, targets, weights, timestamps);
      size = 0;
      sources = new int[0];
      targets = sources;
      weights = null;
      timestamps = null;
      return list;
    }
  }
}
