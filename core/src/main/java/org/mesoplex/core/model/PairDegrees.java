package org.mesoplex.core.model;

import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.network.LayerPair;

/**
 * The degrees that a sampler aims at in one layer, or between two.
 *
 * @param out the degree or out-degree of each node in the source layer
 * @param in that of each node at the other end; the same within an undirected layer
 */
public record PairDegrees(LayerPair pair, IntToDoubleFunction out, IntToDoubleFunction in) {
  /** Returns those within an undirected layer. Takes over the array. */
  public static PairDegrees within(int layer, double[] degrees) {
    return of(LayerPair.within(layer), degrees, degrees);
  }

  /** Takes over the arrays. */
  public static PairDegrees of(LayerPair pair, double[] out, double[] in) {
    return new PairDegrees(pair, node -> out[node], node -> in[node]);
  }
}
