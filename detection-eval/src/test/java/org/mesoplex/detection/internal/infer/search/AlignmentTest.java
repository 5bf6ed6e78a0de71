package org.mesoplex.detection.internal.infer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.infer.Labelling;
import org.mesoplex.detection.internal.infer.Networks;
import org.mesoplex.detection.internal.infer.prior.Dependencies;
import org.mesoplex.detection.internal.infer.prior.LayerGroups;

class AlignmentTest {
  private static final Layers GRID =
      Layers.of(Aspect.ordered("time", 3), Aspect.unordered("layer", 2));

  private static int[] aligned(Labelling labelling, boolean fromScratch, double... lags) {
    int[] labels = labelling.labels();
    Alignment alignment =
        new Alignment(
            labelling.states(),
            labels,
            LayerGroups.single(labelling.layers()),
            Dependencies.even(labelling.states().stateNodes()).withLags(lags));
    if (fromScratch) {
      alignment.fromScratch();
    }
    alignment.improve();
    return labels;
  }

  private static long distinctPairs(int[] first, int[] second) {
    return IntStream.range(0, first.length)
        .mapToObj(state -> List.of(first[state], second[state]))
        .distinct()
        .count();
  }

  @Property(seed = "1", tries = 30)
  void undoesEachLayersRenaming(@ForAll long seed) {
    for (Layers layers :
        List.of(Networks.times(6), Layers.of(Aspect.unordered("layer", 6)), GRID)) {
      RandomStream random = Seed.of(seed).stream();
      int[][] labels = Networks.copied(150, 6, 5, 0.85, 1, random);
      Labelling planted = Networks.onPaths(layers, labels);
      int[] aligned =
          aligned(Networks.onPaths(layers, Networks.renamed(labels, 5, random)), true, 1);
      assertThat(distinctPairs(aligned, planted.labels())).isEqualTo(5);
      assertThat(aligned(planted, false, 1)).isEqualTo(planted.labels());
    }
  }

  @Property(seed = "2", tries = 20)
  void followsALongerLag(@ForAll long seed) {
    RandomStream random = Seed.of(seed).stream();
    int[][] labels = Networks.copied(100, 6, 4, 1, 2, random);
    Labelling renamed = Networks.onPaths(Networks.times(6), Networks.renamed(labels, 4, random));
    int[] aligned = aligned(renamed, true, 0, 1);
    assertThat(IntStream.range(0, aligned.length).filter(state -> renamed.layer(state) >= 2))
        .allMatch(state -> aligned[state] == aligned[state - 2]);
  }

  @Property(seed = "3", tries = 200)
  void neverChangesALayersPartitionOrNeedsMoreLabels(
      @ForAll long seed, @ForAll boolean fromScratch) {
    RandomStream random = Seed.of(seed).stream();
    Labelling before =
        Networks.onPaths(GRID, Networks.copied(7, 6, 1 + random.nextInt(8), 0.3, 1, random));
    int[] after = aligned(before, fromScratch, 1);
    for (int state = 0; state < after.length; state++) {
      assertThat(after[state]).isBetween(0, before.labelCount() - 1);
      for (int other = before.layer(state); other < state; other += GRID.count()) {
        assertThat(after[state] == after[other])
            .isEqualTo(before.label(state) == before.label(other));
      }
    }
  }
}
