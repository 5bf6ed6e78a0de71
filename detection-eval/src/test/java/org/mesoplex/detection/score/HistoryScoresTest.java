package org.mesoplex.detection.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;

class HistoryScoresTest {
  private static final int NODES = 80;

  private static Partition history(IntBinaryOperator labelOf) {
    return Detection.of(
            StateNodes.all(Names.numbered(NODES), Layers.of(Aspect.ordered("time", 12))), labelOf)
        .partition();
  }

  /** Four communities, of which one joins another from a time on. */
  private static Partition merging(int label, int time) {
    return history((node, t) -> t >= time && node % 4 == label ? label - 1 : node % 4);
  }

  @Test
  void readsEachKindOfEvent() {
    Partition partition =
        history(
            (node, t) -> {
              int label = node % 4 == 1 && t >= 2 ? 0 : node % 4;
              label = label == 2 && t >= 4 && node < 40 ? 4 : label;
              return t >= 6 && t < 9 && node % 5 == 0 && node % 8 != 0 ? 5 : label;
            });

    assertThat(CommunityHistory.of(partition).events())
        .containsExactly(
            new CommunityHistory.Change(2, CommunityHistory.Kind.MERGE, List.of(0, 1), List.of(0)),
            new CommunityHistory.Change(4, CommunityHistory.Kind.SPLIT, List.of(2), List.of(2, 4)),
            new CommunityHistory.Change(6, CommunityHistory.Kind.BIRTH, List.of(), List.of(5)),
            new CommunityHistory.Change(9, CommunityHistory.Kind.DEATH, List.of(5), List.of()));
    assertThat(CommunityHistory.of(partition).changePoints()).containsExactly(2, 4, 6, 9);
  }

  @Test
  void namesOfCommunitiesDoNotMatter() {
    Partition planted = merging(1, 5);

    assertThat(HistoryScores.of(planted, history((node, t) -> 10 * t + planted.label(node, t))))
        .isEqualTo(new HistoryScores(1, 1));
  }

  @ParameterizedTest
  @CsvSource({"4,1", "5,1", "6,1", "7,0", "3,0", "99,0"})
  void aMatchMayBeOneStepOff(int time, double f1) {
    assertThat(HistoryScores.of(merging(1, 5), merging(1, time)))
        .isEqualTo(new HistoryScores(f1, f1));
  }

  @Test
  void anEventOfOtherNodesIsNoMatch() {
    assertThat(HistoryScores.of(merging(1, 5), merging(3, 5))).isEqualTo(new HistoryScores(1, 0));
  }

  @Test
  void eachChangePointIsMatchedOnce() {
    assertThat(HistoryScores.changePointF1(List.of(5), List.of(4, 5, 6))).isEqualTo(0.5);
    assertThat(HistoryScores.changePointF1(List.of(4, 5), List.of(3, 4))).isEqualTo(1);
  }

  @Test
  void eachPlantedLevelFindsTheNearestFoundOne() {
    Partition fine = history((node, t) -> node % 8);
    Partition middle = history((node, t) -> node % 4);
    Partition coarse = history((node, t) -> node % 2);

    assertThat(LevelMatch.of(List.of(middle, coarse), List.of(fine, coarse), List.of(new Nmi())))
        .extracting(
            match ->
                List.of(
                    match.level(),
                    match.foundLevel(),
                    Math.round(100 * match.comparison().get("mean_nmi"))))
        .containsExactly(List.of(1, 0, 67L), List.of(2, 1, 100L));
  }
}
