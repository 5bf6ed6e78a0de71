package org.mesoplex.detection.internal.infer.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mesoplex.detection.internal.infer.likelihood.AssortativeFactor;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.likelihood.Mixing;

/** Finds assortative communities: races several starts, and refines the best. Immutable. */
final class AssortativeSearch {

  private static final double NEARLY_TIED = 0.97;

  private static final Law LAW = Law.assortative(Mixing.COMMON);

  private final Trials trials;
  private final Starts starts;
  private final Law law;
  private final List<int[]> tyings;

  /** One candidate for each tying. */
  private final List<Candidate> field;

  /** Races the starts. */
  AssortativeSearch(Trials trials, Starts.Edges edges) {
    this.trials = trials.derive(edges.name(), 0);
    law = LAW.withWeights(edges != Starts.Edges.ALL);
    starts = new Starts(trials.seen(), edges);
    tyings = Starts.tyings(trials.seen().states().layers());
    field = this.trials.race(tyings.size(), index -> started(tyings.get(index), index));
  }

  private Candidate started(int[] tying, int index) {
    Trials own = trials.derive("start", index);
    return own.start(starts.labels(tying, own.derive("labels", 0).context()), law);
  }

  /** Returns the starts, best first. */
  private List<Candidate> field() {
    return field.stream().sorted(Candidate.BEST_FIRST).toList();
  }

  private Candidate leader() {
    return field().get(0);
  }

  /**
   * Returns the refined finalists, best first, and then the other starts.
   *
   * @param rival the evidence to beat. Starts with less than half of it are not refined
   */
  List<Candidate> run(double rival) {
    return rival > Candidate.SIGNIFICANT && leader().evidence() < rival / 2
        ? field()
        : Stream.concat(refinedFinalists().stream(), field().stream().skip(1)).toList();
  }

  private List<Candidate> refinedFinalists() {
    Candidate leader = leader();
    boolean few = trials.hidesFewEdges();
    List<Candidate> finalists = new ArrayList<>();
    if (few || leader.evidence() > Candidate.SIGNIFICANT / 2) {
      finalists.add(finer(leader));
    }
    if (!few && !law.weighted() && isFaint(leader)) {
      faint(leader).ifPresent(finalists::add);
    }
    if (finalists.isEmpty()) {
      return List.of(leader);
    }
    double bar = finalists.stream().mapToDouble(Candidate::evidence).max().orElseThrow();
    finalists.removeIf(each -> each.evidence() < Math.min(bar, Candidate.CONTENDER * bar));
    return trials.race(finalists.size(), index -> refined(finalists.get(index))).stream()
        .sorted(Candidate.BEST_FIRST)
        .toList();
  }

  private boolean isFaint(Candidate leader) {
    // Tied starts already serve layers that nearly all agree.
    boolean tied = leader.chain().prior().dependencies().total() > NEARLY_TIED;
    return leader.evidence()
        < (tied ? Trials.FAINT / 2 : Trials.FAINT) * trials.heldOut().hiddenEdges();
  }

  /** Starts again at a higher resolution, and returns the better of the two. */
  private Candidate finer(Candidate leader) {
    Trials finer = trials.derive("finer", 0);
    return starts
        .finerLabels(
            tyings.get(field.indexOf(leader)), leader.labelling().labels(), finer.context())
        .map(labels -> finer.start(labels, law))
        .filter(candidate -> candidate.beats(leader))
        .orElse(leader);
  }

  /** Returns a chain that starts from belief propagation, if that finds anything. */
  private Optional<Candidate> faint(Candidate leader) {
    double mu =
        leader.isSignificant()
            ? new AssortativeFactor(leader.labelling(), Mixing.COMMON).mu()[0]
            : 1;
    return FaintStart.best(trials.heldOut(), mu, trials.context())
        .filter(best -> best.evidence() > 1 || leader.evidence() > Candidate.SIGNIFICANT / 2)
        .map(best -> trials.judge(best.chain(trials.context()), Trials.LONG));
  }

  private Candidate refined(Candidate finalist) {
    Candidate best = finalist;
    if (best.chain().prior().isHeld()) {
      Candidate released =
          trials.judge(best.chain().branch(law, best.chain().prior().released()), Trials.LONG);
      if (best.beats(released)) {
        return best;
      }
      best = released;
    }
    return refine(trials, best);
  }

  /** Runs on, splits and merges, each for as long as that gains evidence. */
  static Candidate refine(Trials trials, Candidate start) {
    Candidate best = trials.climb(start, Optional::of);
    best = trials.climb(best, Steps::split);
    best = trials.climb(best, Steps::coarsen);
    // Clear communities under the right model have merged as they ran.
    boolean doubtful = trials.closure() != null || trials.isFaint(best);
    return doubtful ? trials.simplify(best, Steps::merge) : best;
  }
}
