package org.mesoplex.detection.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.random.Seed;

/**
 * Finds a good place for a chain to sample from. It races several starts, and tries splits and
 * merges on the best, all judged by edges that the chains do not see.
 */
final class Search {
  /** The nats of evidence from which hidden edges show structure. */
  static final double SIGNIFICANT = 5;

  private static final int ROUND = 8;
  private static final int MOST_TRIES = 4;

  /** Evidence that differs by less than this share, plus a few nats, counts as equal. */
  private static final double TIE = 0.01;

  private static final double TIE_NATS = 3;

  /** A runner-up with this share of the leader's evidence may yet overtake it. */
  private static final double CONTENDER = 0.75;

  /** With less evidence than this for each hidden edge, belief propagation gives a start too. */
  private static final double FAINT = 0.15;

  private static final double NEARLY_TIED = 0.97;

  /** Fewer hidden edges cannot judge a split. */
  private static final int FEW_EDGES = 300;

  /** The rounds that a chain on faint structure gets at a time. */
  private static final int LONG = 3;

  private final SimpleLayers graph;
  private final HeldOut heldOut;
  private final DetectionContext context;

  /** A chain, with its {@link HeldOut#evidence} for communities. */
  record Entrant(Chain chain, double evidence) {
    double margin() {
      return TIE_NATS + TIE * Math.abs(evidence);
    }
  }

  Search(SimpleLayers graph, DetectionContext context) {
    this.graph = graph;
    this.context = context;
    heldOut = new HeldOut(graph, context.seed().derive("held out"));
  }

  /** Returns the winner, whose chain has gone on to all edges. */
  Entrant run() {
    List<List<int[]>> tyings = Starts.tyings(graph.layers());
    List<Entrant> field = race(tyings.size(), index -> started(tyings.get(index), index));
    boolean few = heldOut.hiddenEdges() < FEW_EDGES;
    List<Entrant> finalists = new ArrayList<>();
    Entrant leader = field.get(0);
    if (few || leader.evidence() > SIGNIFICANT / 2) {
      finalists.addAll(finalists(field, tyings.size()));
    }
    if (!few && isFaint(leader)) {
      incubated(leader).ifPresent(finalists::add);
    }
    if (finalists.isEmpty()) {
      return leader;
    }
    double bar = ranked(finalists.stream()).get(0).evidence();
    finalists.removeIf(each -> each.evidence() < Math.min(bar, CONTENDER * bar));
    Entrant winner = race(finalists.size(), index -> refined(finalists.get(index))).get(0);
    Chain chain = winner.chain();
    chain.moveTo(graph);
    relax(chain, chain.isHeld() ? LONG : 1);
    for (int tries = 0; few && tries < MOST_TRIES && chain.split(); tries++) {
      relax(chain, 2);
    }
    return winner;
  }

  private boolean isFaint(Entrant leader) {
    Copying copying = leader.chain().copying();
    double p =
        IntStream.range(0, graph.layers().aspects().size()).mapToDouble(copying::usual).sum();
    // Tied starts already serve layers that nearly all agree.
    return leader.evidence() < (p > NEARLY_TIED ? FAINT / 2 : FAINT) * heldOut.hiddenEdges();
  }

  private List<Entrant> finalists(List<Entrant> field, int freeIndex) {
    Entrant leader = field.get(0);
    List<Entrant> finalists = new ArrayList<>(List.of(leader));
    if (field.size() > 1) {
      double second = field.get(1).evidence();
      // One that has drawn level has most likely found the same.
      if (second > CONTENDER * leader.evidence() && second < leader.evidence() - leader.margin()) {
        finalists.add(field.get(1));
      }
    }
    LayerGroups groups = leader.chain().groups();
    if (groups.count() > 1) {
      Entrant regrouped = started(groups.members(), freeIndex);
      if (regrouped.evidence() > leader.evidence() + leader.margin()) {
        finalists.add(regrouped);
      }
    }
    return finalists;
  }

  /** Returns the entrants, best first. */
  private List<Entrant> race(int count, IntFunction<Entrant> runner) {
    Entrant[] entrants = new Entrant[count];
    context.workers().forEach(count, index -> entrants[index] = runner.apply(index));
    return ranked(Arrays.stream(entrants));
  }

  private static List<Entrant> ranked(Stream<Entrant> entrants) {
    return entrants.sorted(Comparator.comparingDouble(Entrant::evidence).reversed()).toList();
  }

  private Entrant started(List<int[]> tied, int index) {
    Seed seed = context.seed().derive("start").derive(index);
    int[] labels = Starts.labels(heldOut.seen(), tied, context.withSeed(seed.derive("labels")));
    return judged(new Chain(heldOut.seen(), labels, context.withSeed(seed)), 1);
  }

  /** Returns a chain that starts from belief propagation, if that finds anything. */
  private Optional<Entrant> incubated(Entrant leader) {
    double found = leader.evidence() > SIGNIFICANT ? leader.chain().labelling().mu()[0] : 1;
    return Incubation.best(heldOut, found, context)
        .filter(best -> best.evidence() > 1 || leader.evidence() > SIGNIFICANT / 2)
        .map(best -> judged(best.chain(heldOut.seen(), context), LONG));
  }

  private Entrant refined(Entrant entrant) {
    Entrant best = entrant;
    if (best.chain().isHeld()) {
      Entrant released = judged(best.chain().released(), LONG);
      if (released.evidence() < best.evidence() - best.margin()) {
        return best;
      }
      best = released;
    }
    best = climbed(best, chain -> true, 1);
    best = climbed(best, Chain::split, -1);
    return climbed(best, Chain::coarsen, 1);
  }

  /**
   * Repeats a step while it gains evidence.
   *
   * @param step changes a chain, and tells whether it did
   * @param burden 1 if a step that ties is undone, and -1 if it stays
   */
  private Entrant climbed(Entrant start, Predicate<Chain> step, int burden) {
    Entrant best = start;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Chain trial = best.chain().copy();
      if (!step.test(trial)) {
        break;
      }
      Entrant next = judged(trial, 1);
      double gain = next.evidence() - best.evidence();
      double margin = best.margin();
      best = gain > burden * margin ? next : best;
      if (gain <= margin) {
        break;
      }
    }
    return best;
  }

  private static void relax(Chain chain, int rounds) {
    for (int round = 0; round < rounds; round++) {
      chain.run(ROUND, null);
      chain.tidy();
    }
  }

  private Entrant judged(Chain chain, int rounds) {
    relax(chain, rounds);
    Marginals marginals = new Marginals(chain.labelling());
    chain.run(rounds > 1 ? 3 * ROUND : ROUND, marginals);
    return new Entrant(chain, heldOut.evidence(marginals, chain.labelling().mu()));
  }
}
