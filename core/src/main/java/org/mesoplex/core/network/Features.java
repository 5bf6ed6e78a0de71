package org.mesoplex.core.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some numbers for each state node, which a detector may use beside the edges. Immutable. */
public final class Features {
  private final List<String> names;
  private final List<double[]> layers;

  private Features(List<String> names, List<double[]> layers) {
    this.names = List.copyOf(names);
    this.layers = List.copyOf(layers);
    if (names.isEmpty() || layers.stream().anyMatch(values -> values.length % names.size() != 0)) {
      throw new IllegalArgumentException("Each node needs a value for each of " + names + ".");
    }
  }

  /**
   * Takes over an array for each layer, which nobody may change afterwards. It holds the values of
   * node 0, then those of node 1, and so on, with NaN for a node that is absent.
   */
  public static Features wrap(List<String> names, List<double[]> layers) {
    return new Features(names, layers);
  }

  /** Returns the names {@code f0}, {@code f1} and so on. */
  public static List<String> numbered(int dimensions) {
    return IntStream.range(0, dimensions).mapToObj(k -> "f" + k).toList();
  }

  public List<String> names() {
    return names;
  }

  /** Returns one of a state node's values, or NaN if the node is absent. */
  public double get(int node, int layer, int dimension) {
    return layers.get(layer)[node * names.size() + Objects.checkIndex(dimension, names.size())];
  }

  boolean fit(StateNodes states) {
    long perLayer = (long) states.nodes().size() * names.size();
    return layers.size() == states.layers().count()
        && layers.stream().allMatch(values -> values.length == perLayer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Features that
        && names.equals(that.names)
        && Arrays.deepEquals(layers.toArray(), that.layers.toArray());
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + layers.size();
  }
}
