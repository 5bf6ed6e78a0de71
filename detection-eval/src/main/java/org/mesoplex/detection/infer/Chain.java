package org.mesoplex.detection.infer;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.detection.internal.Numbering;

/**
 * A Markov chain over labels that learns its parameters as it goes, by stochastic
 * expectation-maximisation. Merging, splitting and aligning are steps of a search, not of the
 * chain: they come before sampling, never during it. For one thread.
 */
final class Chain {
  /**
   * The share of each null distribution that is spread evenly in a search, to let labels spread.
   */
  private static final double SEARCH_EVEN_SHARE = 0.03;

  /** Where fewer state nodes than this draw from the null, other layers mend a layer's excess. */
  private static final double LOOSELY_COUPLED = 0.25;

  private static final int FIRST_ESTIMATES = 4;
  private static final double FIRST_LOOSENING = 0.97;
  private static final int MU_STEPS = 3;

  private final RandomStream random;
  private final DetectionContext context;
  private final Copying copying;
  private Labelling labelling;
  private LayerGroups groups;
  private CopyRules rules;
  private int[] nullDraws = new int[0];
  private double[] nulls = new double[0];
  private double evenShare = SEARCH_EVEN_SHARE;
  private OptionalDouble heldProbability = OptionalDouble.empty();

  /** A layer that has not yet caught on would pass for noise, if it had a μ of its own. */
  private boolean oneMu = true;

  /** Starts from labels whose names in different layers need not agree yet. */
  Chain(SimpleLayers graph, int[] labels, DetectionContext context) {
    this.context = context;
    random = context.seed().stream();
    copying = new Copying(graph.layers());
    rules = copying.rules();
    labelling = Labelling.fitted(graph, labels, true);
    groups = LayerGroups.find(labelling);
    adopt(labels, true);
    for (int round = 0; round < FIRST_ESTIMATES; round++) {
      learnCopying(Sweep.observe(labelling, rules, nulls, random));
    }
    copying.loosen(FIRST_LOOSENING);
    rules = copying.rules();
  }

  private Chain(Chain other) {
    random = other.random;
    context = other.context;
    copying = other.copying.copy();
    labelling = other.labelling.on(other.labelling.graph());
    groups = other.groups;
    rules = other.rules;
    nullDraws = other.nullDraws;
    nulls = other.nulls;
    evenShare = other.evenShare;
    heldProbability = other.heldProbability;
    oneMu = other.oneMu;
  }

  /** Returns a chain in the same state. The two share a random stream, and so a thread. */
  Chain copy() {
    return new Chain(this);
  }

  Labelling labelling() {
    return labelling;
  }

  LayerGroups groups() {
    return groups;
  }

  Copying copying() {
    return copying;
  }

  /** Returns the null draws of the last sweep that traced them, by layer and label. */
  int[] nullDraws() {
    return nullDraws.clone();
  }

  /**
   * Fixes the copying probability and μ, and makes the null distributions even. Faint structure
   * needs time to emerge, during which learning would conclude that there is none.
   */
  void hold(double probability, double mu) {
    heldProbability = OptionalDouble.of(probability);
    double[] everywhere = new double[labelling.graph().layerCount()];
    Arrays.fill(everywhere, mu);
    labelling.setMu(everywhere);
    groups = LayerGroups.single(labelling.graph().layers());
    evenShare = 1;
    nulls = new Nulls(nullDraws, labelling.count(), groups).draw(evenShare, random);
    copying.setTotals(probability);
    rules = copying.rules();
  }

  boolean isHeld() {
    return heldProbability.isPresent();
  }

  /** Returns a copy that learns its parameters again. */
  Chain released() {
    Chain free = copy();
    free.heldProbability = OptionalDouble.empty();
    free.evenShare = SEARCH_EVEN_SHARE;
    return free;
  }

