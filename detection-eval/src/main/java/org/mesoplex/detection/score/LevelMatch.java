package org.mesoplex.detection.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.network.Partition;

/**
 * A planted level of a hierarchy, and the found level that is most like it by mean NMI.
 *
 * @param level the planted level: 1 is the first above the communities
 * @param foundLevel the found level, where 0 is the communities themselves
 */
public record LevelMatch(int level, int foundLevel, Comparison comparison) {
  /**
   * Matches each planted level, over the state nodes that both have.
   *
   * @param planted the levels above the planted communities, ever coarser
   * @param found the found communities, and then their levels
   */
  public static List<LevelMatch> of(
      List<Partition> planted, List<Partition> found, List<? extends Score> scores) {
    List<LevelMatch> matches = new ArrayList<>();
    for (Partition level : planted) {
      List<Double> nmi =
          found.stream()
              .map(other -> Comparison.overCommon(level, other, List.of(new Nmi())).get("mean_nmi"))
              .toList();
      int best = nmi.indexOf(Collections.max(nmi));
      matches.add(
          new LevelMatch(
              matches.size() + 1, best, Comparison.overCommon(level, found.get(best), scores)));
    }
    return matches;
  }
}
