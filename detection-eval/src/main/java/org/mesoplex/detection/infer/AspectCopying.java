package org.mesoplex.detection.infer;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How labels are copied along one aspect, as {@link Inference} learned it. Immutable.
 *
 * @param p the probability of copying along this aspect, within a stretch or block
 * @param pAcross the probability of copying at a change point, or from outside the block
 * @param groups for each element its stretch or block, counted from 0 in order of appearance
 * @param perElement for each element the probability of copying along this aspect; on an ordered
 *     one, that of the step into it
 * @param pairs for each element of an unordered aspect, the probability of copying from each other.
 *     Empty for an ordered aspect, and for one of more than 64 elements
 */
public record AspectCopying(
    double p,
    double pAcross,
    List<Integer> groups,
    List<Double> perElement,
    List<List<Double>> pairs) {
  public AspectCopying {
    groups = List.copyOf(groups);
    perElement = List.copyOf(perElement);
    pairs = pairs.stream().map(List::copyOf).toList();
  }

  /** Returns the number of stretches or blocks. */
  public int groupCount() {
    return Collections.max(groups) + 1;
  }

  /**
   * Returns the elements whose group is not that of the one before: if ordered, the change points.
   */
  public List<Integer> changePoints() {
    return IntStream.range(1, groups.size())
        .filter(element -> !groups.get(element).equals(groups.get(element - 1)))
        .boxed()
        .toList();
  }

  /** Returns the elements of each stretch or block. */
  public List<List<Integer>> blocks() {
    return IntStream.range(0, groupCount())
        .mapToObj(
            group ->
                IntStream.range(0, groups.size())
                    .filter(e -> groups.get(e) == group)
                    .boxed()
                    .toList())
        .toList();
  }
}
