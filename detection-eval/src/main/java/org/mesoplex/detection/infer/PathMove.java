package org.mesoplex.detection.infer;

import org.mesoplex.core.random.RandomStream;

/**
 * Draws the labels along each path of a node anew, by forward filtering and backward sampling.
 * Where there is no ordered aspect a path is one state node, and this is a Gibbs step. For one
 * thread.
 */
final class PathMove {
  private final Copies copies;
  private final CopyRules rules;
  private final RandomStream random;
  private final int count;
  private final double[] offPath;
  private final double[] belief;

  PathMove(Copies copies, RandomStream random) {
    this.copies = copies;
    this.random = random;
    rules = copies.rules;
    count = copies.count;
    offPath = new double[copies.score.length];
    belief = new double[copies.score.length];
  }

  /** Returns, by layer and label, the distributions from which the last labels were drawn. */
  double[] beliefs() {
    return belief;
  }

  void run() {
    int stride = rules.stride();
    int span = stride * rules.pathLength();
    for (int block = 0; block < copies.label.length; block += span) {
      for (int head = block; head < block + stride; head++) {
        for (int layer = head; layer < block + span; layer += stride) {
          if (copies.isPresent(layer)) {
            filter(layer);
          }
        }
        for (int layer = head + span - stride; layer >= head; layer -= stride) {
          if (copies.isPresent(layer)) {
            draw(layer, layer + stride < block + span ? layer + stride : -1);
          }
        }
      }
    }
  }

  private void filter(int layer) {
    int at = layer * count;
    copies.offPath(layer, offPath);
    double share = copies.pathShare[layer];
    int back = share > 0 ? rules.stride() * count : 0;
    double[] score = copies.score;
    double sum = 0;
    for (int cell = at; cell < at + count; cell++) {
      belief[cell] = (offPath[cell] + share * belief[cell - back]) * Tabulated.exp(score[cell]);
      sum += belief[cell];
    }
    normalise(at, sum);
    for (int dependent : rules.of(layer).dependents()) {
      if (copies.isPresent(dependent)) {
        double weight = copies.scale * weightOf(layer, rules.of(dependent));
        favour(at, copies.label[dependent], weight / copies.keeping(dependent, layer));
      }
    }
  }

  private static double weightOf(int source, CopyRules.Rule rule) {
    int i = 0;
    while (rule.sources()[i] != source) {
      i++;
    }
    return rule.weights()[i];
  }

  /** Multiplies the belief in one label by {@code 1 + bonus}. */
  private void favour(int at, int label, double bonus) {
    double extra = belief[at + label] * bonus;
    belief[at + label] += extra;
    normalise(at, 1 + extra);
  }

  private void normalise(int at, double sum) {
    double factor = 1 / sum;
    for (int cell = at; cell < at + count; cell++) {
      belief[cell] *= factor;
    }
  }

  private void draw(int layer, int next) {
    int at = layer * count;
    if (next >= 0 && copies.pathShare[next] > 0) {
      int later = copies.label[next];
      favour(at, later, copies.pathShare[next] / offPath[next * count + later]);
    }
    copies.set(layer, pick(belief, at, count, random.nextDouble()));
  }

  /** Returns the offset of the weight in which a point below their sum falls. */
  static int pick(double[] weights, int at, int count, double point) {
    double left = point;
    for (int offset = 0; offset < count - 1; offset++) {
      left -= weights[at + offset];
      if (left < 0) {
        return offset;
      }
    }
    return count - 1;
  }
}
