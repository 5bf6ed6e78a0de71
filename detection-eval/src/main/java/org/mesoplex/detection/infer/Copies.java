package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.network.Labels;

/**
 * The copies of one node while they are sampled. A copy's likelihood depends on other nodes alone,
 * so it is computed once for all the moves of a visit. For one thread.
 */
final class Copies {
  final int count;
  final CopyRules rules;

  /** The label of each layer's copy. */
  final int[] label;

  // These go by layer * count + label.
  final double[] nulls;
  final double[] score;
  private final long[] links;

  private final Labelling labelling;
  private final int[] inPool;
  private final int[] poolPresence;

  /** Per layer, the probabilities of copying along the path and of drawing from the null. */
  final double[] pathShare;

  final double[] nullShare;
  double scale;
  private int first;

  Copies(Labelling labelling, CopyRules rules, double[] nulls) {
    this.labelling = labelling;
    this.rules = rules;
    this.nulls = nulls;
    count = labelling.count();
    int layers = labelling.graph().layerCount();
    label = new int[layers];
    score = new double[layers * count];
    links = new long[score.length];
    inPool = new int[rules.pools() * count];
    poolPresence = new int[rules.pools()];
    pathShare = new double[layers];
    nullShare = new double[layers];
  }

  boolean isPresent(int layer) {
    return label[layer] != Labels.ABSENT;
  }

  void load(int node) {
    first = node * label.length;
    double ownScale = rules.scale().applyAsDouble(node);
    boolean sharesHold = node > 0 && ownScale == scale;
    scale = ownScale;
    Arrays.fill(inPool, 0);
    Arrays.fill(poolPresence, 0);
    for (int layer = 0; layer < label.length; layer++) {
      boolean wasPresent = isPresent(layer);
      label[layer] = labelling.label(first + layer);
      sharesHold &= wasPresent == isPresent(layer);
      if (isPresent(layer)) {

        int pool = rules.of(layer).pool();
        if (pool >= 0) {
          inPool[pool * count + label[layer]]++;
          poolPresence[pool]++;
        }
      }
    }
    for (int layer = 0; !sharesHold && layer < label.length; layer++) {
      shareOut(layer);
    }
  }

  /** The share of an absent source goes to the null distribution. */
  private void shareOut(int layer) {
    CopyRules.Rule rule = rules.of(layer);
    boolean linked = rule.previous() > 0 && isPresent(layer) && isPresent(layer - rules.stride());
    pathShare[layer] = linked ? scale * rule.previous() : 0;
    double others = rule.pool() < 0 ? 0 : rule.poolWeight() * (poolPresence[rule.pool()] - 1);
    for (int i = 0; i < rule.sources().length; i++) {
      others += isPresent(rule.sources()[i]) ? rule.weights()[i] : 0;
    }
    nullShare[layer] = Math.max(CopyRules.LEAST_NULL_SHARE, 1 - pathShare[layer] - scale * others);
  }

  /** Computes the likelihood of each label at each copy. */
  void weigh() {
    for (int layer = 0; layer < label.length; layer++) {
      if (isPresent(layer)) {
        labelling.weigh(first + layer, layer, links, score);
      }
    }
  }

  void store() {
    for (int layer = 0; layer < label.length; layer++) {
      if (label[layer] != labelling.label(first + layer)) {
        labelling.move(first + layer, layer, label[layer], links);
      }
    }
  }

  void set(int layer, int value) {
    int pool = rules.of(layer).pool();
    if (pool >= 0) {
      inPool[pool * count + label[layer]]--;
      inPool[pool * count + value]++;
    }
    label[layer] = value;
  }

  /** Gives the probability that an update of a copy yields each label other than along its path. */
  void offPath(int layer, double[] into) {
    int at = layer * count;
    double share = nullShare[layer];
    for (int cell = at; cell < at + count; cell++) {
      into[cell] = share * nulls[cell];
    }
    CopyRules.Rule rule = rules.of(layer);
    int[] sources = rule.sources();
    double[] weights = rule.weights();
    for (int i = 0; i < sources.length; i++) {
      if (isPresent(sources[i])) {
        into[at + label[sources[i]]] += scale * weights[i];
      }
    }
    for (int value = 0; rule.pool() >= 0 && value < count; value++) {
      into[at + value] += scale * rule.poolWeight() * poolMates(layer, value);
    }
  }

  private int poolMates(int layer, int value) {
    return inPool[rules.of(layer).pool() * count + value] - (label[layer] == value ? 1 : 0);
  }

  /** Returns the probability that an update keeps a copy's label, but for one source's part. */
  double keeping(int layer, int leftOut) {
    int own = label[layer];
    CopyRules.Rule rule = rules.of(layer);
    double copied = rule.pool() < 0 ? 0 : rule.poolWeight() * poolMates(layer, own);
    int[] sources = rule.sources();
    for (int i = 0; i < sources.length; i++) {
      copied += label[sources[i]] == own && sources[i] != leftOut ? rule.weights()[i] : 0;
    }
    return alongPath(layer) + scale * copied + nullShare[layer] * nulls[layer * count + own];
  }

  /** Returns the probability that a copy gets its present label along its path. */
  double alongPath(int layer) {
    return pathShare[layer] > 0 && label[layer - rules.stride()] == label[layer]
        ? pathShare[layer]
        : 0;
  }

  /** Adds the probability of each source, given the labels: the expectation step for copying. */
  void attribute(Statistics seen) {
    for (int layer = 0; layer < label.length; layer++) {
      if (isPresent(layer)) {
        CopyRules.Rule rule = rules.of(layer);
        int own = label[layer];
        double unit = 1 / keeping(layer, -1);
        double drawn = nulls[layer * count + own];
        seen.present[layer]++;
        if (rule.previous() > 0) {
          seen.fromPrevious[layer] +=
              unit * rule.previous() * yields(layer - rules.stride(), own, drawn);
        }
        double[] counts = seen.fromSource[layer];
        for (int i = 0; i < counts.length; i++) {
          counts[i] += unit * rule.weights()[i] * yields(rule.sources()[i], own, drawn);
        }
        if (rule.pool() >= 0) {
          int absent = rules.poolSize() - poolPresence[rule.pool()];
          seen.fromPool[layer] +=
              unit * rule.poolWeight() * (poolMates(layer, own) + absent * drawn);
        }
      }
    }
  }

  private double yields(int source, int value, double drawn) {
    return label[source] == value ? 1 : isPresent(source) ? 0 : drawn;
  }
}
