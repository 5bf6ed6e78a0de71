package org.mesoplex.detection.infer;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;

/**
 * Belief propagation with equally likely labels, as a start for a chain. Near the threshold of
 * detection a sampler's hubs freeze in patterns of noise, while beliefs follow the structure alone
 * and grow from nothing within some tens of passes. Copies along an unordered aspect are taken to
 * agree pair by pair, which is right to first order. A pass takes O((edges + state nodes) x
 * labels). For one thread.
 */
final class Propagation {
  private static final double FIRST_NOISE = 0.1;
  private static final int RESCALE_EVERY = 128;

  private final SimpleLayers graph;
  private final Layers layers;
  private final int count;
  private final double signal;
  private final double[] agreement;

  /** By entry and label, the factor that a neighbour sends. Its mean over labels is 1. */
  private final float[] incoming;

  private final int[] reverse;
  private final float[] beliefs;

  /** By layer and label, the expected degree sum. */
  private final double[] volume;

  // These go by layer and label, for the node at hand.
  private final double[] local;
  private final double[] belief;
  private final double[] carried;

  /** By aspect; null where it is ordered, or too long to have a strength for each pair. */
  private final @Nullable PairStrengths[] pairs;

  /** Takes for each aspect the chance that two coupled copies share a label by descent. */
  Propagation(SimpleLayers graph, int count, double mu, double[] agreement, RandomStream random) {
    this.graph = graph;
    this.count = count;
    this.agreement = agreement;
    layers = graph.layers();
    signal = 1 - mu;
    incoming = new float[2 * graph.edgeCount() * count];
    reverse = graph.reverseEntries();
    beliefs = new float[graph.size() * count];
    volume = new double[layers.count() * count];
    local = new double[volume.length];
    belief = new double[volume.length];
    carried = new double[count];
    pairs = new PairStrengths[agreement.length];
    for (int aspect = 0; aspect < pairs.length; aspect++) {
      Aspect each = layers.aspect(aspect);
      boolean paired =
          !each.ordered() && each.size() > 2 && each.size() <= PairStrengths.MOST_ELEMENTS;
      pairs[aspect] = paired ? new PairStrengths(each.size(), agreement[aspect]) : null;
    }
    Arrays.fill(incoming, 1);
    for (int node = 0; node < graph.nodes(); node++) {
      Arrays.setAll(carried, label -> 1 + FIRST_NOISE * random.normal());
      Arrays.setAll(belief, cell -> carried[cell % count]);
      send(node);
    }
  }

  /** Runs passes over all nodes, and returns the last beliefs. */
  Marginals run(int passes, DetectionContext context) {
    Marginals marginals = new Marginals(graph, count);
    for (int pass = 1; pass <= passes; pass++) {
      context.checkpoint();
      for (int node = 0; node < graph.nodes(); node++) {
        gather(node);
        System.arraycopy(local, 0, belief, 0, local.length);
        for (int aspect = 0; aspect < agreement.length; aspect++) {
          couple(aspect);
        }
        send(node);
        if (pass == passes) {
          marginals.add(node, belief);
        }
      }
      Arrays.stream(pairs).filter(Objects::nonNull).forEach(PairStrengths::learn);
    }
    return marginals;
  }

  /** Computes what its own layer says of each copy. */
  private void gather(int node) {
    for (int layer = 0; layer < layers.count(); layer++) {
      int state = graph.state(node, layer);
      int at = layer * count;
      int degree = graph.degree(state);
      double push = degree == 0 ? 0 : degree * signal * count / (2.0 * graph.edges(layer).size());
      double least = Double.POSITIVE_INFINITY;
      for (int label = 0; label < count; label++) {
        carried[label] = volume[at + label] - (double) degree * beliefs[state * count + label];
        least = carried[label] < least ? carried[label] : least;
      }
      for (int label = 0; label < count; label++) {
        local[at + label] = Tabulated.exp(push * (least - carried[label]));
      }
      for (int entry = graph.start(state); entry < graph.start(state + 1); entry++) {
        for (int label = 0; label < count; label++) {
          local[at + label] *= incoming[entry * count + label];
        }
        if (entry % RESCALE_EVERY == 0) {
          normalise(local, at);
        }
      }
      normalise(local, at);
    }
  }

  private void couple(int aspect) {
    int stride = layers.stride(aspect);
    int span = stride * layers.aspect(aspect).size();
    for (int block = 0; span > stride && block < layers.count(); block += span) {
      for (int head = block; head < block + stride; head++) {
        PairStrengths paired = pairs[aspect];
        if (paired != null) {
          paired.couple(local, belief, head * count, stride * count, count);
        } else if (layers.aspect(aspect).ordered()) {
          carry(head, head + span, stride, agreement[aspect]);
          carry(head + span - stride, head - stride, -stride, agreement[aspect]);
        } else {
          share(head, head + span, stride, agreement[aspect]);
        }
      }
    }
  }

  private double factor(double strength, double probability) {
    return 1 + strength * (count * probability - 1);
  }

  /** Passes messages along a path, in one direction. */
  private void carry(int first, int end, int step, double strength) {
    Arrays.fill(carried, 1.0 / count);
    for (int layer = first; layer != end; layer += step) {
      for (int label = 0; label < count; label++) {
        double message = factor(strength, carried[label]);
        belief[layer * count + label] *= message;
        carried[label] = message * local[layer * count + label];
      }
      normalise(carried, 0);
    }
  }

  private void share(int first, int end, int step, double strength) {
    Arrays.fill(carried, 1);
    for (int layer = first; layer < end; layer += step) {
      for (int label = 0; label < count; label++) {
        carried[label] *= factor(strength, local[layer * count + label]);
      }
      normalise(carried, 0);
    }
    for (int layer = first; layer < end; layer += step) {
      for (int label = 0; label < count; label++) {
        belief[layer * count + label] *=
            carried[label] / factor(strength, local[layer * count + label]);
      }
    }
  }

  /** Tells each neighbour the belief of a copy, less what that neighbour gave to it. */
  private void send(int node) {
    for (int layer = 0; layer < layers.count(); layer++) {
      int state = graph.state(node, layer);
      int at = layer * count;
      normalise(belief, at);
      for (int label = 0; label < count; label++) {
        float now = (float) belief[at + label];
        volume[at + label] += (double) graph.degree(state) * (now - beliefs[state * count + label]);
        beliefs[state * count + label] = now;
      }
      for (int entry = graph.start(state); entry < graph.start(state + 1); entry++) {
        double sum = 0;
        for (int label = 0; label < count; label++) {
          carried[label] = belief[at + label] / incoming[entry * count + label];
          sum += carried[label];
        }
        double unit = signal * count / sum;
        int target = reverse[entry] * count;
        for (int label = 0; label < count; label++) {
          incoming[target + label] = (float) (1 - signal + unit * carried[label]);
        }
      }
    }
  }

  private void normalise(double[] values, int at) {
    double sum = 0;
    for (int cell = at; cell < at + count; cell++) {
      sum += values[cell];
    }
    double unit = 1 / sum;
    for (int cell = at; cell < at + count; cell++) {
      values[cell] *= unit;
    }
  }
}