  /** Runs sweeps. Every other one also moves families, and updates the parameters. */
  void run(int sweeps, @Nullable Marginals marginals) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      context.checkpoint();
      Statistics seen =
          sweep % 2 == 1
              ? new Statistics(rules, labelling.graph().layerCount(), labelling.count())
              : null;
      Sweep.run(labelling, rules, nulls, random, marginals, seen);
      if (seen != null) {
        if (!isHeld()) {
          labelling.setMu(labelling.betterMu(MU_STEPS, oneMu));
        }
        learnCopying(seen);
        learnNulls(seen);
      }
    }
  }

  /** Finds the groups of layers, merges communities and aligns the layers. */
  void tidy() {
    if (isHeld()) {
      int[] labels = labelling.labels();
      new Alignment(labelling.graph(), labels, labelling.count(), groups, copying).improve();
      labelling = new Labelling(labelling.graph(), labels, labelling.count(), labelling.mu());
    } else {
      groups = LayerGroups.find(labelling);
      adopt(Merges.throughout(labelling, nullDraws, groups), false);
    }
  }

  /** Splits communities, and tells whether there was any to split. */
  boolean split() {
    int[] labels = Splits.of(labelling, rules, groups, random);
    boolean changes =
        labelling.count() <= Starts.mostLabels(labelling.graph())
            && Numbering.bound(labels) > labelling.count();
    if (changes) {
      adopt(labels, false);
    }
    return changes;
  }

  /**
   * Merges some communities in each layer, if layers are loosely coupled, and tells whether it did.
   */
  boolean coarsen() {
    boolean changes =
        Arrays.stream(nullDraws).sum() > LOOSELY_COUPLED * labelling.graph().stateNodes().count();
    if (changes) {
      adopt(Merges.inEachLayer(labelling, nullDraws), false);
    }
    return changes;
  }

  /** Goes on with the same labels on other edges, and with a μ for each layer. */
  void moveTo(SimpleLayers graph) {
    labelling = labelling.on(graph);
    oneMu = false;
  }

  /** Ends the search: from now on the prior is the model's alone. */
  void settle() {
    evenShare = isHeld() ? 1 : 0;
  }

  /** Takes over labels, aligned and renumbered, with one label to spare for a new community. */
  private void adopt(int[] labels, boolean fresh) {
    SimpleLayers graph = labelling.graph();
    Alignment alignment =
        new Alignment(graph, labels, Math.max(1, compact(labels)), groups, copying);
    if (fresh) {
      alignment.fromScratch();
    }
    alignment.improve();
    labelling = new Labelling(graph, labels, compact(labels) + 1, labelling.mu());
    nulls = Nulls.ofSizes(labelling, groups).draw(evenShare, random);
    learnNulls(Sweep.observe(labelling, rules, nulls, random));
  }

  /** Closes the gaps among the labels of each independent group, and returns the most in one. */
  private int compact(int[] labels) {
    LayerGroups apart = groups.independent();
    int layers = labelling.graph().layerCount();
    int bound = Numbering.bound(labels);
    int[] rank = new int[apart.count() * bound];
    IntUnaryOperator cellOf = state -> apart.ofLayer(state % layers) * bound + labels[state];
    for (int state = 0; state < labels.length; state++) {
      if (labels[state] != Labels.ABSENT) {
        rank[cellOf.applyAsInt(state)] = 1;
      }
    }
    for (int cell = 0; cell < rank.length; cell++) {
      rank[cell] += cell % bound == 0 ? -1 : rank[cell - 1];
    }
    Arrays.setAll(
        labels,
        state -> labels[state] == Labels.ABSENT ? Labels.ABSENT : rank[cellOf.applyAsInt(state)]);
    return Numbering.bound(labels);
  }

  private void learnCopying(Statistics seen) {
    copying.learn(rules, seen, groups);
    heldProbability.ifPresent(copying::setTotals);
    rules = copying.rules();
  }

  private void learnNulls(Statistics seen) {
    nullDraws = seen.nullDraws;
    nulls = new Nulls(nullDraws, labelling.count(), groups).draw(evenShare, random);
  }
}
