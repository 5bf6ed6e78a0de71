package org.mesoplex.detection.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntBinaryOperator;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.StateNodes;

/**
 * Counts the pairs of a node's copies that an aspect couples: neighbours if it is ordered, and all
 * pairs if not. Takes O(state nodes).
 */
public final class CoupledPairs {
  private CoupledPairs() {}

  public static long count(StateNodes stateNodes, int aspect) {
    if (!stateNodes.isComplete()) {
      return agreeing(stateNodes, aspect, (node, layer) -> 0);
    }
    Aspect along = stateNodes.layers().aspect(aspect);
    long lines = stateNodes.count() / along.size();
    return lines * (along.ordered() ? along.size() - 1 : along.size() * (along.size() - 1L) / 2);
  }

  /** Counts those with equal labels, which are asked for by (node, layer). */
  public static long agreeing(StateNodes stateNodes, int aspect, IntBinaryOperator labelOf) {
    Layers layers = stateNodes.layers();
    long pairs = 0;
    for (int layer = 0; layer < layers.count(); layer++) {
      boolean first = layers.coordinate(layer, aspect) == 0;
      if (layers.aspect(aspect).ordered()) {
        pairs += first ? 0 : between(stateNodes, layer - layers.stride(aspect), layer, labelOf);
      } else if (first) {
        pairs += amongAll(stateNodes, layer, aspect, labelOf);
      }
    }
    return pairs;
  }

  private static long between(
      StateNodes stateNodes, int earlier, int layer, IntBinaryOperator labelOf) {
    return stateNodes
        .nodesIn(layer)
        .filter(node -> stateNodes.contains(node, earlier))
        .filter(node -> labelOf.applyAsInt(node, earlier) == labelOf.applyAsInt(node, layer))
        .count();
  }

  private static long amongAll(
      StateNodes stateNodes, int first, int aspect, IntBinaryOperator labelOf) {
    Long2IntOpenHashMap copies = new Long2IntOpenHashMap();
    long pairs = 0;
    for (int element = 0; element < stateNodes.layers().aspect(aspect).size(); element++) {
      int layer = stateNodes.layers().moved(first, aspect, element);
      pairs +=
          stateNodes
              .nodesIn(layer)
              .mapToLong(node -> (long) labelOf.applyAsInt(node, layer) << Integer.SIZE | node)
              .map(key -> copies.addTo(key, 1))
              .sum();
    }
    return pairs;
  }
}
