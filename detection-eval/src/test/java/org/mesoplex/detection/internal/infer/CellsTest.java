package org.mesoplex.detection.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

class CellsTest {
  private static final int ITEMS = 12;

  @Property(seed = "1", tries = 40)
  void countsLikeAListAsATableAndAsAMap(@ForAll long seed, @ForAll boolean sparse) {
    RandomStream random = Seed.of(seed).stream();
    int spread = sparse ? 100_000 : 1;
    Cells cells = new Cells(4 * spread, 5 * spread, ITEMS);
    List<List<Integer>> items = new ArrayList<>();
    for (int step = 0; step < 100; step++) {
      int row = spread * random.nextInt(4);
      int label = spread * random.nextInt(5);
      if (items.size() == ITEMS) {
        List<Integer> gone = items.remove(random.nextInt(ITEMS));
        cells.remove(cells.find(gone.get(0), gone.get(1)));
      }
      assertThat(cells.count(row, label))
          .isEqualTo(Collections.frequency(items, List.of(row, label)));
      items.add(List.of(row, label));
      assertThat(cells.add(row, label)).isEqualTo(cells.find(row, label));
    }
    assertThat(
            Arrays.stream(cells.occupied())
                .mapToObj(cell -> List.of(cells.row(cell), cells.label(cell))))
        .containsExactlyInAnyOrderElementsOf(new HashSet<>(items));
  }

  @Example
  void roomFollowsTheItems() {
    assertThat(new Cells(1_000_000, 1_000_000, 50).capacity()).isLessThan(100);
  }
}
