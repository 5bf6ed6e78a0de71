package org.mesoplex.detection.score;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.network.Labels;

/** The state nodes of two covers, counted by the communities that they have in each. */
record CoverTable(List<Cell> cells, long total) {
  /** The state nodes with the same communities, each list ascending. */
  record Cell(IntList planted, IntList found, long count) {}

  static CoverTable of(Contingency table) {
    return new CoverTable(
        IntStream.range(0, table.cells())
            .mapToObj(
                c ->
                    new Cell(IntList.of(table.row(c)), IntList.of(table.column(c)), table.count(c)))
            .toList(),
        table.total());
  }

  static CoverTable of(List<Labels> planted, List<Labels> found) {
    Profiles rows = new Profiles();
    Profiles columns = new Profiles();
    Long2LongLinkedOpenHashMap counts = new Long2LongLinkedOpenHashMap();
    for (int layer = 0; layer < planted.size(); layer++) {
      Labels one = planted.get(layer);
      Labels other = found.get(layer);
      for (int node = one.nextPresent(0); node >= 0; node = one.nextPresent(node + 1)) {
        if (other.isPresent(node)) {
          counts.addTo((long) rows.of(one, node) << Integer.SIZE | columns.of(other, node), 1);
        }
      }
    }
    List<Cell> cells =
        counts.long2LongEntrySet().stream()
            .map(
                cell ->
                    new Cell(
                        rows.all.get((int) (cell.getLongKey() >>> Integer.SIZE)),
                        columns.all.get((int) cell.getLongKey()),
                        cell.getLongValue()))
            .toList();
    return new CoverTable(cells, counts.values().longStream().sum());
  }

  /** Returns the table with the two covers exchanged. */
  CoverTable transposed() {
    return new CoverTable(
        cells.stream().map(cell -> new Cell(cell.found, cell.planted, cell.count)).toList(), total);
  }

  /** Numbers the sets of communities that occur. */
  private static final class Profiles {
    private final Map<IntList, Integer> numbers = new HashMap<>();
    private final List<IntList> all = new ArrayList<>();

    int of(Labels labels, int node) {
      int[] own = new int[labels.count(node)];
      Arrays.setAll(own, k -> labels.get(node, k));
      Arrays.sort(own);
      return numbers.computeIfAbsent(
          IntList.of(own),
          profile -> {
            all.add(profile);
            return all.size() - 1;
          });
    }
  }
}
