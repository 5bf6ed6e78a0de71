package org.mesoplex.detection.infer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.detection.internal.Assignment;
import org.mesoplex.detection.internal.Relabelling;
import org.mesoplex.detection.internal.SparseRows;

/**
 * Permutes the labels of layers to agree with the layers that they copy from. It goes by the
 * agreement beyond chance, so that two communities are not matched just for being large, and it
 * never needs more labels than it is given. For one thread.
 */
final class Alignment {
  private static final double OUTSIDE_BLOCK = 0.05;

  /** An aspect counts at least this much, since wrong names may be why it seems not to copy. */
  private static final double LEAST_COPYING = 0.05;

  /** Along a longer unordered aspect, a layer is compared with this many others. */
  private static final int MOST_MATES = Copying.MOST_PAIRED;

  /** Breaks ties, and keeps rounding from renaming anything. */
  private static final double STAYING = 1e-3;

  private static final int EVERY_ASPECT = -1;

  private final Layers layers;
  private final LayerGroups groups;
  private final Copying copying;
  private final int[] labels;
  private final int count;

  /** Works in place, on labels below {@code count}. */
  Alignment(SimpleLayers graph, int[] labels, int count, LayerGroups groups, Copying copying) {

    this.labels = labels;
    this.count = count;
    this.groups = groups;
    this.copying = copying;
    layers = graph.layers();
  }

  /** Matches each layer to those before it, for layers whose present names mean nothing. */
  void fromScratch() {
    for (int layer = 1; layer < layers.count(); layer++) {
      match(new int[] {layer}, EVERY_ASPECT, true);
    }
  }

  /** Matches single layers, and then all the layers that share an element of an aspect. */
  void improve() {
    if (layers.aspects().stream().filter(aspect -> aspect.size() > 1).count() > 1) {
      for (int layer = 0; layer < layers.count(); layer++) {
        match(new int[] {layer}, EVERY_ASPECT, false);
      }
    }
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      int[] widths = layers.aspects().stream().mapToInt(Aspect::size).toArray();
      if (widths[aspect] > 1) {
        widths[aspect] = 1;
        for (int[] slice : Relabelling.blocks(layers, widths)) {
          match(slice, aspect, false);
        }
      }
    }
  }

  private void match(int[] unit, int along, boolean earlierOnly) {
    double[] excess = new double[count * count];
    BitSet used = new BitSet();
    for (int layer : unit) {
      double[] overlap = new double[count * count];
      for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
        if (along != EVERY_ASPECT && along != aspect) {
          continue;
        }
        if (layers.aspect(aspect).ordered()) {
          addPast(layer, aspect, overlap);
        } else {
          addMates(layer, aspect, earlierOnly, overlap);
        }
      }
      addExcess(overlap, excess);
      for (int state = layer; state < labels.length; state += layers.count()) {
        if (labels[state] != Labels.ABSENT) {
          used.set(labels[state]);
        }
      }
    }
    int[] renamed = bestPermutation(excess, used);
    for (int layer : unit) {
      for (int state = layer; state < labels.length; state += layers.count()) {
        labels[state] = labels[state] == Labels.ABSENT ? Labels.ABSENT : renamed[labels[state]];
      }
    }
  }

  /** A node that was away counts with the label that it last had. */
  private void addPast(int layer, int aspect, double[] overlap) {
    int time = layers.coordinate(layer, aspect);
    int stride = layers.stride(aspect);
    double weight = Math.max(LEAST_COPYING, copying.usual(aspect));
    for (int state = layer; state < labels.length; state += layers.count()) {
      for (int back = 1; labels[state] != Labels.ABSENT && back <= time; back++) {
        if (labels[state - back * stride] != Labels.ABSENT) {
          overlap[labels[state] * count + labels[state - back * stride]] += weight;
          break;
        }
      }
    }
  }

  private void addMates(int layer, int aspect, boolean earlierOnly, double[] overlap) {
    int size = layers.aspect(aspect).size();
    int element = layers.coordinate(layer, aspect);
    int mates = Math.min(MOST_MATES, earlierOnly ? element : size - 1);
    for (int back = 1; back <= mates; back++) {
      int mate = Math.floorMod(element - back, size);
      int offset = (mate - element) * layers.stride(aspect);
      double weight = Math.max(LEAST_COPYING, copying.usual(aspect)) / mates;
      weight *= groups.of(aspect, mate) == groups.of(aspect, element) ? 1 : OUTSIDE_BLOCK;
      for (int state = layer; state < labels.length; state += layers.count()) {
        if (labels[state] != Labels.ABSENT && labels[state + offset] != Labels.ABSENT) {
          overlap[labels[state] * count + labels[state + offset]] += weight;
        }
      }
    }
  }

  private void addExcess(double[] overlap, double[] excess) {
    double[] rows = new double[count];
    double[] columns = new double[count];
    double total = 0;
    for (int cell = 0; cell < overlap.length; cell++) {
      rows[cell / count] += overlap[cell];
      columns[cell % count] += overlap[cell];
      total += overlap[cell];
    }
    for (int cell = 0; total > 0 && cell < overlap.length; cell++) {
      excess[cell] += overlap[cell] - rows[cell / count] * columns[cell % count] / total;
    }
  }

  private int[] bestPermutation(double[] excess, BitSet used) {
    Consumer<SparseRows.Sink> entries =
        sink -> {
          for (int from = used.nextSetBit(0); from >= 0; from = used.nextSetBit(from + 1)) {
            for (int to = 0; to < count; to++) {
              sink.add(from, to, excess[from * count + to] + (from == to ? STAYING : 0));
            }
          }
        };
    int[] renamed = Assignment.heaviest(SparseRows.of(count, count, entries));
    BitSet taken = new BitSet();
    Arrays.stream(renamed).filter(to -> to >= 0).forEach(taken::set);
    for (int from = used.nextSetBit(0); from >= 0; from = used.nextSetBit(from + 1)) {
      if (renamed[from] < 0) {
        renamed[from] = taken.get(from) ? taken.nextClearBit(0) : from;
        taken.set(renamed[from]);
      }
    }
    return renamed;
  }
}
