package org.mesoplex.detection.internal.louvain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets two state nodes of a layer trade labels. That changes no size, so it frees those whom full
 * or smallest communities hold back. A sweep takes time in proportion to the links.
 */
public final class Swaps {
  /** How many partners a state node is priced with. */
  private static final int TRIES = 3;

  /** A state node, and what it would gain by a move. */
  private record Wish(int state, double gain) {}

  private record Route(int layer, int from, int to) {}

  private Swaps() {}

  /** Makes improving swaps, and tells whether there were any. */
  public static boolean sweep(Clustering clustering, int[] layerOf) {
    int[] labels = clustering.labels();
    Map<Route, List<Wish>> wishes = new LinkedHashMap<>();
    for (int state = 0; state < labels.length; state++) {
      if (!clustering.graph().limits().pinned().get(state)) {
        clustering.focusOn(state);
        double present = clustering.affinity(labels[state]);
        for (int i = 0; i < clustering.candidates(); i++) {
          int label = clustering.candidate(i);
          if (label != labels[state]) {
            wishes
                .computeIfAbsent(
                    new Route(layerOf[state], labels[state], label), key -> new ArrayList<>())
                .add(new Wish(state, clustering.affinity(label) - present));
          }
        }
      }
    }
    wishes.values().forEach(list -> list.sort(Comparator.comparingDouble(wish -> -wish.gain)));
    boolean swapped = false;
    for (Map.Entry<Route, List<Wish>> entry : wishes.entrySet()) {
      Route route = entry.getKey();
      if (route.from < route.to) {
        swapped |=
            trade(
                clustering,
                route,
                entry.getValue(),
                wishes.getOrDefault(new Route(route.layer, route.to, route.from), List.of()));
      }
    }
    return swapped;
  }

  private static boolean trade(
      Clustering clustering, Route route, List<Wish> forth, List<Wish> back) {
    int[] labels = clustering.labels();
    boolean swapped = false;
    int first = 0;
    for (Wish one : forth) {
      while (first < back.size() && labels[back.get(first).state] != route.to) {
        first++;
      }
      for (int i = first;
          i < Math.min(back.size(), first + TRIES) && labels[one.state] == route.from;
          i++) {
        Wish other = back.get(i);
        if (labels[other.state] == route.to
            && (one.gain + other.gain > 0 || one.equals(forth.get(0)))) {
          swapped |= swapIfBetter(clustering, one.state, other.state);
        }
      }
    }
    return swapped;
  }

  /** The wishes ignore each other and earlier swaps, so the pair is priced anew. */
  private static boolean swapIfBetter(Clustering clustering, int one, int other) {
    int from = clustering.labels()[one];
    int to = clustering.labels()[other];
    double gain = clustering.gain(one, to);
    clustering.move(one, to);
    boolean better = gain + clustering.gain(other, from) > 0;
    clustering.move(better ? other : one, from);
    return better;
  }
}
