package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;

/**
 * Looks for two communities under one label, which single moves would take too long to part. It
 * bisects every community at once, by mean-field spins that follow their neighbours in the
 * community and the node's other copies, and keeps the cuts that raise the likelihood. For one
 * thread.
 */
final class Splits {
  private static final int PASSES = 15;

  /** The pull of an edge, and of all the sources of a copy, on a spin. */
  private static final double EDGE = 0.6;

  private static final double COPY = 1.5;

  /** The nats that a cut must gain, in all and for each state node of a layer that is cut alone. */
  private static final double LEAST_GAIN = 4;

  private static final double LEAST_GAIN_EACH = 0.4;

  private final Labelling labelling;
  private final SimpleLayers graph;
  private final CopyRules rules;
  private final int count;
  private final int[] start;
  private final int[] neighbours;
  private final float[] spin;

  /** By layer and label, the sum of spins, each times its edges inside the community. */
  private final double[] drift;

  private Splits(Labelling labelling, CopyRules rules, RandomStream random) {
    this.labelling = labelling;
    this.rules = rules;
    graph = labelling.graph();
    count = labelling.count();
    start = new int[graph.size() + 1];
    spin = new float[graph.size()];
    drift = new double[graph.layerCount() * count];
    IntArrayList inside = new IntArrayList();
    float initial = 0;
    for (int state = 0; state < graph.size(); state++) {
      for (int entry = graph.start(state); entry < graph.start(state + 1); entry++) {
        if (labelling.label(graph.neighbour(entry)) == labelling.label(state)) {
          inside.add(graph.neighbour(entry));
        }
      }
      start[state + 1] = inside.size();
      int layer = state % graph.layerCount();
      initial = layer == 0 ? (float) (0.1 * (random.nextDouble() - 0.5)) : initial;
      if (labelling.label(state) != Labels.ABSENT) {
        turn(state, layer * count + labelling.label(state), initial);
      }
    }
    neighbours = inside.toIntArray();
  }

  /** Returns the labels after the cuts. The part cut from label r has r plus the label count. */
  static int[] of(Labelling labelling, CopyRules rules, LayerGroups groups, RandomStream random) {
    Splits splits = new Splits(labelling, rules, random);
    for (int pass = 0; pass < PASSES; pass++) {
      for (int node = 0; node < splits.graph.nodes(); node++) {
        splits.relax(node);
      }
    }
    return splits.worthwhile(groups);
  }

  private void turn(int state, int cell, float value) {
    drift[cell] += (double) (value - spin[state]) * (start[state + 1] - start[state]);
    spin[state] = value;
  }

  private void relax(int node) {
    int first = graph.state(node, 0);
    double[] poolSpins = poolSpins(first);
    for (int layer = 0; layer < graph.layerCount(); layer++) {
      int state = first + layer;
      int label = labelling.label(state);
      if (label != Labels.ABSENT) {
        double pull = 0;
        for (int entry = start[state]; entry < start[state + 1]; entry++) {
          pull += spin[neighbours[entry]];
        }
        int cell = layer * count + label;
        int ends = Math.max(1, 2 * labelling.inside(layer, label));
        pull -= (start[state + 1] - start[state]) * drift[cell] / ends;
        double field = EDGE * pull + COPY * pullOfCopies(first, layer, label, poolSpins);
        turn(state, cell, (float) (field / Math.sqrt(1 + field * field)));
      }
    }
  }

  private double[] poolSpins(int first) {
    double[] sums = new double[rules.pools() * count];
    for (int layer = 0; sums.length > 0 && layer < graph.layerCount(); layer++) {
      if (labelling.label(first + layer) != Labels.ABSENT) {
        sums[rules.of(layer).pool() * count + labelling.label(first + layer)] +=
            spin[first + layer];
      }
    }
    return sums;
  }

  private double pullOfCopies(int first, int layer, int label, double[] poolSpins) {
    CopyRules.Rule rule = rules.of(layer);
    double pull = rule.pool() < 0 ? 0 : rule.poolWeight() * poolSpins[rule.pool() * count + label];
    for (int i = 0; i < rule.sources().length; i++) {
      pull += rule.weights()[i] * spinIf(first + rule.sources()[i], label);
    }
    if (rule.previous() > 0) {
      pull += rule.previous() * spinIf(first + layer - rules.stride(), label) / 2;
    }
    int next = layer + rules.stride();
    if (next < graph.layerCount()) {
      pull += rules.of(next).previous() * spinIf(first + next, label) / 2;
    }
    return pull;
  }

  private double spinIf(int state, int label) {
    return labelling.label(state) == label ? spin[state] : 0;
  }

  private int[] worthwhile(LayerGroups groups) {
    int[] labels = labelling.labels();
    Arrays.setAll(labels, state -> labels[state] + (spin[state] < 0 ? count : 0));
    Labelling cut = new Labelling(graph, labels, 2 * count, labelling.mu());
    double[] gains = new double[drift.length];
    double[] groupGains = new double[groups.count() * count];
    for (int cell = 0; cell < gains.length; cell++) {
      int layer = cell / count;
      int label = cell % count;
      gains[cell] =
          cut.plainTerm(layer, label)
              + cut.plainTerm(layer, label + count)
              - labelling.plainTerm(layer, label);
      groupGains[groups.ofLayer(layer) * count + label] += gains[cell];
    }
    int[] result = labelling.labels();
    for (int state = 0; state < result.length; state++) {
      int layer = state % graph.layerCount();
      int label = result[state];
      if (label != Labels.ABSENT
          && (groupGains[groups.ofLayer(layer) * count + label] > LEAST_GAIN
              || gains[layer * count + label]
                  > LEAST_GAIN + LEAST_GAIN_EACH * labelling.size(layer, label))) {
        result[state] = labels[state];
      }
    }
    return result;
  }
}
