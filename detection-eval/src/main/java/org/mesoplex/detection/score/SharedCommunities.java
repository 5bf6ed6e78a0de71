package org.mesoplex.detection.score;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Counts pairs of state nodes by how many communities they share in each of two covers. */
final class SharedCommunities {
  /** A cell with more communities has too many subsets, and is compared with each other cell. */
  private static final int MOST_FOR_SUBSETS = 8;

  private SharedCommunities() {}

  /** Returns a square table, by the number shared in the planted cover and in the found one. */
  static long[][] pairs(CoverTable table) {
    int most =
        table.cells().stream()
            .mapToInt(cell -> Math.max(cell.planted().size(), cell.found().size()))
            .max()
            .orElse(0);
    long[][] pairs = new long[most + 1][most + 1];
    List<CoverTable.Cell> few = new ArrayList<>();
    List<CoverTable.Cell> many = new ArrayList<>();
    for (CoverTable.Cell cell : table.cells()) {
      (cell.planted().size() + cell.found().size() <= MOST_FOR_SUBSETS ? few : many).add(cell);
    }
    addBySubsets(few, pairs);
    for (int i = 0; i < many.size(); i++) {
      CoverTable.Cell cell = many.get(i);
      pairs[cell.planted().size()][cell.found().size()] += cell.count() * (cell.count() - 1) / 2;
      Stream.concat(few.stream(), many.subList(0, i).stream())
          .forEach(
              other ->
                  pairs[shared(cell.planted(), other.planted())][
                          shared(cell.found(), other.found())] +=
                      cell.count() * other.count());
    }
    return pairs;
  }

  /** Some communities of each cover. */
  private record Subsets(IntList planted, IntList found) {}

  /**
   * A pair that shares s and t communities has C(s, a) C(t, b) common subsets of the sizes a and b.
   * Counting subsets needs no pass over the pairs, and inclusion and exclusion gives them back.
   */
  private static void addBySubsets(List<CoverTable.Cell> cells, long[][] pairs) {
    Map<Subsets, Long> members = new HashMap<>();
    for (CoverTable.Cell cell : cells) {
      List<IntList> found = subsetsOf(cell.found());
      for (IntList planted : subsetsOf(cell.planted())) {
        found.forEach(other -> members.merge(new Subsets(planted, other), cell.count(), Long::sum));
      }
    }
    int size = Math.min(pairs.length, MOST_FOR_SUBSETS);
    long[][] common = new long[size][size];
    members.forEach(
        (key, count) -> common[key.planted.size()][key.found.size()] += count * (count - 1) / 2);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        for (int cell = 0; cell < (a + 1) * (b + 1); cell++) {
          int s = cell / (b + 1);
          int t = cell % (b + 1);
          long ways =
              CombinatoricsUtils.binomialCoefficient(a, s)
                  * CombinatoricsUtils.binomialCoefficient(b, t);
          pairs[s][t] += ((a - s + b - t) % 2 == 0 ? ways : -ways) * common[a][b];
        }
      }
    }
  }

  private static List<IntList> subsetsOf(IntList labels) {
    List<IntList> subsets = new ArrayList<>(List.of(IntList.of()));
    for (int k = 0; k < labels.size(); k++) {
      for (int before = subsets.size() - 1; before >= 0; before--) {
        IntList longer = new IntArrayList(subsets.get(before));
        longer.add(labels.getInt(k));
        subsets.add(longer);
      }
    }
    return subsets;
  }

  private static int shared(IntList some, IntList others) {
    int count = 0;
    int j = 0;
    for (int i = 0; i < some.size(); i++) {
      while (j < others.size() && others.getInt(j) < some.getInt(i)) {
        j++;
      }
      count += j < others.size() && others.getInt(j) == some.getInt(i) ? 1 : 0;
    }
    return count;
  }
}
