package org.mesoplex.detection.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;

/**
 * Renames communities so that more copies of a node share a label, by optimal assignment. It works
 * on blocks of layers, and never changes who is with whom inside a block. For one thread.
 */
public final class Relabelling {
  private static final int UNSETTLED = -1;
  private static final double LEAST_RELATIVE_GAIN = 1e-12;

  private final StateIndex states;
  private final Layers layers;
  private final double[] weights;
  private final int[] given;
  private final int[] labels;
  private final Tally[] copies;
  private int nextLabel;

  private Relabelling(StateIndex states, double[] weights, int[] given) {
    this.states = states;
    this.weights = weights;
    this.given = given.clone();
    layers = states.layers();
    labels = new int[given.length];
    Arrays.fill(labels, UNSETTLED);
    nextLabel = Numbering.bound(given);
    copies = new Tally[weights.length];
    for (int aspect = 0; aspect < weights.length; aspect++) {
      int[] capacities = new int[isTallied(aspect) ? states.lines(aspect) : 0];
      Arrays.fill(capacities, layers.aspect(aspect).size());
      copies[aspect] = new Tally(capacities);
    }
  }

  /**
   * Matches each block to the blocks before it. Along one ordered aspect, that is optimal.
   *
   * @param weights what an agreement along each aspect is worth
   * @param blocks all layers, in groups
   */
  public static int[] inSequence(
      StateIndex states, double[] weights, int[] labels, List<int[]> blocks) {
    Relabelling relabelling = new Relabelling(states, weights, labels);
    for (int[] block : blocks) {
      relabelling.match(block);
    }
    return relabelling.result();
  }

  /** Matches each layer to the layers before it, with all aspects alike. */
  public static int[] layerByLayer(StateIndex states, int[] labels) {
    double[] weights = states.layers().aspects().stream().mapToDouble(aspect -> 1).toArray();
    List<int[]> each =
        IntStream.range(0, states.layers().count()).mapToObj(l -> new int[] {l}).toList();
    return inSequence(states, weights, labels, each);
  }

  /**
   * Matches each block to all the others, in random order, until none gains or the sweeps run out.
   */
  private static int[] untilStable(
      StateIndex states,
      double[] weights,
      int[] labels,
      List<int[]> blocks,
      int sweeps,
      RandomStream random) {
    Relabelling relabelling = new Relabelling(states, weights, labels);
    blocks.forEach(relabelling::settle);
    boolean gained = true;
    for (int sweep = 0; gained && sweep < sweeps; sweep++) {
      gained = false;
      for (int index : random.permutation(blocks.size())) {
        relabelling.unsettle(blocks.get(index));
        gained |= relabelling.match(blocks.get(index));
      }
    }
    return relabelling.result();
  }

  /** Takes each aspect in turn, with the layers that share an element of it as a block. */
  public static int[] alongAspects(
      StateIndex states, double[] weights, int[] labels, RandomStream random) {
    return alongAspects(states, weights, labels, Integer.MAX_VALUE, random);
  }

  /** Does so with at most this many sweeps over an unordered aspect. */
  public static int[] alongAspects(
      StateIndex states, double[] weights, int[] labels, int sweeps, RandomStream random) {
    int[] result = labels;
    for (int aspect = 0; aspect < weights.length; aspect++) {
      if (weights[aspect] > 0) {
        int[] widths = states.layers().aspects().stream().mapToInt(Aspect::size).toArray();
        widths[aspect] = 1;
        List<int[]> blocks = blocks(states.layers(), widths);
        result =
            states.layers().aspect(aspect).ordered()
                ? inSequence(states, weights, result, blocks)
                : untilStable(states, weights, result, blocks, sweeps, random);
      }
    }
    return result;
  }

  /** Cuts the layers into blocks that span so many consecutive elements of each aspect. */
  public static List<int[]> blocks(Layers layers, int[] widths) {
    Map<Integer, IntArrayList> byCorner = new LinkedHashMap<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      int corner = layer;
      for (int aspect = 0; aspect < widths.length; aspect++) {
        corner -= layers.coordinate(layer, aspect) % widths[aspect] * layers.stride(aspect);
      }
      byCorner.computeIfAbsent(corner, key -> new IntArrayList()).add(layer);
    }
    return byCorner.values().stream().map(IntArrayList::toIntArray).toList();
  }

  private boolean isTallied(int aspect) {
    return weights[aspect] > 0 && !layers.aspect(aspect).ordered();
  }

  private int[] result() {
    Numbering.compact(labels);
    return labels;
  }

  private void settle(int[] block) {
    for (int layer : block) {
      states.forEachIn(layer, (state, node, in) -> labels[state] = given[state]);
      forEachCopy(layer, (tally, line, label) -> tally.add(line, label, 1));
    }
  }

  private void unsettle(int[] block) {
    for (int layer : block) {
      forEachCopy(layer, (tally, line, label) -> tally.remove(line, label, 1));
      states.forEachIn(layer, (state, node, in) -> labels[state] = UNSETTLED);
    }
  }

  private interface CopyAction {
    void apply(Tally tally, int line, int label);
  }

  private void forEachCopy(int layer, CopyAction action) {
    for (int aspect = 0; aspect < weights.length; aspect++) {
      if (isTallied(aspect)) {
        Tally tally = copies[aspect];
        int firstLine = states.line(0, layer, aspect);
        states.forEachIn(
            layer, (state, node, in) -> action.apply(tally, firstLine + node, labels[state]));
      }
    }
  }

  /** Settles a block under the best labels, and tells whether they beat the given ones. */
  private boolean match(int[] block) {
    Overlaps overlaps = new Overlaps();
    for (int layer : block) {
      for (int aspect = 0; aspect < weights.length; aspect++) {
        if (isTallied(aspect)) {
          countAllCopies(layer, aspect, overlaps);
        } else if (weights[aspect] > 0) {
          countNeighbours(layer, aspect, -1, overlaps);
          countNeighbours(layer, aspect, 1, overlaps);
        }
      }
    }
    Int2IntOpenHashMap renamed = overlaps.heaviestMatching();
    for (int layer : block) {
      states.forEachIn(
          layer,
          (state, node, in) ->
              given[state] = renamed.computeIfAbsent(given[state], unmatched -> nextLabel++));
    }
    settle(block);
    return overlaps.matchedWeight() > overlaps.unchangedWeight() * (1 + LEAST_RELATIVE_GAIN);
  }

  private void countAllCopies(int layer, int aspect, Overlaps overlaps) {
    Tally tally = copies[aspect];
    int firstLine = states.line(0, layer, aspect);
    states.forEachIn(
        layer,
        (state, node, in) -> {
          int line = firstLine + node;
          for (int entry = tally.start(line); entry < tally.end(line); entry++) {
            overlaps.add(given[state], tally.label(entry), weights[aspect] * tally.amount(entry));
          }
        });
  }

  private void countNeighbours(int layer, int aspect, int step, Overlaps overlaps) {
    int coordinate = layers.coordinate(layer, aspect) + step;
    if (coordinate < 0 || coordinate >= layers.aspect(aspect).size()) {
      return;
    }
    int next = layers.moved(layer, aspect, coordinate);
    states.forEachIn(
        layer,
        (state, node, in) -> {
          int neighbour = states.of(node, next);
          if (neighbour >= 0 && labels[neighbour] != UNSETTLED) {
            overlaps.add(given[state], labels[neighbour], weights[aspect]);
          }
        });
  }
}
