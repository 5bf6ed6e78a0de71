package org.mesoplex.detection.internal.infer.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.sampler.Chain;

/**
 * Where a search ended.
 *
 * @param chains on all edges: the winner, and then the rivals that held-out edges could not tell
 *     from it
 * @param evidence the winner's
 * @param faint whether that is little for each held-out edge
 * @param candidates the best evidence of each law that was tried
 * @param discounted null if every edge counts in full
 */
public record Finding(
    List<Chain> chains,
    double evidence,
    boolean faint,
    List<Tried> candidates,
    @Nullable Discounted discounted) {

  /** A law, whether labels were held constant under it, and the evidence of its best chain. */
  public record Tried(Law law, boolean constant, double evidence) {}

  /**
   * Why edges count for less. The evidence for a cause is 0 if that does not count.
   *
   * @param credit the mean credit of an edge
   * @param recurrence the evidence that pairs recur
   * @param keep the probability that an edge lasts to the next layer
   * @param closure the evidence that triads close
   */
  public record Discounted(double credit, double recurrence, double keep, double closure) {}

  public boolean triadsClose() {
    return discounted != null && discounted.closure() > 0;
  }

  public Chain winner() {
    return chains.get(0);
  }

  /** Tells whether held-out edges, a shorter description or the degrees show structure. */
  public boolean hasStructure() {
    return evidence >= Candidate.SIGNIFICANT
        || Compression.of(winner()) > 0
        || DegreeSpread.showsCore(winner());
  }
}
