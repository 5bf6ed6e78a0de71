package org.mesoplex.detection.modularity;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.Groups;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.Relabelling;
import org.mesoplex.detection.internal.StateIndex;
import org.mesoplex.detection.internal.louvain.Clustering;
import org.mesoplex.detection.internal.louvain.Graph;
import org.mesoplex.detection.internal.louvain.LocalMoves;
import org.mesoplex.detection.internal.louvain.Multilevel;

/**
 * The search behind {@link Leiden}. No one start suits every coupling, so it makes several, crosses
 * them, and anneals the result. For one thread, though it may use workers.
 */
final class LeidenSearch {
  /** The starting temperature, as a share of the spread of a state node's ties to a community. */
  private static final double HEAT = 0.15;

  private static final int ANNEALING_PASSES = 20;
  private static final int PASSES = 100;
  private static final int MOST_POLISHES = 8;

  /** Many unordered layers would need ever more, for gains of a few hundredths of a percent. */
  private static final int RELABELLING_SWEEPS = 4;

  /** Polishing ends when it gains less than this share of the loss. */
  private static final double NEGLIGIBLE_GAIN = 3e-4;

  /** If fewer state nodes than this share leave their node's label, coupling rules the search. */
  private static final double RIGID = 0.002;

  /** From singletons a clique costs its size squared. */
  private static final int LARGEST_CLIQUE_FROM_SINGLETONS = 32;

  /**
   * Beyond so many links, refining the result takes much of the time, as it misses the cache, and
   * gains next to nothing. Only a further generation does it then.
   */
  private static final int MOST_LINKS_TO_REFINE = 1 << 23;

  private final Objective objective;
  private final StateIndex states;
  private final Graph graph;
  private final double[] omega;
  private final DetectionContext context;
  private final RandomStream random;
  private final Multilevel multilevel;

  /** Labels with their {@link Objective#loss}. */
  private final class Candidate {
    final int[] labels;
    final double loss;

    Candidate(int[] labels) {
      this.labels = labels;
      loss = objective.loss(labels);
    }

    Candidate orBetter(Candidate other) {
      return other.loss < loss ? other : this;
    }
  }

  LeidenSearch(Objective objective, DetectionContext context) {
    this.objective = objective;
    this.context = context;
    states = objective.states();
    graph = objective.graph();
    omega = objective.omega();
    random = context.seed().stream();
    multilevel = new Multilevel(random, context);
  }

  /** Returns the labels of the state nodes. Each generation is crossed with the best so far. */
  int[] run(int generations) {
    boolean refine = graph.links().entries() <= MOST_LINKS_TO_REFINE;
    Candidate best = polished(annealed(crossedStarts(), refine), refine ? MOST_POLISHES : 0);
    for (int generation = 1; generation < generations; generation++) {
      context.progress().report("search", generation, generations);
      best =
          polished(annealed(crossed(best, annealed(crossedStarts(), true)), true), MOST_POLISHES);
    }
    context.progress().report("search", generations, generations);
    return best.labels;
  }

  private Candidate crossedStarts() {
    int[] tied = fromBlocks(true);
    Candidate best = new Candidate(settled(tied, 0));
    boolean coupled = Arrays.stream(omega).anyMatch(value -> value > 0);
    if (coupled && !isRigid(tied, best.labels)) {
      best = crossed(best, new Candidate(settled(fromBlocks(false), 0)));
    }
    if (suitsSingletons()) {
      int[] grown = multilevel.leiden(graph, Numbering.identity(graph.size()));
      best = crossed(best, new Candidate(settled(grown, 0)));
    }
    return best;
  }

  /** Tells whether coupling kept nearly all copies of each node together. */
  private boolean isRigid(int[] tied, int[] released) {
    int[] nodeOf = states.nodeOfEach();
    int splits = Groups.by(nodeOf, released).count() - Groups.by(nodeOf, tied).count();
    return splits < RIGID * graph.size();
  }

