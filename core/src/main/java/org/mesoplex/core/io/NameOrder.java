package org.mesoplex.core.io;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts the elements of an ordered aspect in order: numbers, dates, or text with numbers in it. */
final class NameOrder {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
  private static final Pattern YEAR_LAST =
      Pattern.compile("\\d\\d?([./-])\\d\\d?\\1(\\d{4}|\\d\\d)([ T,].*)?");
  private static final Pattern MONTH_YEAR = Pattern.compile("(\\d\\d?[./-]|[Qq]\\d[ /-]?)\\d{4}");
  private static final Pattern MONTH_AND_TWO_DIGITS = Pattern.compile("\\p{L}+[-/'’]\\d\\d");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" ", -1));
  private static final List<String> DAYS =
      List.of("monday tuesday wednesday thursday friday saturday sunday".split(" ", -1));

  private NameOrder() {}

  /**
   * Returns the positions of names in their order. Names that show no order keep theirs.
   *
   * @param listed whether the file lists them in an order of its own, which only numbers override
   * @param ambiguous called with a date that can be read in two ways, if that changes the order
   * @param guessed called with an order that the names do not settle
   */
  static int[] of(
      List<String> names, boolean listed, Consumer<String> ambiguous, Consumer<int[]> guessed) {
    if (names.stream().allMatch(NUMBER.asMatchPredicate())) {
      return sorted(names, name -> new double[] {Double.parseDouble(name.replace(',', '.'))});
    }
    int[] order = IntStream.range(0, names.size()).toArray();
    if (listed) {
      return order;
    }
    if (names.stream().allMatch(YEAR_LAST.asMatchPredicate())) {
      return dates(names, ambiguous);
    }
    if (names.stream().allMatch(MONTH_YEAR.asMatchPredicate())) {
      return sorted(names, name -> new double[] {numbers(name)[1], numbers(name)[0]});
    }
    if (names.stream().allMatch(name -> word(name, MONTHS) >= 0)) {
      return spelledDates(names, ambiguous, guessed);
    }
    if (names.stream().allMatch(name -> word(name, DAYS) >= 0 && numbers(name).length == 0)) {
      return inCycle(sorted(names, name -> new double[] {word(name, DAYS)}), guessed);
    }
    if (names.stream().map(name -> name.replaceAll("\\d+", "0")).distinct().count() == 1) {
      IntArrays.mergeSort(order, (a, b) -> natural(names.get(a), names.get(b)));
    } else {
      guessed.accept(order);
    }
    return order;
  }

  private static int[] spelledDates(
      List<String> names, Consumer<String> ambiguous, Consumer<int[]> guessed) {
    int[] order = sorted(names, NameOrder::spelledDate);
    if (names.stream().allMatch(MONTH_AND_TWO_DIGITS.asMatchPredicate())) {
      // Spreadsheets write November 2020 as Nov-20, and people the 20th of November.
      int[] byYear =
          sorted(names, name -> new double[] {fullYear(numbers(name)[0]), word(name, MONTHS)});
      if (names.stream().allMatch(name -> numbers(name)[0] >= 1 && numbers(name)[0] <= 31)
          && !Arrays.equals(order, byYear)) {
        ambiguous.accept(names.get(Arrays.mismatch(order, byYear)));
      }
      return byYear;
    }
    return names.stream().allMatch(name -> spelledDate(name)[0] == 0)
        ? inCycle(order, guessed)
        : order;
  }

  /** Data may start anywhere in a year or a week, which only the order of its rows hints at. */
  private static int[] inCycle(int[] order, Consumer<int[]> guessed) {
    if (order[0] != 0) {
      guessed.accept(order);
    }
    return order;
  }

  private static int[] dates(List<String> names, Consumer<String> ambiguous) {
    boolean dayFirst = names.stream().allMatch(name -> numbers(name)[1] <= 12);
    boolean monthFirst =
        names.stream().allMatch(name -> numbers(name)[0] <= 12 && name.indexOf('.') < 0);
    int[] byDayFirst = sorted(names, name -> yearFirst(name, 1));
    int[] byMonthFirst = sorted(names, name -> yearFirst(name, 0));
    if (dayFirst == monthFirst && !Arrays.equals(byDayFirst, byMonthFirst)) {
      ambiguous.accept(names.get(Arrays.mismatch(byDayFirst, byMonthFirst)));
    }
    return dayFirst ? byDayFirst : byMonthFirst;
  }

  private static double[] yearFirst(String name, int monthPlace) {
    double[] parts = numbers(name);
    double[] key = parts.clone();
    key[0] = fullYear(parts[2]);
    key[1] = parts[monthPlace];
    key[2] = parts[1 - monthPlace];
    String lower = name.toLowerCase(Locale.ROOT);
    if (key.length > 3 && (lower.endsWith("am") || lower.endsWith("pm"))) {
      key[3] = key[3] % 12 + (lower.endsWith("pm") ? 12 : 0);
    }
    return key;
  }

  private static double fullYear(double year) {
    return year >= 100 ? year : year + (year < 69 ? 2000 : 1900);
  }

  /** Reads "Jan", "Jan 5", "Jan 2020", "5 Jan 2020", "January 5, 2020" or "2020-Jan-05". */
  private static double[] spelledDate(String name) {
    double[] parts = numbers(name);
    double month = word(name, MONTHS);
    if (parts.length < 2) {
      double only = parts.length == 0 ? 0 : parts[0];
      return only > 31 ? new double[] {only, month, 0} : new double[] {0, month, only};
    }
    int year = parts[0] > 31 ? 0 : 1;
    return DoubleStream.concat(
            DoubleStream.of(fullYear(parts[year]), month, parts[1 - year]),
            Arrays.stream(parts).skip(2))
        .toArray();
  }

  private static int word(String name, List<String> words) {
    Matcher found = WORD.matcher(name.toLowerCase(Locale.ROOT));
    while (found.find()) {
      for (int i = 0; i < words.size(); i++) {
        if (words.get(i).startsWith(found.group())) {
          return i;
        }
      }
    }
    return -1;
  }

  private static double[] numbers(String name) {
    return DIGITS.matcher(name).results().mapToDouble(r -> Integer.parseInt(r.group())).toArray();
  }

  private static int[] sorted(List<String> names, Function<String, double[]> key) {
    List<double[]> keys = names.stream().map(key).toList();
    int[] order = IntStream.range(0, names.size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Arrays.compare(keys.get(a), keys.get(b)));
    return order;
  }

  /** Compares text with runs of digits taken as numbers, so that n2 comes before n10. */
  static int natural(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int endA = digitsEnd(a, i);
      int endB = digitsEnd(b, j);
      int order;
      if (endA > i && endB > j) {
        i = afterZeros(a, i, endA);
        j = afterZeros(b, j, endB);
        order = (endA - i) - (endB - j);
        while (order == 0 && i < endA) {
          order = a.charAt(i++) - b.charAt(j++);
        }
      } else {
        order = a.charAt(i++) - b.charAt(j++);
      }
      if (order != 0) {
        return order;
      }
    }
    int rest = (a.length() - i) - (b.length() - j);
    return rest != 0 ? rest : a.compareTo(b);
  }

  private static int digitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static int afterZeros(String text, int from, int end) {
    int start = from;
    while (start < end && text.charAt(start) == '0') {
      start++;
    }
    return start;
  }
}
