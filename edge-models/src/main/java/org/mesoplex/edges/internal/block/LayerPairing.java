package org.mesoplex.edges.internal.block;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;

/** Lists the pairs of layers that the rules of {@code LayerPairs} and its listed pairs give. */
public record LayerPairing(
    boolean within,
    boolean forward,
    boolean neighbours,
    boolean between,
    List<List<Integer>> listed) {
  static LayerPairing of(Collection<LayerPair> pairs) {
    return new LayerPairing(
        false,
        false,
        false,
        false,
        pairs.stream().map(pair -> List.of(pair.source(), pair.target())).toList());
  }

  void requireFit(Layers layers) {
    if (!(within || forward || neighbours || between) && listed.isEmpty()) {
      throw new InputException("'pairs' is empty. List some, or use the edge model 'none'.");
    }
    if (forward && layers.firstOrdered() < 0) {
      throw new InputException(
          "'pairs: forward' needs an ordered aspect. Mark one with 'ordered: true', or use"
              + " 'neighbours'.");
    }
    for (List<Integer> pair : listed) {
      if (pair.size() != 2
          || pair.stream().anyMatch(layer -> layer < 0 || layer >= layers.count())) {
        throw new InputException(
            "pairs has "
                + pair
                + ". A pair is two layer numbers from 0 to "
                + (layers.count() - 1)
                + ".");
      }
    }
  }

  /** Returns the pairs whose higher layer is this one. An undirected pair starts at its lower. */
  Set<LayerPair> endingAt(int layer, Layers layers, boolean directed) {
    Set<LayerPair> pairs = new LinkedHashSet<>();
    if (within) {
      pairs.add(pair(layer, layer, directed));
    }
    int time = layers.firstOrdered();
    if (forward && layers.coordinate(layer, time) > 0) {
      pairs.add(pair(layer - layers.stride(time), layer, directed));
    }
    earlierPartners(layer, layers)
        .forEach(
            other -> {
              pairs.add(pair(other, layer, directed));
              pairs.add(pair(layer, other, directed));
            });
    listed.stream()
        .filter(pair -> Collections.max(pair) == layer)
        .forEach(pair -> pairs.add(pair(pair.get(0), pair.get(1), directed)));
    return pairs;
  }

  private IntStream earlierPartners(int layer, Layers layers) {
    if (between) {
      return IntStream.range(0, layer);
    }
    return IntStream.range(0, neighbours ? layers.aspects().size() : 0)
        .flatMap(
            aspect -> {
              int own = layers.coordinate(layer, aspect);
              return IntStream.range(
                      layers.aspect(aspect).ordered() ? Math.max(0, own - 1) : 0, own)
                  .map(element -> layers.moved(layer, aspect, element));
            });
  }

  static LayerPair pair(int source, int target, boolean directed) {
    return directed
        ? new LayerPair(source, target, true)
        : new LayerPair(Math.min(source, target), Math.max(source, target), false);
  }

  /** Returns how many steps of the first ordered aspect a pair can span. */
  int reach(Layers layers) {
    int time = layers.firstOrdered();
    if (time < 0 || between) {
      return Integer.MAX_VALUE;
    }
    return listed.stream()
        .mapToInt(
            pair ->
                Math.abs(
                    layers.coordinate(pair.get(0), time) - layers.coordinate(pair.get(1), time)))
        .reduce(1, Math::max);
  }
}