  /** Singletons find the time scale of an ordered aspect, and see edges between layers. */
  private boolean suitsSingletons() {
    boolean ordered = false;
    boolean affordable = true;
    for (int aspect = 0; aspect < omega.length; aspect++) {
      Aspect each = states.layers().aspect(aspect);
      if (omega[aspect] > 0) {
        ordered |= each.ordered();
        affordable &= each.ordered() || each.size() <= LARGEST_CLIQUE_FROM_SINGLETONS;
      }
    }
    return objective.hasInterlayerEdges() || (ordered && affordable);
  }

  /** Partitions each layer alone, or all coupled layers as one, and then matches the labels. */
  private int[] fromBlocks(boolean tieCoupled) {
    int[] widths = new int[omega.length];
    Arrays.setAll(widths, aspect -> tieCoupled && omega[aspect] > 0 ? Integer.MAX_VALUE : 1);
    List<int[]> blocks = Relabelling.blocks(states.layers(), widths);
    Seed seed = new Seed(random.nextLong());
    int[] labels = new int[states.size()];
    IntConsumer partitionBlock =
        index -> {
          Multilevel own = new Multilevel(seed.derive(index).stream(), context);
          int[] labelOfNode = own.louvain(objective.tied(blocks.get(index)));
          for (int layer : blocks.get(index)) {
            states.forEachIn(layer, (state, node, in) -> labels[state] = labelOfNode[node]);
          }
        };
    context.workers().forEach(blocks.size(), partitionBlock);
    return Relabelling.inSequence(states, omega, labels, blocks);
  }

  /** Moves single state nodes, from a temperature down, then whole layers, then runs of copies. */
  private int[] settled(int[] initial, double temperature) {
    int[] moved = cooled(graph, initial, temperature);
    int[] labels = Relabelling.alongAspects(states, omega, moved, RELABELLING_SWEEPS, random);
    for (int aspect = 0; aspect < omega.length; aspect++) {
      if (omega[aspect] > 0 && states.layers().aspect(aspect).ordered()) {
        context.checkpoint();
        Clustering clustering = new Clustering(graph, labels);
        PathMoves.sweep(clustering, states, aspect, omega[aspect], random);
        labels = clustering.labels();
      }
    }
    return labels;
  }

  private int[] cooled(Graph level, int[] labels, double temperature) {
    Clustering clustering = new Clustering(level, labels);
    LocalMoves moves = new LocalMoves(clustering, random, context);
    moves.anneal(temperature, temperature > 0 ? ANNEALING_PASSES : 0);
    moves.descend(PASSES);
    return clustering.labels();
  }

  /** Improves the better partition by moving the pieces into which the other cuts it. */
  private Candidate crossed(Candidate first, Candidate second) {
    Groups pieces = Groups.by(first.labels, second.labels);
    int[] labels = pieces.gather(first.orBetter(second).labels);
    return new Candidate(pieces.scatter(multilevel.leiden(graph.contract(pieces), labels)));
  }

  /** Anneals single state nodes, and then bundles: the copies of a node that share a label. */
  private Candidate annealed(Candidate start, boolean refine) {
    double temperature = HEAT * objective.edgeNoise();
    int[] labels = settled(start.labels, temperature);
    Groups bundles = Groups.by(states.nodeOfEach(), labels);
    Graph bundled = graph.contract(bundles);
    double bundleSize = (double) graph.size() / Math.max(1, bundled.size());
    labels = cooled(bundled, bundles.gather(labels), temperature * Math.sqrt(bundleSize));
    labels = refine ? multilevel.leiden(bundled, labels) : labels;
    return start.orBetter(new Candidate(bundles.scatter(labels)));
  }

  private Candidate polished(Candidate start, int rounds) {
    Candidate best = start;
    for (int round = 0; round < rounds; round++) {
      Candidate next = new Candidate(multilevel.leiden(graph, best.labels));
      double gain = best.loss - next.loss;
      best = next;
      if (gain <= NEGLIGIBLE_GAIN * best.loss) {
        break;
      }
    }
    return new Candidate(cooled(graph, best.labels, 0));
  }
}
