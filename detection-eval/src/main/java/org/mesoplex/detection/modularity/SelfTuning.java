package org.mesoplex.detection.modularity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.EdgeWeights;

/**
 * Chooses the ω and γ that are left at {@code auto}. It alternates optimising modularity with the
 * estimates of Pamfil et al. (arXiv:1804.01964). Alone, that iteration can run away to one
 * partition for all layers, so it starts from the best of a few couplings, and takes a step only if
 * that predicts held-out edges better. Costs up to eight searches.
 */
final class SelfTuning {
  /** First couplings, in mean edge weights for each of a state node's two neighbours in time. */
  private static final double[] LADDER = {0.7, 2, 8};

  private static final int MOST_STEPS = 5;
  private static final double HIDDEN_SHARE = 0.1;

  /** Parameters that change by less than this share have converged. */
  private static final double SETTLED = 0.05;

  private final Modularity wanted;
  private final DetectionContext context;
  private final Network seen;
  private final Network hidden;
  private final double meanWeight;

  private record Trial(Modularity parameters, BlockFit fit, double evidence) {}

  private SelfTuning(Network network, Modularity wanted, DetectionContext context) {
    this.wanted = wanted;
    this.context = context;
    Seed seed = context.seed().derive("held out");
    seen = part(network, seed, false);
    hidden = part(network, seed, true);
    meanWeight = meanWeight(network);
  }

  /** Returns the parameters with a number in place of each {@code auto}. */
  static Modularity resolve(Network network, Modularity wanted, DetectionContext context) {
    EdgeWeights.requireUsable(network);
    return new SelfTuning(network, wanted, context.withProgress(Progress.NONE)).search();
  }

  private Modularity search() {
    Layers layers = seen.layers();
    Trial[] trials = new Trial[wanted.omega().isAuto() && layers.count() > 1 ? LADDER.length : 1];
    context.workers().forEach(trials.length, rung -> trials[rung] = tried(onLadder(LADDER[rung])));
    Trial best =
        Arrays.stream(trials).max(Comparator.comparingDouble(Trial::evidence)).orElseThrow();
    for (int step = 0; step < MOST_STEPS && best.fit().isAssortative(); step++) {
      BlockFit fit = best.fit();
      Modularity next = filled(aspect -> meanWeight * fit.omega(aspect), fit.gamma());
      if (isNear(next, best.parameters())) {
        break;
      }
      Trial trial = tried(next);
      if (trial.evidence() <= best.evidence()) {
        break;
      }
      best = trial;
    }
    return best.parameters();
  }

  private Modularity onLadder(double strength) {
    List<Aspect> aspects = seen.layers().aspects();
    double each =
        meanWeight * strength / Math.max(1, aspects.stream().filter(a -> a.size() > 1).count());
    return filled(
        aspect ->
            aspects.get(aspect).ordered()
                ? each
                : 2 * each / Math.max(1, aspects.get(aspect).size() - 1),
        1);
  }

  /** Puts numbers where the user left a choice, rounded so that they can be typed again. */
  private Modularity filled(IntToDoubleFunction omega, double gamma) {
    Coupling coupling = wanted.omega();
    if (coupling.isAuto()) {
      coupling = new Coupling(0.0, coupling.byAspect());
      for (int aspect = 0; aspect < seen.layers().aspects().size(); aspect++) {
        Aspect each = seen.layers().aspect(aspect);
        if (each.size() > 1 && !coupling.byAspect().containsKey(each.name())) {
          coupling =
              coupling.with(
                  each.name(), rounded(Math.min(Coupling.LARGEST, omega.applyAsDouble(aspect))));
        }
      }
    }
    return new Modularity(
        coupling, wanted.gamma().isAuto() ? Resolution.of(rounded(gamma)) : wanted.gamma());
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }

  private boolean isNear(Modularity first, Modularity second) {
    double[] one = first.omega().perAspect(seen.layers());
    double[] other = second.omega().perAspect(seen.layers());
    return isNear(first.gamma().values().get(0), second.gamma().values().get(0))
        && IntStream.range(0, one.length).allMatch(aspect -> isNear(one[aspect], other[aspect]));
  }

  private static boolean isNear(double first, double second) {
    return Math.abs(first - second) <= SETTLED * second;
  }

  private Trial tried(Modularity parameters) {
    Objective objective = new Objective(seen, parameters);
    int[] labels = new LeidenSearch(objective, context.withWorkers(new Workers(1))).run(1);
    BlockFit fit = new BlockFit(seen, objective.states(), labels);
    return new Trial(parameters, fit, fit.evidence(hidden));
  }

  /**
   * Splits the edges within layers by their pair of nodes, so that no layer gives away another's.
   */
  private static Network part(Network network, Seed seed, boolean hiding) {
    List<EdgeList> lists = new ArrayList<>();
    for (EdgeList edges : network.edgeLists()) {
      EdgeList.Builder kept = EdgeList.builder(edges.pair());
      for (int edge = 0; edge < edges.size(); edge++) {
        long low = Math.min(edges.source(edge), edges.target(edge));
        long high = Math.max(edges.source(edge), edges.target(edge));
        boolean hides =
            !edges.pair().isInterlayer()
                && low != high
                && seed.uniform(low << Integer.SIZE | high) < HIDDEN_SHARE;
        if (hides == hiding) {
          kept.addFrom(edges, edge);
        }
      }
      lists.add(kept.build());
    }
    return new Network(network.stateNodes(), lists);
  }

  private static double meanWeight(Network network) {
    double sum = 0;
    long count = 0;
    for (EdgeList edges : network.edgeLists()) {
      for (int edge = 0; !edges.pair().isInterlayer() && edge < edges.size(); edge++) {
        sum += edges.weight(edge);
        count += edges.weight(edge) > 0 ? 1 : 0;
      }
    }
    return count > 0 ? sum / count : 1;
  }
}
