package org.mesoplex.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Names;

/**
 * What the headings of a matrix stand for. Where there are no names, pandas counts from 0, and R
 * from 1, with V or X before the number of a column.
 */
final class Headings {
  private static final Pattern NUMBER = Pattern.compile("[VX]?(\\d{1,9})(\\.0)?");

  private Headings() {}

  /**
   * Returns the number among the names for which each heading stands, or -1.
   *
   * @param first the number for which a count from 1 starts, among names that are numbers
   */
  static int[] places(List<String> headings, Names names, int first) {
    int[] numbers = numbers(headings);
    if (names.isNumbered()) {
      int shift = isCount(numbers, 1) ? first - 1 : 0;
      int[] places =
          Arrays.stream(numbers).map(n -> n + shift < names.size() ? n + shift : -1).toArray();
      return anyKnown(places) ? places : IntStream.range(0, headings.size()).toArray();
    }
    int[] places = headings.stream().mapToInt(heading -> indexOf(heading, names)).toArray();
    if (anyKnown(places) || !areACount(headings)) {
      return places;
    }
    int start = isCount(numbers, 1) ? 1 : 0;
    return Arrays.stream(numbers).map(n -> n - start).toArray();
  }

  private static int indexOf(String heading, Names names) {
    int exact = names.indexOf(heading);
    return exact >= 0
        ? exact
        : IntStream.range(0, names.size())
            .filter(k -> asRColumn(names.get(k)).equals(heading))
            .reduce((one, another) -> -1)
            .orElse(-1);
  }

  /** Returns a name as R spells it in the header of a data frame. */
  static String asRColumn(String name) {
    String dotted = name.replaceAll("[^\\p{L}\\p{N}._]", ".");
    return name.matches("(\\p{L}|\\.(?!\\d)).*") ? dotted : "X" + dotted;
  }

  /** Tells whether n headings are the numbers 0 to n - 1 or 1 to n, in any order. */
  static boolean areACount(List<String> headings) {
    int[] numbers = numbers(headings);
    return isCount(numbers, 0) || isCount(numbers, 1);
  }

  /** Tells whether the headings are a count in rising order, and so say no more than position. */
  static boolean countUp(List<String> headings) {
    int[] numbers = numbers(headings);
    return areACount(headings) && Arrays.equals(numbers, Arrays.stream(numbers).sorted().toArray());
  }

  private static boolean isCount(int[] numbers, int start) {
    return Arrays.equals(
        Arrays.stream(numbers).sorted().toArray(),
        IntStream.range(start, start + numbers.length).toArray());
  }

  private static int[] numbers(List<String> headings) {
    return headings.stream()
        .map(NUMBER::matcher)
        .mapToInt(number -> number.matches() ? Integer.parseInt(number.group(1)) : -1)
        .toArray();
  }

  private static boolean anyKnown(int[] places) {
    return Arrays.stream(places).anyMatch(place -> place >= 0);
  }
}
