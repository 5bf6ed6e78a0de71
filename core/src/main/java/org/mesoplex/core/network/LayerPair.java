package org.mesoplex.core.network;

import java.io.Serializable;

/**
 * Where some edges lie: from one layer to another, or within one if the two are equal. Immutable.
 *
 * @param directed whether those edges have a direction
 */
public record LayerPair(int source, int target, boolean directed) implements Serializable {
  /** Returns the undirected pair of a layer with itself. */
  public static LayerPair within(int layer) {
    return new LayerPair(layer, layer, false);
  }

  public boolean isInterlayer() {
    return source != target;
  }
}
