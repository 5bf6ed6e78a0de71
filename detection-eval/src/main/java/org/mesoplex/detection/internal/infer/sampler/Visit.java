package org.mesoplex.detection.internal.infer.sampler;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.mesoplex.core.detect.Factor;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.prior.CopyCounts;
import org.mesoplex.detection.internal.infer.prior.Nulls;
import org.mesoplex.detection.internal.infer.prior.UpdateRules;

/**
 * The copies of one node while they are sampled. A copy's likelihood depends on other nodes alone,
 * so it is computed once for all the moves of a visit.
 *
 * <p>The moves choose among <em>options</em>, numbered from 0. As a rule those are all labels.
 * Among many assortative communities they are the labels of the node and its neighbours, so that
 * time follows the edges. For one thread.
 */
final class Visit {
  /**
   * With more labels than this, those that no neighbour has are too unlikely to be worth a look.
   */
  static final int FEW_LABELS = 24;

  final Sources sources;

  /** The number of options, and the label of each. */
  int width;

  final int[] labels;

  /** The option of each copy. */
  final int[] choice;

  // These go by copy * width + option.
  double[] nulls = new double[0];
  double[] score = new double[0];

  private final Labelling labelling;
  private final Nulls nullLaw;
  private final boolean local;
  private final int[] optionOf;
  private final double[] row;

  /** By pool and option, its copies. */
  private int[] inPool = new int[0];

  Visit(Labelling labelling, UpdateRules rules, Nulls nullLaw, boolean assortative) {
    this.labelling = labelling;
    this.nullLaw = nullLaw;
    sources = new Sources(labelling.states(), rules);
    width = labelling.labelCount();
    local = assortative && width > FEW_LABELS;
    labels = Numbering.identity(width);
    optionOf = Numbering.identity(width);
    choice = new int[labelling.layers().count()];
    row = new double[width];
  }

  void load(int node) {
    sources.load(node);
    if (local) {
      gatherOptions();
    }
    nulls = DoubleArrays.grow(nulls, sources.count * width, 0);
    score = DoubleArrays.grow(score, sources.count * width, 0);
    inPool = IntArrays.grow(inPool, sources.pools * width, 0);
    Arrays.fill(inPool, 0, sources.pools * width, 0);
    for (int copy = 0; copy < sources.count; copy++) {
      choice[copy] = optionOf[labelling.label(sources.first + copy)];
      if (sources.pool[copy] >= 0) {
        inPool[sources.pool[copy] * width + choice[copy]]++;
      }
      for (int option = 0; option < width; option++) {
        nulls[copy * width + option] = nullLaw.of(sources.layer[copy], labels[option]);
      }
    }
  }

  private void gatherOptions() {
    width = 0;
    int end = sources.first + sources.count;
    for (int state = sources.first; state < end; state++) {
      offer(labelling.label(state));
    }
    for (int entry = labelling.start(sources.first); entry < labelling.start(end); entry++) {
      offer(labelling.label(labelling.neighbour(entry)));
    }
  }

  private void offer(int label) {
    if (optionOf[label] >= width || labels[optionOf[label]] != label) {
      optionOf[label] = width;
      labels[width++] = label;
    }
  }

  /** Computes the log-likelihood of each option at each copy, less the largest. */
  void weigh(Factor likelihood) {
    for (int copy = 0; copy < sources.count; copy++) {
      Arrays.fill(row, 0, width, 0);
      likelihood.weigh(sources.first + copy, labels, width, row);
      double best = row[0];
      for (int option = 1; option < width; option++) {
        best = row[option] > best ? row[option] : best;
      }
      for (int option = 0; option < width; option++) {
        score[copy * width + option] = row[option] - best;
      }
    }
  }

  void store(Factor likelihood) {
    for (int copy = 0; copy < sources.count; copy++) {
      int label = labels[choice[copy]];
      if (label != labelling.label(sources.first + copy)) {
        likelihood.move(sources.first + copy, label);
        labelling.set(sources.first + copy, label);
      }
    }
  }

  void set(int copy, int option) {
    if (sources.pool[copy] >= 0) {
      inPool[sources.pool[copy] * width + choice[copy]]--;
      inPool[sources.pool[copy] * width + option]++;
    }
    choice[copy] = option;
  }

  /** Gives the probability that an update of a copy yields each option other than by its path. */
  void offPath(int copy, double[] into) {
    int at = copy * width;
    double share = sources.nullShare[copy];
    for (int cell = at; cell < at + width; cell++) {
      into[cell] = share * nulls[cell];
    }
    for (int link = sources.firstLink[copy]; link < sources.firstLink[copy + 1]; link++) {
      into[at + choice[sources.source[link]]] += sources.share[link];
    }
    for (int option = 0; sources.pool[copy] >= 0 && option < width; option++) {
      into[at + option] += fromPool(copy, option);
    }
  }

  private double fromPool(int copy, int option) {
    int pool = sources.pool[copy];
    return pool < 0
        ? 0
        : sources.poolShare[copy]
            * (inPool[pool * width + option] - (choice[copy] == option ? 1 : 0));
  }

  /** Returns the probability that an update keeps a copy's label, but for one link's part. */
  double keeping(int copy, int leftOut) {
    double copied = fromPool(copy, choice[copy]);
    for (int link = sources.firstLink[copy]; link < sources.firstLink[copy + 1]; link++) {
      copied += link != leftOut ? byLink(link) : 0;
    }
    return alongPath(copy) + copied + drawn(copy);
  }

  /** Returns the probability that a copy gets its present label by a link. */
  double byLink(int link) {
    return choice[sources.source[link]] == choice[sources.target[link]] ? sources.share[link] : 0;
  }

  /** Returns the probability that a copy gets its present label along its path. */
  double alongPath(int copy) {
    int previous = sources.previous[copy];
    return previous >= 0 && choice[previous] == choice[copy] ? sources.pathShare[copy] : 0;
  }

  /** Returns the probability that a copy gets its present label from the null distribution. */
  double drawn(int copy) {
    return sources.nullShare[copy] * nulls[copy * width + choice[copy]];
  }

  /** Adds the probability of each source, given the labels: the expectation step for copying. */
  void attribute(CopyCounts seen) {
    for (int copy = 0; copy < sources.count; copy++) {
      int layer = sources.layer[copy];
      double unit = 1 / keeping(copy, -1);
      seen.tries[layer] += sources.tries[copy];
      if (sources.gap[copy] >= 0) {
        seen.bridged[sources.gap[copy]] += unit * alongPath(copy);
        seen.gaps[sources.gap[copy]] += unit * (alongPath(copy) + drawn(copy));
      } else if (sources.previous[copy] >= 0) {
        seen.triesOnPath[layer] += sources.tries[copy];
        seen.fromPrevious[layer] += unit * alongPath(copy) - sources.pathShare[copy];
      }
      for (int link = sources.firstLink[copy]; link < sources.firstLink[copy + 1]; link++) {
        seen.fromSource[layer][sources.placeInRule[link]] +=
            unit * byLink(link) - sources.share[link];
      }
      if (sources.pool[copy] >= 0) {
        seen.fromPool[layer] +=
            unit * fromPool(copy, choice[copy])
                - sources.poolShare[copy] * (sources.poolSize[sources.pool[copy]] - 1);
      }
    }
  }
}
