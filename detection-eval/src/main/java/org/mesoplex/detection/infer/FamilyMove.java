package org.mesoplex.detection.infer;

import java.util.Arrays;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.Numbering;

/**
 * Relabels together the copies of a node that descend from one null draw, without which strongly
 * coupled layers would hold one another in place. It takes the layers of each class in random order
 * and draws whom each copied from among those before it. With one null distribution and equal
 * copying probabilities that is the Chinese restaurant process, and exact. For one thread.
 */
final class FamilyMove {
  private final Copies copies;
  private final CopyRules rules;
  private final RandomStream random;
  private final int count;
  private final int classSize;
  private final int[] order;

  /** Per layer, the label once its descent is drawn, and the layer at the root of that descent. */
  private final int[] placed;

  private final int[] root;

  /** The members of each family, linked from its root. */
  private final int[] nextMember;

  private final int[] poolMembers;
  private final int[] poolCounts;
  private final double[] weights;
  private final double[] prior;

  FamilyMove(Copies copies, int classSize, RandomStream random) {
    this.copies = copies;
    this.classSize = classSize;
    this.random = random;
    rules = copies.rules;
    count = copies.count;
    order = Numbering.identity(classSize);
    placed = new int[copies.label.length];
    root = new int[placed.length];
    nextMember = new int[placed.length];
    poolCounts = new int[rules.pools() * count];
    poolMembers = new int[poolCounts.length * rules.poolSize()];
    weights = new double[count];
    prior = new double[count];
  }

  /** Draws the families, and counts their null draws. */
  void trace(Statistics seen) {
    Arrays.fill(placed, Labels.ABSENT);
    Arrays.fill(poolCounts, 0);
    random.shuffle(order, classSize);
    for (int first = 0; first < placed.length; first += classSize) {
      for (int member : order) {
        int layer = first + member;
        if (copies.isPresent(layer)) {
          place(layer, parentOf(layer));
          seen.nullDraws[layer * count + placed[layer]] += root[layer] == layer ? 1 : 0;
        }
      }
    }
  }

  /** Returns the layer from which a copy took its label, or itself for a null draw. */
  private int parentOf(int layer) {
    int own = copies.label[layer];
    CopyRules.Rule rule = rules.of(layer);
    int[] sources = rule.sources();
    double[] shares = rule.weights();
    double direct = 0;
    for (int i = 0; i < sources.length; i++) {
      direct += placed[sources[i]] == own ? shares[i] : 0;
    }
    int bucket = rule.pool() * count + own;
    double pooled = rule.pool() < 0 ? 0 : rule.poolWeight() * poolCounts[bucket];
    double path = copies.alongPath(layer);
    double drawn = copies.nullShare[layer] * copies.nulls[layer * count + own];
    double point = random.nextDouble() * (path + drawn + copies.scale * (pooled + direct));
    if (point < path) {
      return layer - rules.stride();
    }
    point = (point - path - drawn) / copies.scale;
    if (point >= 0 && point < pooled) {
      return poolMembers[bucket * rules.poolSize() + random.nextInt(poolCounts[bucket])];
    }
    point -= pooled;
    for (int i = 0; point >= 0 && i < sources.length; i++) {
      point -= placed[sources[i]] == own ? shares[i] : 0;
      if (point < 0) {
        return sources[i];
      }
    }
    return layer;
  }

  private void place(int layer, int parent) {
    placed[layer] = copies.label[layer];
    root[layer] = parent == layer ? layer : root[parent];
    nextMember[layer] = parent == layer ? -1 : nextMember[root[layer]];
    if (parent != layer) {
      nextMember[root[layer]] = layer;
    }
    int pool = rules.of(layer).pool();
    if (pool >= 0) {
      int bucket = pool * count + placed[layer];
      poolMembers[bucket * rules.poolSize() + poolCounts[bucket]++] = layer;
    }
  }

  /** Draws a label for each traced family of more than one. */
  void relabel() {
    for (int layer = 0; layer < root.length; layer++) {
      if (copies.isPresent(layer) && root[layer] == layer && nextMember[layer] >= 0) {
        int label = labelFor(layer);
        for (int member = layer; member >= 0; member = nextMember[member]) {
          copies.set(member, label);
        }
      }
    }
  }

  private int labelFor(int founder) {
    Arrays.fill(weights, 0);
    Arrays.fill(prior, 0);
    int endOfClass = (founder / classSize + 1) * classSize;
    for (int member = founder; member >= 0; member = nextMember[member]) {
      int at = member * count;
      // In another order, any member in the founder's class would have been the one that drew.
      double couldFound = member < endOfClass ? 1 : 0;
      for (int label = 0; label < count; label++) {
        weights[label] += copies.score[at + label];
        prior[label] += couldFound * copies.nulls[at + label];
      }
    }
    double best = weights[0];
    for (double weight : weights) {
      best = weight > best ? weight : best;
    }
    double sum = 0;
    for (int label = 0; label < count; label++) {
      weights[label] = prior[label] * Tabulated.exp(weights[label] - best);
      sum += weights[label];
    }
    return PathMove.pick(weights, 0, count, random.nextDouble() * sum);
  }
}
